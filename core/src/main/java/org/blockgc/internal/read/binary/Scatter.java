package org.blockgc.internal.read.binary;

import org.blockgc.internal.option.OptionName;
import org.blockgc.internal.option.Words;
import org.blockgc.internal.read.column.Input;

/** Puts an array's values, as they come from the file, where they belong in the traces. */
final class Scatter implements Variable.Sink {
  private final Variable array;
  private final Dimension time;
  private final Dimension channel;
  private final Dimension trial;
  private final Dimension fastest;
  private final double[][] traces;
  private final Input input;

  private record Dimension(long stride, int length) {
    int index(long at) {
      return length == 1 ? 0 : (int) (at / stride % length);
    }

    /** How far its index moves from one value of the file to the next. */
    int step() {
      return stride == 1 && length > 1 ? 1 : 0;
    }
  }

  Scatter(
      Variable array,
      int timeAxis,
      int channelAxis,
      int trialAxis,
      double[][] traces,
      Input input) {
    this.array = array;
    time = new Dimension(array.stride(timeAxis), array.length(timeAxis));
    channel = new Dimension(array.stride(channelAxis), array.length(channelAxis));
    trial = new Dimension(array.stride(trialAxis), array.length(trialAxis));
    fastest = channel.step() == 1 ? channel : trial.step() == 1 ? trial : time;
    this.traces = traces;
    this.input = input;
  }

  @Override
  public void put(long at, double[] run, int count) {
    int channelStep = channel.step();
    int sampleStep = time.step() + trial.step() * time.length();
    for (int done = 0; done < count; ) {
      long from = at + done;
      int length = Math.min(count - done, fastest.length() - fastest.index(from));
      int c = channel.index(from);
      int sample = trial.index(from) * time.length() + time.index(from);
      // Where whole samples follow each other, each trace takes several at a visit, for the cache.
      int samples =
          channelStep == 1 && length == channel.length() && time.stride() == length
              ? Math.min((count - done) / length, time.length() - time.index(from))
              : 1;
      for (int i = 0; i < length; i++) {
        double[] trace = traces[c + i * channelStep];
        for (int s = 0; s < samples; s++) {
          trace[sample + i * sampleStep + s] = run[done + s * length + i];
        }
      }
      done += samples * length;
    }
  }

  @Override
  public void unwritten(long count, double fill) {
    if (!Double.isNaN(fill)) {
      input.warn(
          Words.count(count, "value")
              + " of "
              + array.describe()
              + " were never written, and read as its fill value, "
              + Words.exact(fill)
              + ". If the recording stopped early, leave the rest out with ",
          OptionName.RANGE,
          ".");
    }
  }
}
