package org.blockgc.internal.read.binary;

import java.io.IOException;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.blockgc.internal.option.OptionName;
import org.blockgc.internal.option.Words;
import org.blockgc.internal.read.column.Input;

/**
 * An array of numbers in a file. Its values are read only when they are asked for.
 *
 * @param firstFastest whether the first index changes fastest in the file, as in MATLAB
 */
public record Variable(String name, int[] shape, boolean firstFastest, Loader loader) {
  /** The longest array that Java makes. */
  private static final long MOST_VALUES = Integer.MAX_VALUE - 8;

  private static final int MOST_CHANNELS = 1_000_000;

  /** What a channel takes beside its samples: its array's header, its name and their lists. */
  private static final int BYTES_A_CHANNEL = 300;

  /** Hands every value to a sink, in runs that may come in any order. */
  @FunctionalInterface
  public interface Loader {
    void read(Sink sink) throws IOException;
  }

  /** Takes values as they are read, so that no copy of the whole array is needed. */
  @FunctionalInterface
  public interface Sink {
    /** The first {@code count} of {@code run} belong at {@code at}, in the file's order. */
    void put(long at, double[] run, int count);

    /** Says that this many of the values were not stored, and stand for the fill value. */
    default void unwritten(long count, double fill) {}
  }

  /** As a double, since a damaged header may declare more than a long holds. */
  public double size() {
    return Arrays.stream(shape).asDoubleStream().reduce(1, (a, b) -> a * b);
  }

  /** The name without the structs or groups that hold it. */
  public String leaf() {
    return Catalog.leaf(name);
  }

  public String parent() {
    return Catalog.parent(name);
  }

  public Variable named(String newName) {
    return new Variable(newName, shape, firstFastest, loader);
  }

  /** The same without its dimensions of length 1. */
  public Variable squeezed() {
    return new Variable(
        name, Arrays.stream(shape).filter(length -> length != 1).toArray(), firstFastest, loader);
  }

  public int rank() {
    return shape.length;
  }

  public boolean isVector() {
    return squeezed().rank() == 1;
  }

  /** Such as "'F' (23 x 864)". */
  public String describe() {
    return Input.quote(name)
        + " ("
        + Arrays.stream(shape).mapToObj(String::valueOf).collect(Collectors.joining(" x "))
        + ")";
  }

  /** All the values, in the file's order. */
  public double[] values(Input input) throws IOException {
    reserve(1, input);
    double[] values = new double[(int) size()];
    if (values.length > 0) {
      loader.read((at, run, count) -> System.arraycopy(run, 0, values, (int) at, count));
    }
    return values;
  }

  /** The first value; NaN if there is none. */
  public double number(Input input) throws IOException {
    return size() > 0 ? values(input)[0] : Double.NaN;
  }

  /** The columns of a matrix, or a vector as one column. */
  public double[][] columns(Input input) throws IOException {
    return traces(0, rank() == 2 ? 1 : -1, -1, input);
  }

  /** One trace a channel, trial after trial. An axis that the array lacks is -1. */
  public double[][] traces(int timeAxis, int channelAxis, int trialAxis, Input input)
      throws IOException {
    reserve(length(channelAxis), input);
    double[][] traces = new double[length(channelAxis)][length(timeAxis) * length(trialAxis)];
    if (size() > 0) {
      loader.read(new Scatter(this, timeAxis, channelAxis, trialAxis, traces, input));
    }
    return traces;
  }

  private void reserve(int channels, Input input) {
    input.reserve(size() * Double.BYTES + (double) channels * BYTES_A_CHANNEL);
    if (size() > MOST_VALUES || channels > MOST_CHANNELS) {
      throw input.error(
          describe()
              + " is past the limit of "
              + Words.count(MOST_VALUES, "value")
              + " or "
              + Words.count(MOST_CHANNELS, "channel")
              + ". Export fewer channels or samples, or check ",
          OptionName.AXES,
          ".");
    }
  }

  public int length(int axis) {
    return axis < 0 ? 1 : shape[axis];
  }

  /** How many values lie between neighbours along an axis, in the file. */
  public long stride(int axis) {
    long stride = 1;
    for (int other = 0; other < shape.length; other++) {
      stride *= (firstFastest ? other < axis : other > axis) ? shape[other] : 1;
    }
    return stride;
  }
}
