package org.knime.core.node.util.filter.column;

import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.node.util.filter.InputFilter;
import org.knime.core.node.util.filter.NameFilterConfiguration;

public final class DataColumnSpecFilterConfiguration extends NameFilterConfiguration {
  public DataColumnSpecFilterConfiguration(String key, InputFilter<DataColumnSpec> filter) {}

  public native FilterResult applyTo(DataTableSpec spec);

  public native void loadConfigurationInDialog(NodeSettingsRO settings, DataTableSpec spec);
}
