package org.blockgc.internal.report.glossary;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * The entries of docs/glossary.md, which the build bundles. Each is a {@code ##} heading and a
 * paragraph, whose only markup is code in backticks.
 */
public final class Glossary {
  private static final Map<String, Entry> ENTRIES = read();

  /** A term as its heading spells it, and what it means, with the backticks. */
  record Entry(String term, String markdown) {
    String text() {
      return markdown.replace("`", "");
    }
  }

  private Glossary() {}

  /** Such as "Direct link: the source's past helps …". The term must have an entry. */
  public static String explain(String term) {
    Entry entry = named(term);
    String text = entry.text();
    return entry.term() + ": " + Character.toLowerCase(text.charAt(0)) + text.substring(1);
  }

  static Entry named(String term) {
    return find(term)
        .orElseThrow(() -> new IllegalStateException("The glossary has no entry " + term + "."));
  }

  /** In any case. */
  static Optional<Entry> find(String term) {
    return Optional.ofNullable(ENTRIES.get(term.toLowerCase(Locale.ROOT)));
  }

  private static Map<String, Entry> read() {
    Map<String, Entry> entries = new HashMap<>();
    String term = "";
    for (String line : source().split("\n", -1)) {
      if (line.startsWith("## ")) {
        term = line.substring(3).strip();
      } else if (!term.isEmpty() && !line.isBlank()) {
        String key = term.toLowerCase(Locale.ROOT);
        Entry begun = entries.get(key);
        entries.put(
            key, new Entry(term, (begun == null ? "" : begun.markdown + " ") + line.strip()));
      }
    }
    return entries;
  }

  private static String source() {
    try (InputStream in =
        Objects.requireNonNull(
            Glossary.class.getResourceAsStream("/org/blockgc/internal/report/glossary.md"),
            "The build did not bundle the glossary.")) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
