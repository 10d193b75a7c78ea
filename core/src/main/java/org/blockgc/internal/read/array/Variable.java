package org.blockgc.internal.read.array;

import java.io.IOException;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.blockgc.internal.option.Words;
import org.blockgc.internal.read.column.Source;

/**
 * An array of numbers in a file. Its values are read only when they are asked for.
 *
 * @param firstFastest whether the first index changes fastest in the file, as in MATLAB
 */
record Variable(String name, int[] shape, boolean firstFastest, Loader loader) {
  /** The longest array that Java makes. */
  private static final long MOST_VALUES = Integer.MAX_VALUE - 8;

  /** Lines are gathered in tiles, so that reading across the file's order stays in the cache. */
  private static final int TILE = 64;

  /** Fills an array with all the values, in the file's order. */
  @FunctionalInterface
  interface Loader {
    void fill(double[] values) throws IOException;
  }

  /** As a double, since a damaged header may declare more than a long holds. */
  double size() {
    return Arrays.stream(shape).asDoubleStream().reduce(1, (a, b) -> a * b);
  }

  /** The name without the structs or groups that hold it. */
  String leaf() {
    return name.substring(parent().length());
  }

  String parent() {
    return name.substring(0, Math.max(name.lastIndexOf('.'), name.lastIndexOf('/')) + 1);
  }

  /** The same without its dimensions of length 1. */
  Variable squeezed() {
    return new Variable(
        name, Arrays.stream(shape).filter(length -> length != 1).toArray(), firstFastest, loader);
  }

  int rank() {
    return shape.length;
  }

  boolean isVector() {
    return squeezed().rank() == 1;
  }

  /** Such as "'F' (23 x 864)". */
  String describe() {
    return Source.quote(name)
        + " ("
        + Arrays.stream(shape).mapToObj(String::valueOf).collect(Collectors.joining(" x "))
        + ")";
  }

  double[] values(Source source) throws IOException {
    // Once as they lie in the file, and once as traces.
    source.reserve(2 * size() * Double.BYTES);
    if (size() > MOST_VALUES) {
      throw source.error(
          describe()
              + " has more than "
              + Words.count(MOST_VALUES, "value")
              + ", which is the limit. Export fewer channels or samples.");
    }
    double[] values = new double[(int) size()];
    if (values.length > 0) {
      loader.fill(values);
    }
    return values;
  }

  /** One trace a channel, trial after trial. An axis that the array lacks is -1. */
  double[][] traces(int timeAxis, int channelAxis, int trialAxis, Source source)
      throws IOException {
    double[] values = values(source);
    int samples = length(timeAxis);
    int step = stride(timeAxis);
    double[][] traces = new double[length(channelAxis)][samples * length(trialAxis)];
    int betweenChannels = stride(channelAxis);
    for (int trial = 0; trial < length(trialAxis); trial++) {
      for (int from = 0; from < samples; from += TILE) {
        int to = Math.min(samples, from + TILE);
        int start = trial * stride(trialAxis);
        for (int c = 0; c < traces.length; c++) {
          for (int s = from; s < to; s++) {
            traces[c][trial * samples + s] = values[start + c * betweenChannels + s * step];
          }
        }
        source.checkCancelled();
      }
    }
    return traces;
  }

  int length(int axis) {
    return axis < 0 ? 1 : shape[axis];
  }

  private int stride(int axis) {
    int stride = axis < 0 ? 0 : 1;
    for (int other = 0; other < shape.length; other++) {
      stride *= (firstFastest ? other < axis : other > axis) ? shape[other] : 1;
    }
    return stride;
  }
}
