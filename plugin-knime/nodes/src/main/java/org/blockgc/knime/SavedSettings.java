package org.blockgc.knime;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.blockgc.data.BlockGcException;
import org.blockgc.data.Column;
import org.blockgc.knime.form.Config;
import org.blockgc.knime.form.Form;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.node.NodeSettingsWO;
import org.knime.core.node.util.filter.InputFilter;
import org.knime.core.node.util.filter.column.DataColumnSpecFilterConfiguration;

/**
 * A {@link Config} in KNIME's settings. Every value is a string, which a string, integer, double or
 * boolean flow variable can replace.
 */
final class SavedSettings {
  private SavedSettings() {}

  static void write(Config config, NodeSettingsWO settings) {
    config.saved().forEach((key, text) -> settings.addString(key, text));
  }

  static Config read(Form form, NodeSettingsRO settings) {
    Map<String, String> texts = new LinkedHashMap<>();
    for (String key : settings.keySet()) {
      texts.put(key, Objects.requireNonNullElse(settings.getString(key, ""), ""));
    }
    return new Config(form, texts);
  }

  static void check(Config config) throws InvalidSettingsException {
    try {
      config.check();
    } catch (BlockGcException e) {
      throw refusal(e);
    }
  }

  static InvalidSettingsException refusal(BlockGcException cause) {
    return new InvalidSettingsException(
        Config.inDialogTerms(String.valueOf(cause.getMessage())), cause);
  }

  /** A filter that takes every numeric column. */
  static DataColumnSpecFilterConfiguration newFilter() {
    return new DataColumnSpecFilterConfiguration(
        Form.FILTER,
        new InputFilter<DataColumnSpec>() {
          @Override
          public boolean include(DataColumnSpec column) {
            return Tables.column(column).type() != Column.Type.TEXT;
          }
        });
  }

  static DataColumnSpecFilterConfiguration readFilter(NodeSettingsRO settings)
      throws InvalidSettingsException {
    DataColumnSpecFilterConfiguration filter = newFilter();
    if (settings.containsKey(Form.FILTER)) {
      filter.loadConfigurationInModel(settings);
    }
    return filter;
  }
}
