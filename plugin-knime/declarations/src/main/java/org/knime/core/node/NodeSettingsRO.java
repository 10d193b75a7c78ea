package org.knime.core.node;

import java.util.Set;

public interface NodeSettingsRO {
  boolean containsKey(String key);

  String getString(String key, String fallback);

  Set<String> keySet();
}
