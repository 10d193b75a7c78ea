package org.knime.core.node;

import java.io.File;
import java.io.IOException;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.node.port.PortType;

public abstract class NodeModel {
  protected NodeModel(PortType[] inputs, PortType[] outputs) {}

  protected native PortObjectSpec[] configure(PortObjectSpec[] specs)
      throws InvalidSettingsException;

  protected native PortObject[] execute(PortObject[] objects, ExecutionContext exec)
      throws Exception;

  protected abstract void reset();

  protected abstract void saveSettingsTo(NodeSettingsWO settings);

  protected abstract void validateSettings(NodeSettingsRO settings) throws InvalidSettingsException;

  protected abstract void loadValidatedSettingsFrom(NodeSettingsRO settings)
      throws InvalidSettingsException;

  protected abstract void saveInternals(File folder, ExecutionMonitor exec)
      throws IOException, CanceledExecutionException;

  protected abstract void loadInternals(File folder, ExecutionMonitor exec)
      throws IOException, CanceledExecutionException;

  protected final native void setWarningMessage(String message);

  protected final native void pushFlowVariableString(String name, String value);
}
