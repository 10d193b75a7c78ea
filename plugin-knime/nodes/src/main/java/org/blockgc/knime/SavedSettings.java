package org.blockgc.knime;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.blockgc.data.BlockGcException;
import org.blockgc.knime.form.Config;
import org.blockgc.knime.form.Form;
import org.blockgc.knime.form.SavedTree;
import org.blockgc.knime.form.Terms;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.node.NodeSettingsWO;
import org.knime.core.node.util.filter.column.DataColumnSpecFilterConfiguration;

/** Copies a {@link SavedTree} to and from KNIME's settings. */
final class SavedSettings {
  private SavedSettings() {}

  static void write(Map<?, ?> tree, NodeSettingsWO settings) {
    for (Map.Entry<?, ?> entry : tree.entrySet()) {
      String key = entry.getKey().toString();
      if (entry.getValue() instanceof Map<?, ?> subtree) {
        write(subtree, settings.addNodeSettings(key));
      } else if (entry.getValue() instanceof List<?> list) {
        settings.addStringArray(key, list.stream().map(String::valueOf).toArray(String[]::new));
      } else if (entry.getValue() instanceof Boolean flag) {
        settings.addBoolean(key, flag);
      } else {
        settings.addString(key, entry.getValue().toString());
      }
    }
  }

  static Map<String, Object> tree(NodeSettingsRO settings) {
    Map<String, Object> tree = new LinkedHashMap<>();
    for (String key : settings.keySet()) {
      tree.put(key, value(settings, key));
    }
    return tree;
  }

  /** KNIME tells an entry's type only by giving, or not giving, the fallback. */
  private static Object value(NodeSettingsRO settings, String key) {
    String text = settings.getString(key, null);
    if (text != null) {
      return text;
    }
    if (settings.getBoolean(key, false) == settings.getBoolean(key, true)) {
      return settings.getBoolean(key, false);
    }
    try {
      String[] texts = settings.getStringArray(key);
      return texts == null ? tree(settings.getNodeSettings(key)) : Arrays.asList(texts);
    } catch (InvalidSettingsException e) {
      return "";
    }
  }

  static Config read(Form form, NodeSettingsRO settings) {
    return SavedTree.config(form, tree(settings));
  }

  static void check(Config config) throws InvalidSettingsException {
    try {
      config.check();
    } catch (BlockGcException e) {
      throw refusal(config.form(), e);
    }
  }

  static InvalidSettingsException refusal(Form form, BlockGcException cause) {
    return new InvalidSettingsException(Terms.within(form, cause.message()), cause);
  }

  /** A filter that takes every column. */
  static DataColumnSpecFilterConfiguration newFilter() {
    return new DataColumnSpecFilterConfiguration(Form.FILTER, null);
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
