package org.blockgc.internal.read.table;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.function.DoubleSupplier;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.blockgc.internal.read.column.Input;
import org.jspecify.annotations.Nullable;

/**
 * Collects the lines of a table, with progress, and refuses early if they will not fit in memory.
 * Lines of one shape share their arrays, since an object for each would take more room than the
 * numbers of a narrow table.
 */
final class Lines extends AbstractList<Line> implements RandomAccess {
  private static final long BYTES_BETWEEN_CHECKS = 1 << 20;
  private static final int CELLS_A_PACK = 1 << 13;

  /** A wider line's own object costs less than a copy of it at each look. */
  private static final int WIDEST_PACKED = 128;

  /** The start of a file is a poor guide to the rest until this much is held. */
  private static final long ENOUGH_TO_EXTRAPOLATE = 8 << 20;

  private final List<Pack> packs = new ArrayList<>();
  private final Input input;
  private final DoubleSupplier fraction;
  private int size;
  private long held;
  private long cells;
  private long nextCheck;

  /** Lines that follow each other and differ only in their cells. */
  private static final class Pack {
    private final Line first;
    private final int start;
    private double[] values = {};
    private @Nullable String @Nullable [] texts;
    private int count;

    Pack(Line first, int start) {
      this.first = first;
      this.start = start;
    }

    boolean takes(Line line) {
      return line.size() == first.size()
          && line.size() <= WIDEST_PACKED
          && line.number() == first.number() + count
          && line.comment() == first.comment()
          && line.quoted() == first.quoted()
          && (count + 1L) * first.size() <= CELLS_A_PACK;
    }

    /** The first line is kept as it is, and the others are packed. */
    void add(Line line) {
      int width = first.size();
      int at = (count++ - 1) * width;
      if (at < 0) {
        return;
      }
      if (at + width > values.length) {
        int most = (CELLS_A_PACK / width - 1) * width;
        values = Arrays.copyOf(values, Math.min(most, 2 * at + width));
      }
      System.arraycopy(line.values(), 0, values, at, width);
      @Nullable String[] own = line.texts();
      if (own != null || texts != null) {
        texts =
            texts == null
                ? new String[values.length]
                : texts.length < values.length ? Arrays.copyOf(texts, values.length) : texts;
        if (own != null) {
          System.arraycopy(own, 0, texts, at, Math.min(width, own.length));
        }
      }
    }

    Line get(int row) {
      if (row == 0) {
        return first;
      }
      int from = (row - 1) * first.size();
      int to = from + first.size();
      return new Line(
          first.number() + row,
          Arrays.copyOfRange(values, from, to),
          texts == null ? null : Arrays.copyOfRange(texts, from, to),
          first.comment(),
          first.quoted());
    }
  }

  /** {@code fraction} tells how much of the input has been read. */
  Lines(Input input, DoubleSupplier fraction) {
    this.input = input;
    this.fraction = fraction;
  }

  /** The lines that pass, as a view. */
  static List<Line> where(List<Line> lines, Predicate<Line> test) {
    BitSet passed = new BitSet();
    IntStream.range(0, lines.size()).filter(i -> test.test(lines.get(i))).forEach(passed::set);
    int first = Math.max(0, passed.nextSetBit(0));
    if (passed.length() - first == passed.cardinality()) {
      return lines.subList(first, passed.length());
    }
    int[] indices = passed.stream().toArray();
    return view(indices.length, i -> lines.get(indices[i]));
  }

  /** Lines that are made when they are asked for. */
  static List<Line> view(int size, IntFunction<Line> line) {
    return new AbstractList<>() {
      @Override
      public Line get(int index) {
        return line.apply(Objects.checkIndex(index, size));
      }

      @Override
      public int size() {
        return size;
      }
    };
  }

  @Override
  public boolean add(Line line) {
    if (packs.isEmpty() || !packs.get(packs.size() - 1).takes(line)) {
      packs.add(new Pack(line, size));
    }
    packs.get(packs.size() - 1).add(line);
    size++;
    held += (long) Double.BYTES * line.size() + (line.texts() == null ? 1 : 4L * line.size());
    cells += line.size();
    if (held >= nextCheck) {
      nextCheck = held + BYTES_BETWEEN_CHECKS;
      double done = fraction.getAsDouble();
      input.progress(done);
      double scale = held > ENOUGH_TO_EXTRAPOLATE && done > 0 ? 1 / Math.min(1, done) : 1;
      // The lines still to come, and the columns into which all of them are copied.
      input.reserve((double) held * (scale - 1) + (double) cells * scale * Double.BYTES);
    }
    return true;
  }

  @Override
  public Line get(int index) {
    Objects.checkIndex(index, size);
    int low = 0;
    int high = packs.size() - 1;
    while (low < high) {
      int middle = (low + high + 1) >>> 1;
      if (packs.get(middle).start <= index) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return packs.get(low).get(index - packs.get(low).start);
  }

  @Override
  public int size() {
    return size;
  }
}
