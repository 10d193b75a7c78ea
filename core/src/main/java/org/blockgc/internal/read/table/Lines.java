package org.blockgc.internal.read.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleSupplier;
import org.blockgc.internal.read.column.Source;

/**
 * Collects the lines of a table, with progress, and refuses early if they will not fit in memory.
 */
final class Lines {
  private static final long BYTES_BETWEEN_CHECKS = 1 << 20;

  /** The start of a file is a poor guide to the rest until this much is held. */
  private static final long ENOUGH_TO_EXTRAPOLATE = 8 << 20;

  private final List<Line> lines = new ArrayList<>();
  private final Source source;
  private final DoubleSupplier fraction;
  private long held;
  private long cells;
  private long nextCheck;

  /** {@code fraction} tells how much of the input has been read. */
  Lines(Source source, DoubleSupplier fraction) {
    this.source = source;
    this.fraction = fraction;
  }

  void add(Line line) {
    lines.add(line);
    held += line.bytes();
    cells += line.size();
    if (held >= nextCheck) {
      nextCheck = held + BYTES_BETWEEN_CHECKS;
      double done = fraction.getAsDouble();
      source.progress(done);
      double scale = held > ENOUGH_TO_EXTRAPOLATE && done > 0 ? 1 / Math.min(1, done) : 1;
      // The lines still to come, and the columns into which all of them are copied.
      source.reserve(held * (scale - 1) + cells * scale * Double.BYTES);
    }
  }

  List<Line> all() {
    return lines;
  }
}
