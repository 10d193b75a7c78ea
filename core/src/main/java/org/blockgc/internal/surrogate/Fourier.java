package org.blockgc.internal.surrogate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.apache.commons.rng.UniformRandomProvider;
import org.blockgc.internal.kernel.Dense;
import org.blockgc.internal.kernel.Fft;
import org.blockgc.internal.kernel.Frames;
import org.blockgc.internal.model.Node;
import org.blockgc.internal.model.Series;
import org.blockgc.internal.run.Memo;
import org.blockgc.internal.run.Seeds;

/**
 * A recording's Fourier transform, trial by trial, from which surrogates with other phases are
 * made.
 */
final class Fourier {
  /** So many channels fill a vector register and a cache line, and are transformed together. */
  private static final int TOGETHER = 8;

  /**
   * A few channels of one trial. The arrays are laid out as {@link Fft}'s spectrum.
   *
   * @param at where their first sample lies in the frames
   */
  private record Sheaf(
      int length, int at, int first, int count, double[] re, double[] im, double[] moduli) {}

  private final int size;
  private final int lanes;
  private final int[] trials;
  private final Map<Integer, Fft> plans = new HashMap<>();
  private final List<Sheaf> sheaves = new ArrayList<>();
  private final Optional<Ranks> ranks;

  private record OfFit() implements Memo.Key<Fourier> {}

  static Fourier of(FittedWindow fitted) {
    return fitted
        .memo()
        .get(new OfFit(), () -> new Fourier(trimmed(fitted.series()), fitted.amplitudeAdjust()));
  }

  /**
   * Drops the last few samples of a trial whose length has a large prime factor, which would make
   * it slow.
   */
  static Series trimmed(Series series) {
    int[] lengths = Arrays.stream(series.trials()).map(Fft::quickLength).toArray();
    double[][] kept = Dense.zeros(series.size(), Arrays.stream(lengths).sum());
    for (int c = 0; c < kept.length; c++) {
      for (int trial = 0, from = 0, to = 0;
          trial < lengths.length;
          from += series.trials()[trial], to += lengths[trial++]) {
        System.arraycopy(series.values()[c], from, kept[c], to, lengths[trial]);
      }
    }
    return new Series(kept, lengths).center();
  }

  Fourier(Series recorded, boolean amplitudeAdjust) {
    ranks = amplitudeAdjust ? Optional.of(new Ranks(recorded)) : Optional.empty();
    Frames frames = Frames.of(ranks.map(r -> r.gaussian(recorded)).orElse(recorded));
    size = frames.size();
    trials = frames.trials();
    int passes = Math.max(1, size / TOGETHER);
    lanes = (size + passes - 1) / passes;
    int start = 0;
    for (int length : trials) {
      Fft fft = plans.computeIfAbsent(length, n -> new Fft(n, lanes));
      for (int first = 0; first < size; first += lanes) {
        int at = start * size + first;
        int count = Math.min(lanes, size - first);
        fft.forward(frames.values(), at, size, count);
        double[] re = Arrays.copyOf(fft.re(), (length / 2 + 1) * lanes);
        double[] im = Arrays.copyOf(fft.im(), re.length);
        double[] moduli = new double[re.length];
        Arrays.setAll(moduli, i -> Math.sqrt(re[i] * re[i] + im[i] * im[i]));
        sheaves.add(new Sheaf(length, at, first, count, re, im, moduli));
      }
      start += length;
    }
  }

  /** Room for one surrogate. */
  Frames frames() {
    return Frames.zeros(size, trials);
  }

  Workspace workspace() {
    return new Workspace();
  }

  /** Makes surrogates, for one thread at a time. Each keeps its trial's mean. */
  final class Workspace {
    private final Map<Integer, Fft> transforms = new HashMap<>();

    /** Gives the frames the recording's amplitudes, and returns them. */
    Frames keepPhases(Frames frames) {
      for (Sheaf sheaf : sheaves) {
        Fft fft = transform(sheaf);
        fft.forward(frames.values(), sheaf.at, size, sheaf.count);
        fft.impose(sheaf.moduli);
        System.arraycopy(sheaf.re, 0, fft.re(), 0, lanes);
        fft.inverse(frames.values(), sheaf.at, size, sheaf.count);
      }
      ranks.ifPresent(r -> r.restore(frames));
      return frames;
    }

    /**
     * Fills the frames with the recording, each frequency turned by a random angle that a group's
     * channels share.
     */
    Frames turn(Frames frames, List<Node> groups, UniformRandomProvider random) {
      long[] seeds = new long[size];
      for (Sheaf sheaf : sheaves) {
        for (Node group : sheaf.first == 0 ? groups : List.<Node>of()) {
          long seed = random.nextLong();
          for (int channel : group.channels()) {
            seeds[channel] = seed;
          }
        }
        Fft fft = transform(sheaf);
        System.arraycopy(sheaf.re, 0, fft.re(), 0, sheaf.re.length);
        System.arraycopy(sheaf.im, 0, fft.im(), 0, sheaf.im.length);
        for (int lane = 0; lane < sheaf.count; lane++) {
          turnLane(fft, sheaf.length, lane, Seeds.random(seeds[sheaf.first + lane]));
        }
        fft.inverse(frames.values(), sheaf.at, size, sheaf.count);
      }
      ranks.ifPresent(r -> r.restore(frames));
      return frames;
    }

    private Fft transform(Sheaf sheaf) {
      return transforms.computeIfAbsent(
          sheaf.length, length -> Objects.requireNonNull(plans.get(length)).copy());
    }
  }

  private void turnLane(Fft fft, int length, int lane, UniformRandomProvider random) {
    double[] re = fft.re();
    double[] im = fft.im();
    for (int f = 1, at = lanes + lane; 2 * f <= length; f++, at += lanes) {
      // The square of a point in the unit disc has a uniform angle, and needs no sine.
      double x;
      double y;
      do {
        x = 2 * random.nextDouble() - 1;
        y = 2 * random.nextDouble() - 1;
      } while (x * x + y * y > 1 || x * y == 0);
      // Half the rate has only a sign.
      double cos = 2 * f == length ? Math.signum(x) : (x * x - y * y) / (x * x + y * y);
      double sin = 2 * f == length ? 0 : 2 * x * y / (x * x + y * y);
      double turned = re[at] * cos - im[at] * sin;
      im[at] = re[at] * sin + im[at] * cos;
      re[at] = turned;
    }
  }
}
