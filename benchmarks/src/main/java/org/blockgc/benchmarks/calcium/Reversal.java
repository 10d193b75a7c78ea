package org.blockgc.benchmarks.calcium;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.blockgc.BlockGC;
import org.blockgc.data.Recording;
import org.blockgc.internal.kernel.Dense;

/**
 * The robust column on linear processes, without the preset: what it keeps of true links, and of
 * those that noise invents. Its arguments are the recordings a case (20) and the first seed (1000).
 */
public final class Reversal {
  /**
   * A system whose channels are spoiled.
   *
   * @param shared a signal added to every channel, as a share of its standard deviation
   * @param memory that signal's lag-1 autocorrelation
   * @param own each channel's white measurement noise, likewise
   */
  record Case(String name, String system, double shared, double memory, double own) {
    Score score(int firstSeed, int recordings) {
      return Score.of(
          new BlockGC().with("measures", "bpdc"),
          IntStream.range(firstSeed, firstSeed + recordings).mapToObj(this::recording).toList());
    }

    private WiredRecording recording(int seed) {
      BlockGC simulator = new BlockGC().with("seed", seed).with("samples", 2000).with("trials", 1);
      WiredRecording clean = WiredRecording.of(simulator.simulate(system));
      return clean.with(spoil(clean.recording(), new Random(seed)));
    }

    private Recording spoil(Recording clean, Random random) {
      double[] signal = new double[clean.samples()];
      for (int t = 1; t < signal.length; t++) {
        signal[t] = memory * signal[t - 1] + Math.sqrt(1 - memory * memory) * random.nextGaussian();
      }
      double[][] traces = new double[clean.channels().size()][];
      for (int c = 0; c < traces.length; c++) {
        double[] x = clean.trace(c);
        double size = Math.sqrt(Dense.dot(x, x) / x.length);
        Arrays.setAll(x, t -> x[t] + size * (shared * signal[t] + own * random.nextGaussian()));
        traces[c] = x;
      }
      return Recording.of(clean.channels(), traces).withBlocks(clean.blocks());
    }
  }

  private Reversal() {}

  public static void main(String[] arguments) {
    int recordings = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 20;
    int firstSeed = arguments.length > 1 ? Integer.parseInt(arguments[1]) : 1000;
    System.out.println(Score.header("Process"));
    for (String system : List.of("faes2013", "faes2012", "chen-sequential")) {
      for (Case each :
          List.of(
              new Case("clean", system, 0, 0, 0),
              new Case("shared white noise", system, 0.5, 0, 0),
              new Case("shared slow signal", system, 0.5, 0.95, 0),
              new Case("measurement noise", system, 0, 0, 0.5))) {
        System.out.println(each.score(firstSeed, recordings).row(system + ", " + each.name()));
      }
    }
  }
}
