package org.blockgc.data;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Something that the user should know about a result.
 *
 * @param warning whether it puts the result in doubt
 * @param message one or two plain sentences
 * @param gravity how much doubt, if it is a warning
 */
public record Notice(boolean warning, Message message, Gravity gravity) {
  private static final int MOST_SHOWN = 3;

  /** How far a warning puts the result in doubt, the gravest first. */
  public enum Gravity {
    /** The links mean little until it is mended. */
    GRAVE,
    /** Some links may be false or missing. */
    USUAL,
    /** The links stand, though their values may be off. */
    MINOR
  }

  /** Of the usual gravity, in words that mention no option. */
  public Notice(boolean warning, String text) {
    this(warning, Message.of(text));
  }

  /** Of the usual gravity. */
  public Notice(boolean warning, Message message) {
    this(warning, message, Gravity.USUAL);
  }

  /** The message, with options spelled as on the command line. */
  public String text() {
    return message.text();
  }

  @Override
  public String toString() {
    return "Notice[warning=" + warning + ", text=" + text() + "]";
  }

  /** A warning that comes before the usual ones, from the parts of {@link Message#of}. */
  public static Notice grave(Object... parts) {
    return new Notice(true, Message.of(parts), Gravity.GRAVE);
  }

  /** A warning that comes after the usual ones, from the parts of {@link Message#of}. */
  public static Notice minor(Object... parts) {
    return new Notice(true, Message.of(parts), Gravity.MINOR);
  }

  /** All the warnings among the notices, the gravest first and otherwise in their order. */
  public static List<Notice> ranked(List<Notice> notices) {
    return notices.stream()
        .filter(Notice::warning)
        .distinct()
        .sorted(Comparator.comparing(Notice::gravity))
        .toList();
  }

  /**
   * What a terminal or log should show: the three gravest warnings, and then, if there are more, a
   * notice that counts them and is no warning itself.
   */
  public static List<Notice> gravest(List<Notice> notices) {
    List<Notice> ranked = ranked(notices);
    int more = ranked.size() - MOST_SHOWN;
    if (more <= 0) {
      return ranked;
    }
    List<Notice> shown = new ArrayList<>(ranked.subList(0, MOST_SHOWN));
    shown.add(
        new Notice(
            false,
            (more == 1 ? "1 lesser doubt is" : more + " lesser doubts are")
                + " kept with the results: see the report or diagnostics.csv."));
    return List.copyOf(shown);
  }
}
