package org.blockgc.internal.figure;

import org.blockgc.internal.figure.draw.Pen;
import org.blockgc.internal.figure.plot.Theme;
import org.blockgc.internal.measure.MeasureDescription;
import org.blockgc.internal.significance.TestedLink;

/** What the test made of a link, from the surest down. Each looks the same in every figure. */
public enum Verdict {
  ROBUST("robust", Pen.solid(Theme.BLUE, 1.5)),
  /** Time reversal does not apply to it. */
  SIGNIFICANT("significant", Pen.solid(Theme.BLUE, 1.5)),
  /** A significant link within one frame. */
  ZERO_LAG("significant, no direction", Pen.solid(Theme.GREEN, 1.5)),
  NOT_ROBUST("significant, not robust", Pen.dashed(Theme.ORANGE, 1.5)),
  NOT_SIGNIFICANT("not significant", Pen.solid(Theme.GREY, 1.5)),
  UNTESTED("not tested", Pen.solid(Theme.MUTED, 1.5));

  private final String words;

  @SuppressWarnings("ImmutableEnumChecker") // A record of numbers.
  private final Pen pen;

  Verdict(String words, Pen pen) {
    this.words = words;
    this.pen = pen;
  }

  public static Verdict of(TestedLink edge) {
    if (!edge.significant()) {
      return edge.tested() ? NOT_SIGNIFICANT : UNTESTED;
    }
    if (edge.curve().measure().is(MeasureDescription.Trait.ZERO_LAG)) {
      return ZERO_LAG;
    }
    Boolean robust = edge.robust();
    return robust == null ? SIGNIFICANT : robust ? ROBUST : NOT_ROBUST;
  }

  public String words() {
    return words;
  }

  public boolean significant() {
    return this != NOT_SIGNIFICANT && this != UNTESTED;
  }

  public Pen pen() {
    return pen;
  }

  int color() {
    return pen.color();
  }
}
