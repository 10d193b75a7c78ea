package org.blockgc.options;

import java.util.List;
import java.util.Set;
import org.blockgc.data.Message;

/**
 * An option as every front end shows it. Values travel as text, in the command line's spelling.
 * Only BlockGC implements this interface, and it may gain methods.
 */
public interface Option {
  /** The kind of field that suits an option. */
  enum Kind {
    /** {@code true} or {@code false}; false by default. */
    FLAG,
    /** A whole number; empty too if the default is. */
    INTEGER,
    /** A number; empty too if the default is. */
    NUMBER,
    /** One of {@link Option#choices}. */
    CHOICE,
    /** Some of {@link Option#choices}, between commas. */
    CHOICES,
    /** Free text; {@link Option#choices} may hold suggestions. */
    TEXT,
    /** The path of a file, or empty. */
    FILE
  }

  /** The name without its dashes, such as {@code max-order}. */
  String name();

  /** A few words beside a field. */
  String label();

  /** Plain sentences for {@code --help} and tooltips. */
  default String help() {
    return helpMessage().text();
  }

  /** The help, with the options that it mentions. */
  Message helpMessage();

  /** The kind of field that suits it. */
  Kind kind();

  /** The default. Giving it is the same as giving nothing. */
  String defaultValue();

  /** The values that it allows or, for free text, suggests. */
  List<String> choices();

  /** The steps that read the option. */
  Set<Step> steps();

  /** Whether a short dialog can leave the option out. */
  boolean advanced();
}
