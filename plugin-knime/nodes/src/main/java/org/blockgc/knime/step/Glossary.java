package org.blockgc.knime.step;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;

/** The manual's glossary. A description cannot link to a page in the bundle, so it quotes it. */
final class Glossary {
  private Glossary() {}

  /** The terms that a text uses, and what they mean. */
  static Map<String, String> of(String text) throws IOException {
    String[] entries = page().split("(?m)^## ", -1);
    Map<String, String> used = new LinkedHashMap<>();
    for (int i = 1; i < entries.length; i++) {
      String[] entry = entries[i].split("\\R", 2);
      if (Pattern.compile("(?i)\\b" + Pattern.quote(entry[0]) + "s?\\b").matcher(text).find()) {
        used.put(entry[0], entry[1].strip().replace("`", ""));
      }
    }
    return used;
  }

  private static String page() throws IOException {
    try (InputStream in =
        Objects.requireNonNull(Glossary.class.getResourceAsStream("glossary.md"))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }
}
