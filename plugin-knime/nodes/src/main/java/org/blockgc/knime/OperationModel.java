package org.blockgc.knime;

import java.io.File;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.blockgc.data.BlockGcException;
import org.blockgc.data.Notice;
import org.blockgc.knime.form.Config;
import org.blockgc.knime.form.Form;
import org.blockgc.knime.form.SavedTree;
import org.blockgc.knime.step.Call;
import org.blockgc.knime.step.Operation;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.ExecutionContext;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeModel;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.node.NodeSettingsWO;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.node.util.filter.NameFilterConfiguration;
import org.knime.core.node.util.filter.column.DataColumnSpecFilterConfiguration;

/** Runs an {@link Operation} as a node. */
public final class OperationModel extends NodeModel {
  private final Operation operation;
  private final List<Integer> kept;
  private final Form form;
  private Config config;
  private DataColumnSpecFilterConfiguration filter = SavedSettings.newFilter();

  /** {@code kept} lists those of the operation's outputs that the node has. */
  OperationModel(Operation operation, List<Integer> kept) {
    super(
        Ports.types(operation.inputs()),
        Ports.types(kept.stream().map(operation.outputs()::get).toList()));
    this.kept = kept;
    this.operation = operation;
    form = operation.form();
    config = new Config(form, Map.of());
  }

  @Override
  protected @Nullable PortObjectSpec[] configure(@Nullable PortObjectSpec[] specs)
      throws InvalidSettingsException {
    // After Cancel, KNIME configures on the thread that it interrupted. A plan that stopped for
    // that would leave a node that cannot be executed again.
    boolean interrupted = Thread.interrupted();
    try {
      WorkflowHost host = newHost(new ExecutionMonitor(), specs.length == 0 ? null : specs[0]);
      Map<Integer, Object> inputs = new HashMap<>();
      for (int port = 0; port < specs.length; port++) {
        PortObjectSpec spec = specs[port];
        if (spec != null) {
          inputs.put(port, Ports.plan(spec));
        }
      }
      config.settings(host::path);
      List<Object> plans = operation.plan(new Call(config, inputs, host));
      @Nullable PortObjectSpec[] outputs = new PortObjectSpec[kept.size()];
      for (int port = 0; port < outputs.length; port++) {
        outputs[port] = Ports.spec(plans.get(kept.get(port)));
      }
      publish(host);
      return outputs;
    } catch (BlockGcException e) {
      throw SavedSettings.refusal(form, e);
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  @Override
  protected PortObject[] execute(@Nullable PortObject[] objects, ExecutionContext exec)
      throws CanceledExecutionException, InvalidSettingsException {
    try {
      PortObject first = objects.length == 0 ? null : objects[0];
      WorkflowHost host = newHost(exec, first == null ? null : first.getSpec());
      Map<Integer, Object> inputs = new HashMap<>();
      for (int port = 0; port < objects.length; port++) {
        PortObject object = objects[port];
        if (object != null) {
          inputs.put(port, Ports.value(object, host));
        }
      }
      List<Object> values = operation.run(new Call(config, inputs, host));
      PortObject[] outputs = new PortObject[kept.size()];
      for (int port = 0; port < outputs.length; port++) {
        outputs[port] = Ports.object(values.get(kept.get(port)), first, exec, host);
      }
      publish(host);
      return outputs;
    } catch (CancellationException e) {
      throw new CanceledExecutionException();
    } catch (BlockGcException e) {
      throw SavedSettings.refusal(form, e);
    }
  }

  private WorkflowHost newHost(ExecutionMonitor monitor, @Nullable PortObjectSpec first) {
    if (!(first instanceof DataTableSpec spec)) {
      return new WorkflowHost(monitor, form, column -> true, Set.of());
    }
    NameFilterConfiguration.FilterResult columns = filter.applyTo(spec);
    WorkflowHost host =
        new WorkflowHost(
            monitor, form, Set.of(columns.getIncludes())::contains, ClockColumn.namesIn(spec));
    String[] gone = columns.getRemovedFromIncludes();
    if (filter.isEnforceInclusion() && gone.length > 0) {
      host.notice(
          new Notice(
              true,
              "The input no longer has the column '"
                  + String.join("', '", gone)
                  + "', so the model goes without. Choose the \"Channels\" again."));
    }
    return host;
  }

  private void publish(WorkflowHost host) {
    host.variables().forEach(this::pushFlowVariableString);
    host.warning().ifPresent(this::setWarningMessage);
  }

  @Override
  protected void saveSettingsTo(NodeSettingsWO settings) {
    SavedSettings.write(SavedTree.of(config), settings);
    if (form.hasFilter()) {
      filter.saveConfiguration(settings);
    }
  }

  @Override
  protected void validateSettings(NodeSettingsRO settings) throws InvalidSettingsException {
    SavedSettings.check(SavedSettings.read(form, settings));
    SavedSettings.readFilter(settings);
  }

  @Override
  protected void loadValidatedSettingsFrom(NodeSettingsRO settings)
      throws InvalidSettingsException {
    config = SavedSettings.read(form, settings);
    filter = SavedSettings.readFilter(settings);
  }

  // All that a node makes is on its ports, so there is nothing to reset, save or load.

  @Override
  protected void reset() {}

  @Override
  protected void saveInternals(File folder, ExecutionMonitor exec) {}

  @Override
  protected void loadInternals(File folder, ExecutionMonitor exec) {}
}
