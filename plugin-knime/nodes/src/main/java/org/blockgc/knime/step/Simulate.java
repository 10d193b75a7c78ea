package org.blockgc.knime.step;

import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.blockgc.BlockGC;
import org.blockgc.Settings;
import org.blockgc.Simulation;
import org.blockgc.data.Progress;
import org.blockgc.knime.form.Field;
import org.blockgc.knime.form.Form;
import org.blockgc.knime.stored.StoredModel;
import org.blockgc.options.Option;
import org.blockgc.options.Step;

/** Simulates a named system, or the model at its input. */
public final class Simulate implements Operation {

  private static final Field SYSTEM =
      Field.own(
          "system_name",
          "System",
          Option.Kind.CHOICE,
          "faes2013",
          List.copyOf(BlockGC.systems().keySet()),
          "What to simulate, unless a model is connected."
              + BlockGC.systems().entrySet().stream()
                  .map(system -> system.getKey() + ": " + system.getValue())
                  .collect(Collectors.joining("\n", "\n", "")));

  /** The columns do not depend on the length, so a short run shows them. */
  private static final int SAMPLES_TO_PLAN = 64;

  @Override
  public List<Socket> inputs() {
    return List.of(Socket.OPTIONAL_MODEL);
  }

  @Override
  public List<Socket> outputs() {
    return Collections.nCopies(3, Socket.TABLE);
  }

  @Override
  public Form form() {
    return Form.EMPTY
        .tab("Simulation", Form.basic(Step.SIMULATE), SYSTEM)
        .tab("Advanced", Form.advanced(Step.SIMULATE));
  }

  @Override
  public List<Object> plan(Call call) {
    Object traces = Plan.UNKNOWN;
    if (call.inputs().isEmpty()) {
      Settings brief = call.settings().with("samples", SAMPLES_TO_PLAN);
      if (!brief.get("trials").isEmpty() && !brief.get("trials").equals("1")) {
        brief = brief.with("trials", 2);
      }
      traces =
          new Columns(
              new BlockGC(brief, Progress.NONE)
                  .simulate(call.config().get(SYSTEM))
                  .table("traces")
                  .columns());
    }
    return List.of(traces, TracesOutput.BLOCKS, Outputs.columns(Settings.defaults(), "truth"));
  }

  @Override
  public List<Object> run(Call call) {
    BlockGC core = call.core();
    Simulation simulation =
        call.optional(0, StoredModel.class)
            .map(stored -> core.simulate(stored.model()))
            .orElseGet(() -> core.simulate(call.config().get(SYSTEM)));
    return List.of(
        TracesOutput.traces(simulation.recording()),
        simulation.table("blocks"),
        simulation.table("truth"));
  }
}
