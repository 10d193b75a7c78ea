package org.blockgc.internal.figure.plot;

import java.util.ArrayList;
import java.util.List;
import org.blockgc.internal.option.Words;

/**
 * A range of values, and how it is marked.
 *
 * @param label with its unit
 * @param low the value at the left or the bottom
 * @param high above {@code low}
 * @param scale how values are spaced
 * @param names of the categories at 0, 1 and so on; empty for numbers
 */
public record Axis(String label, double low, double high, Scale scale, List<String> names) {
  /** Values this many lengths of the axis away are drawn as if they were no further. */
  private static final double FAR = 100;

  /** How values are spaced and marked. */
  public enum Scale {
    LINEAR,
    /** Linear, and marked at whole numbers only. */
    WHOLE,
    /** Spreads out small values. For axes that start at 0. */
    SQUARE_ROOT
  }

  /** A mark on an axis. */
  public record Tick(double value, String text) {}

  /** From exactly one value to another. An empty or undefined range is widened. */
  public static Axis exactly(String label, double low, double high) {
    double from = Double.isFinite(low) ? low : 0;
    if (Double.isFinite(high) && high - from > 1e-12 * Math.abs(from)) {
      return new Axis(label, from, high, Scale.LINEAR, List.of());
    }
    double margin = Math.abs(from) / 10;
    return new Axis(label, from - margin, from == 0 ? 1 : from + margin, Scale.LINEAR, List.of());
  }

  /** Widened to round numbers. */
  public static Axis covering(String label, double low, double high) {
    Axis exact = exactly(label, low, high);
    double step = step((exact.high - exact.low) / 6);
    return exactly(
        label,
        Math.floor(exact.low / step + 1e-9) * step,
        Math.ceil(exact.high / step - 1e-9) * step);
  }

  /** With the first name at 0, the second at 1, and so on. */
  public static Axis categories(String label, List<String> names) {
    return new Axis(label, -0.5, names.size() - 0.5, Scale.WHOLE, List.copyOf(names));
  }

  public Axis scaled(Scale newScale) {
    return new Axis(label, low, high, newScale, names);
  }

  /** The label, with a word on the scale if that is not linear. */
  public String title() {
    return scale == Scale.SQUARE_ROOT ? label + " (square-root scale)" : label;
  }

  /** Where a value lies: 0 at the low end and 1 at the high. */
  public double share(double value) {
    double exact = (value - low) / (high - low);
    double linear = exact < -FAR ? -FAR : exact > FAR ? FAR : exact;
    return scale == Scale.SQUARE_ROOT ? Math.copySign(Math.sqrt(Math.abs(linear)), linear) : linear;
  }

  /**
   * Round values, no closer than this share of the axis unless that leaves fewer than two.
   * Categories are all given.
   */
  public List<Tick> ticks(double closest) {
    List<Tick> ticks = new ArrayList<>();
    if (!names.isEmpty()) {
      for (int i = 0; i < names.size(); i++) {
        ticks.add(new Tick(i, names.get(i)));
      }
    } else if (scale == Scale.SQUARE_ROOT) {
      ticks.add(tick(0));
      double value = high;
      while (share(value) >= closest) {
        ticks.add(1, tick(value));
        double below = Math.pow(share(value) - closest, 2) * high;
        value = below > 0 ? Math.min(below, previous(below)) : 0;
      }
    } else {
      double least = (high - low) * Math.min(closest, 0.5);
      double step = scale == Scale.WHOLE ? Math.max(1, step(least)) : step(least);
      for (long i = (long) Math.ceil(low / step - 1e-9); i <= high / step + 1e-9; i++) {
        ticks.add(tick(i * step));
      }
      if (ticks.size() < 2 && scale == Scale.LINEAR) {
        return ticks(closest * 0.7);
      }
    }
    return ticks;
  }

  /** Ticks whose texts have room along a horizontal axis of this length. */
  public List<Tick> ticksAcross(double length) {
    List<Tick> dense = ticks(32 / length);
    double room = width(dense) + Math.max(10, Math.min(36, length / 14));
    return room <= 32 ? dense : ticks(room / length);
  }

  /** Ticks for a vertical axis of this length. */
  public List<Tick> ticksDown(double length) {
    return ticks(Math.max(15, length / 9) / length);
  }

  /** The width of the widest text. */
  static double width(List<Tick> ticks) {
    double widest = 0;
    for (Tick tick : ticks) {
      widest = Math.max(widest, Theme.TICK.width(tick.text()));
    }
    return widest;
  }

  private static Tick tick(double value) {
    String text =
        Math.abs(value) < 1e-4 && value != 0 ? scientific(value) : Words.rounded(value, 10);
    return new Tick(value, text.replace('-', '−'));
  }

  private static String scientific(double value) {
    int exponent = (int) Math.floor(Math.log10(Math.abs(value)) + 1e-9);
    return Words.rounded(value / Math.pow(10, exponent), 6) + "e" + exponent;
  }

  /** The smallest of 1, 2 and 5 times a power of ten that is at least this. */
  private static double step(double least) {
    double power = Math.pow(10, Math.floor(Math.log10(least)));
    double ratio = least / power - 1e-9;
    return power * (ratio <= 1 ? 1 : ratio <= 2 ? 2 : ratio <= 5 ? 5 : 10);
  }

  /** The largest of them that is at most this. */
  private static double previous(double most) {
    double power = Math.pow(10, Math.floor(Math.log10(most)));
    double ratio = most / power;
    return power * (ratio >= 5 ? 5 : ratio >= 2 ? 2 : 1);
  }
}
