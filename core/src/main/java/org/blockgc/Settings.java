package org.blockgc;

import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.blockgc.internal.option.OptionName;
import org.blockgc.internal.option.Values;
import org.blockgc.internal.option.Words;
import org.blockgc.internal.run.RunOptions;
import org.blockgc.internal.store.SettingsFile;
import org.blockgc.options.Option;
import org.blockgc.options.Step;
import org.jspecify.annotations.Nullable;

/** Values of the {@link Options}. Immutable; each is checked when it is set. */
public final class Settings {
  private final Values values;

  private Settings(Values values) {
    this.values = values;
  }

  /** Every option at its default. */
  public static Settings defaults() {
    return new Settings(Values.DEFAULTS);
  }

  /** Reads a {@code settings.json}. */
  public static Settings open(Path file) {
    return SettingsFile.read(file, Settings::of);
  }

  static Settings of(Map<String, String> texts) {
    Settings settings = defaults();
    for (Map.Entry<String, String> entry : texts.entrySet()) {
      settings = settings.with(entry.getKey(), entry.getValue());
    }
    return settings;
  }

  /**
   * Sets an option.
   *
   * @param option its name, such as {@code max-order}
   * @param value text as on the command line, or a number, a boolean, a path or a constant such as
   *     {@code Preset.CALCIUM}; empty text is the default
   */
  public Settings with(String option, Object value) {
    String text = value instanceof Double number ? Words.exact(number) : value.toString();
    return new Settings(values.with(Options.declared(option), text));
  }

  /** These settings, overridden by those of the others that are not at their defaults. */
  public Settings with(Settings others) {
    Map<String, String> merged = new HashMap<>(values.given());
    merged.putAll(others.values.given());
    return new Settings(new Values(merged));
  }

  /** Sets the epochs one at a time. Too few as yet are no fault, so the analysis checks them. */
  Settings withEpochsSoFar(String text) {
    Map<String, String> given = new HashMap<>(values.given());
    given.put(OptionName.EPOCHS.spelled(), text);
    return new Settings(new Values(given));
  }

  /** An option's value as text. */
  public String get(String option) {
    return values.text(Options.named(option));
  }

  /** The options that are not at their defaults, in the order of {@link Options#all}. */
  public Map<String, String> changed() {
    Map<String, String> changed = new LinkedHashMap<>();
    for (Option option : Options.all()) {
      if (values.given().containsKey(option.name())) {
        changed.put(option.name(), values.text(option));
      }
    }
    return Collections.unmodifiableMap(changed);
  }

  /** What these steps read. The thread count is left out, since no result depends on it. */
  Settings only(Step... steps) {
    Map<String, String> kept = new HashMap<>(values.given());
    kept.keySet().retainAll(Options.of(steps).stream().map(Option::name).toList());
    kept.remove(RunOptions.THREADS.name());
    return new Settings(new Values(kept));
  }

  /** Whether an option is not at its default. */
  boolean has(OptionName option) {
    return values.given().containsKey(option.spelled());
  }

  Values values() {
    return values;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Settings settings && values.equals(settings.values);
  }

  @Override
  public int hashCode() {
    return values.hashCode();
  }

  @Override
  public String toString() {
    return changed().toString();
  }
}
