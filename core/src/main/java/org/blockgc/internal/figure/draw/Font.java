package org.blockgc.internal.figure.draw;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/**
 * How text is set. A text's y is the middle of its capitals.
 *
 * @param size the height of a line's type
 * @param color see {@link Colors}
 * @param bold whether it is heavy
 * @param anchor the part of the text that lies at its x
 * @param degrees how far it is turned, clockwise
 */
public record Font(double size, int color, boolean bold, Anchor anchor, double degrees) {
  /** From the middle of the capitals down to the baseline, in ems. */
  static final double BASELINE = 0.35;

  /** How much wider bold text runs. */
  static final double BOLD_STRETCH = 1.07;

  /** A place along a text. */
  public enum Anchor {
    START,
    MIDDLE,
    END
  }

  public static Font of(double size, int color) {
    return new Font(size, color, false, Anchor.START, 0);
  }

  public Font heavy() {
    return new Font(size, color, true, anchor, degrees);
  }

  public Font at(Anchor place) {
    return new Font(size, color, bold, place, degrees);
  }

  public Font centered() {
    return at(Anchor.MIDDLE);
  }

  public Font turned(double clockwise) {
    return new Font(size, color, bold, anchor, clockwise);
  }

  public double width(String text) {
    return Typeface.BUNDLED.width(text) * size * (bold ? BOLD_STRETCH : 1);
  }

  /** The width of the widest text. */
  public double width(Collection<String> texts) {
    double widest = 0;
    for (String text : texts) {
      widest = Math.max(widest, width(text));
    }
    return widest;
  }

  /** The text, less its middle if it is too wide: names mostly differ at their ends. */
  public String fit(String text, double room) {
    double full = width(text);
    if (full <= room) {
      return text;
    }
    int[] points = text.codePoints().toArray();
    int guess = (int) Math.min(points.length - 1, 2 * points.length * room / full);
    for (int kept = guess; kept > 0; kept--) {
      int tail = kept / 2;
      String cut =
          new String(points, 0, kept - tail) + "…" + new String(points, points.length - tail, tail);
      if (width(cut) <= room) {
        return cut;
      }
    }
    return "…";
  }

  /** The text in lines that are broken at spaces. */
  public List<String> wrap(String text, double room) {
    List<String> lines = new ArrayList<>();
    String line = "";
    for (String word : text.split(" ", -1)) {
      String longer = line.isEmpty() ? word : line + " " + word;
      if (line.isEmpty() || width(longer) <= room) {
        line = longer;
      } else {
        lines.add(fit(line, room));
        line = word;
      }
    }
    if (!line.isEmpty()) {
      lines.add(fit(line, room));
    }
    return lines;
  }
}
