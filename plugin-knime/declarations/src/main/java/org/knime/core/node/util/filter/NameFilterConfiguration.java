package org.knime.core.node.util.filter;

import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.node.NodeSettingsWO;

public class NameFilterConfiguration {
  public native boolean isEnforceInclusion();

  public final native void loadConfigurationInModel(NodeSettingsRO settings)
      throws InvalidSettingsException;

  public final native void saveConfiguration(NodeSettingsWO settings);

  public static class FilterResult {
    public native String[] getIncludes();

    public native String[] getRemovedFromIncludes();
  }
}
