package org.blockgc.internal.surrogate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.rng.UniformRandomProvider;
import org.blockgc.internal.kernel.Dense;
import org.blockgc.internal.kernel.Fft;
import org.blockgc.internal.kernel.Field;
import org.blockgc.internal.kernel.Frames;
import org.blockgc.internal.model.Node;
import org.blockgc.internal.model.Series;
import org.blockgc.internal.run.Seeds;

/**
 * A recording's Fourier transform, trial by trial, from which surrogates with other phases are
 * made. Two channels share a complex transform, each scaled to variance 1 so that neither drowns in
 * the other's rounding.
 */
final class Fourier {
  private final int size;
  private final int[] trials;
  private final double[] scales;

  /** By trial, {@code [channel][0][frequency]}, divided by the length. */
  private final List<Field> spectra = new ArrayList<>();

  private final List<double[][]> amplitudes = new ArrayList<>();
  private final Optional<Ranks> ranks;

  static Fourier of(Scene scene) {
    return scene
        .memo()
        .get("fourier", () -> new Fourier(trimmed(scene.series()), scene.amplitudeAdjust()));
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
    Series series = ranks.map(r -> r.gaussian(recorded)).orElse(recorded);
    size = series.size();
    trials = series.trials();
    scales =
        Arrays.stream(series.values())
            .mapToDouble(
                trace -> Math.sqrt(Dense.dot(trace, trace) / trace.length) + Double.MIN_NORMAL)
            .toArray();
    Map<Integer, Fft> transforms = new HashMap<>();
    int start = 0;
    for (int length : trials) {
      Field spectrum = Field.zeros(size, 1, length / 2 + 1);
      double[][] amplitude = new double[size][];
      for (int c = 0; c < size; c++) {
        transforms
            .computeIfAbsent(length, Fft::new)
            .forward(
                series.values()[c],
                start,
                1 / (scales[c] * length),
                spectrum.re()[c][0],
                spectrum.im()[c][0]);
        amplitude[c] = Arrays.stream(spectrum.squared(c, 0)).map(Math::sqrt).toArray();
      }
      spectra.add(spectrum);
      amplitudes.add(amplitude);
      start += length;
    }
  }

  Workspace workspace() {
    return new Workspace();
  }

  /** Makes surrogates, for one thread at a time. Each keeps its trial's mean. */
  final class Workspace {
    private final Frames frames = Frames.zeros(size, trials);
    private final Map<Integer, Fft> transforms = new HashMap<>();

    Frames frames() {
      return frames;
    }

    /** Gives what the frames hold the recording's amplitudes. */
    Frames withPhasesOfFrames() {
      for (int trial = 0, start = 0; trial < trials.length; start += trials[trial++]) {
        Fft fft = transforms.computeIfAbsent(trials[trial], Fft::new);
        for (int a = 0; a < size; a += 2) {
          int b = Math.min(a + 1, size - 1);
          gather(fft.data(), start, a, b);
          fft.forward();
          impose(fft.data(), amplitudes.get(trial)[a], amplitudes.get(trial)[b]);
          finish(fft, trial, start, a, b);
        }
      }
      return adjusted();
    }

    /**
     * The recording with each frequency turned by a random angle, the same for a group's channels.
     */
    Frames turned(List<Node> groups, UniformRandomProvider random) {
      long[] seeds = new long[size];
      for (int trial = 0, start = 0; trial < trials.length; start += trials[trial++]) {
        for (Node group : groups) {
          long seed = random.nextLong();
          for (int channel : group.channels()) {
            seeds[channel] = seed;
          }
        }
        Fft fft = transforms.computeIfAbsent(trials[trial], Fft::new);
        for (int a = 0; a < size; a += 2) {
          int b = Math.min(a + 1, size - 1);
          Arrays.fill(fft.data(), 0);
          addTurned(fft.data(), spectra.get(trial), a, seeds[a], false);
          addTurned(fft.data(), spectra.get(trial), b, seeds[b], true);
          finish(fft, trial, start, a, b);
        }
      }
      return adjusted();
    }

    private Frames adjusted() {
      ranks.ifPresent(r -> r.restore(frames));
      return frames;
    }

    private void gather(double[] z, int start, int a, int b) {
      double[] values = frames.values();
      double first = 1 / scales[a];
      double second = 1 / scales[b];
      for (int t = 0, at = start * size; t < z.length; t += 2, at += size) {
        z[t] = values[at + a] * first;
        z[t + 1] = values[at + b] * second;
      }
    }

    private void finish(Fft fft, int trial, int start, int a, int b) {
      double[] z = fft.data();
      z[0] = spectra.get(trial).re()[a][0][0];
      z[1] = spectra.get(trial).re()[b][0][0];
      fft.inverse();
      double[] values = frames.values();
      for (int t = 0, at = start * size; t < z.length; t += 2, at += size) {
        values[at + a] = z[t] * scales[a];
        values[at + b] = z[t + 1] * scales[b];
      }
    }
  }

  /** Parts the transform of a + ib into A and B, rescales each, and joins them again. */
  private static void impose(double[] z, double[] first, double[] second) {
    for (int f = 1; f < first.length; f++) {
      int low = 2 * f;
      int high = z.length - low;
      double aRe = z[low] + z[high];
      double aIm = z[low + 1] - z[high + 1];
      double bRe = z[low + 1] + z[high + 1];
      double bIm = z[high] - z[low];
      double a = first[f] / Math.sqrt(aRe * aRe + aIm * aIm + Double.MIN_NORMAL);
      double b = second[f] / Math.sqrt(bRe * bRe + bIm * bIm + Double.MIN_NORMAL);
      z[low] = a * aRe - b * bIm;
      z[low + 1] = a * aIm + b * bRe;
      z[high] = a * aRe + b * bIm;
      z[high + 1] = b * bRe - a * aIm;
    }
  }

  /** Adds a channel's turned transform to that of a + ib, as a or as b. */
  private static void addTurned(
      double[] z, Field spectrum, int channel, long seed, boolean imaginary) {
    UniformRandomProvider random = Seeds.random(seed);
    double[] re = spectrum.re()[channel][0];
    double[] im = spectrum.im()[channel][0];
    for (int f = 1; f < re.length; f++) {
      // The square of a point in the unit disc has a uniform angle, and needs no sine.
      double x;
      double y;
      do {
        x = 2 * random.nextDouble() - 1;
        y = 2 * random.nextDouble() - 1;
      } while (x * x + y * y > 1 || x * y == 0);
      int low = 2 * f;
      int high = z.length - low;
      // Half the rate has only a sign, and is added twice.
      double cos = low == high ? Math.signum(x) / 2 : (x * x - y * y) / (x * x + y * y);
      double sin = low == high ? 0 : 2 * x * y / (x * x + y * y);
      double turnedRe = re[f] * cos - im[f] * sin;
      double turnedIm = re[f] * sin + im[f] * cos;
      z[low] += imaginary ? -turnedIm : turnedRe;
      z[low + 1] += imaginary ? turnedRe : turnedIm;
      z[high] += imaginary ? turnedIm : turnedRe;
      z[high + 1] += imaginary ? turnedRe : -turnedIm;
    }
  }
}
