package org.blockgc.internal.surrogate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.blockgc.internal.kernel.Dense;
import org.blockgc.internal.kernel.Fft;
import org.blockgc.internal.kernel.Frames;
import org.blockgc.internal.kernel.FrequencyMatrix;
import org.blockgc.internal.model.Node;
import org.blockgc.internal.model.Series;
import org.blockgc.internal.run.Seeds;

/**
 * A recording's Fourier transform, trial by trial, from which surrogates with other phases are
 * made. Two channels a and b share the transform of a + ib, each scaled to variance 1 so that
 * neither drowns in the other's rounding.
 */
final class Fourier {
  /** The channels that are transformed together: one cache line of a frame. */
  private static final int MOST_TOGETHER = 8;

  private final int size;
  private final int together;
  private final int[] trials;

  /**
   * These three have entries for channels past the last, which fill the last transform and are
   * zero.
   */
  private final double[] scales;

  /** By trial, {@code [channel][0][frequency]}, divided by the length. */
  private final List<FrequencyMatrix> spectra = new ArrayList<>();

  private final List<double[][]> amplitudes = new ArrayList<>();
  private final Optional<Ranks> ranks;

  static Fourier of(FittedWindow fitted) {
    return fitted
        .memo()
        .get("fourier", () -> new Fourier(trimmed(fitted.series()), fitted.amplitudeAdjust()));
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
    int passes = (size + MOST_TOGETHER - 1) / MOST_TOGETHER;
    together = (size + 2 * passes - 1) / (2 * passes) * 2;
    scales =
        Arrays.copyOf(
            Arrays.stream(series.values())
                .mapToDouble(trace -> Math.sqrt(Dense.dot(trace, trace) / trace.length))
                .toArray(),
            passes * together);
    Map<Integer, Fft> transforms = new HashMap<>();
    int start = 0;
    for (int length : trials) {
      FrequencyMatrix spectrum = FrequencyMatrix.zeros(scales.length, 1, length / 2 + 1);
      for (int c = 0; c < size; c++) {
        transforms
            .computeIfAbsent(length, n -> new Fft(n, 1))
            .forward(
                series.values()[c],
                start,
                inverseScale(c) / length,
                spectrum.re()[c][0],
                spectrum.im()[c][0]);
      }
      spectra.add(spectrum);
      amplitudes.add(
          IntStream.range(0, scales.length)
              .mapToObj(c -> Arrays.stream(spectrum.squared(c, 0)).map(Math::sqrt).toArray())
              .toArray(double[][]::new));
      start += length;
    }
  }

  private double inverseScale(int channel) {
    return scales[channel] > 0 ? 1 / scales[channel] : 0;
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
      for (int trial = 0, start = 0; trial < trials.length; start += trials[trial++]) {
        Fft fft = transform(trial);
        for (int first = 0; first < size; first += together) {
          gather(fft.data(), frames.values(), start, first);
          fft.transform();
          for (int c = 0; c < together; c += 2) {
            impose(
                fft.data(),
                c,
                amplitudes.get(trial)[first + c],
                amplitudes.get(trial)[first + c + 1]);
          }
          finish(fft, frames.values(), trial, start, first);
        }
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
      for (int trial = 0, start = 0; trial < trials.length; start += trials[trial++]) {
        for (Node group : groups) {
          long seed = random.nextLong();
          for (int channel : group.channels()) {
            seeds[channel] = seed;
          }
        }
        Fft fft = transform(trial);
        for (int first = 0; first < size; first += together) {
          Arrays.fill(fft.data(), 0);
          for (int c = first; c < Math.min(size, first + together); c++) {
            addTurned(fft.data(), spectra.get(trial), c, seeds[c]);
          }
          finish(fft, frames.values(), trial, start, first);
        }
      }
      ranks.ifPresent(r -> r.restore(frames));
      return frames;
    }

    private Fft transform(int trial) {
      return transforms.computeIfAbsent(trials[trial], length -> new Fft(length, together / 2));
    }
  }

  private void gather(double[] z, double[] values, int start, int first) {
    int count = Math.min(together, size - first);
    double[] factors =
        IntStream.range(first, first + count).mapToDouble(this::inverseScale).toArray();
    if (count < together) {
      Arrays.fill(z, 0);
    }
    for (int to = 0, from = start * size + first; to < z.length; to += together, from += size) {
      for (int c = 0; c < count; c++) {
        z[to + c] = values[from + c] * factors[c];
      }
    }
  }

  /**
   * Takes the transform with frequencies f and −f swapped, so that a forward transform inverts it.
   */
  private void finish(Fft fft, double[] values, int trial, int start, int first) {
    for (int c = 0; c < together; c++) {
      fft.data()[c] = spectra.get(trial).re()[first + c][0][0];
    }
    fft.transform();
    double[] z = fft.data();
    int count = Math.min(together, size - first);
    for (int from = 0, to = start * size + first; from < z.length; from += together, to += size) {
      for (int c = 0; c < count; c++) {
        values[to + c] = z[from + c] * scales[first + c];
      }
    }
  }

  /** Parts the transform of a + ib into A and B, rescales each, and joins them again. */
  private void impose(double[] z, int place, double[] first, double[] second) {
    for (int f = 1; f < first.length; f++) {
      int low = place + f * together;
      int high = z.length + place - f * together;
      double aRe = z[low] + z[high];
      double aIm = z[low + 1] - z[high + 1];
      double bRe = z[low + 1] + z[high + 1];
      double bIm = z[high] - z[low];
      double a = first[f] / Math.sqrt(aRe * aRe + aIm * aIm + Double.MIN_NORMAL);
      double b = second[f] / Math.sqrt(bRe * bRe + bIm * bIm + Double.MIN_NORMAL);
      z[high] = a * aRe - b * bIm;
      z[high + 1] = a * aIm + b * bRe;
      z[low] = a * aRe + b * bIm;
      z[low + 1] = b * bRe - a * aIm;
    }
  }

  /** Adds a channel's turned transform to that of a + ib, as a or as b. */
  private void addTurned(double[] z, FrequencyMatrix spectrum, int channel, long seed) {
    UniformRandomProvider random = Seeds.random(seed);
    double[] re = spectrum.re()[channel][0];
    double[] im = spectrum.im()[channel][0];
    boolean imaginary = channel % 2 == 1;
    int place = channel % together / 2 * 2;
    for (int f = 1; f < re.length; f++) {
      // The square of a point in the unit disc has a uniform angle, and needs no sine.
      double x;
      double y;
      do {
        x = 2 * random.nextDouble() - 1;
        y = 2 * random.nextDouble() - 1;
      } while (x * x + y * y > 1 || x * y == 0);
      int low = place + f * together;
      int high = z.length + place - f * together;
      // Half the rate has only a sign, and is added twice.
      double cos = low == high ? Math.signum(x) / 2 : (x * x - y * y) / (x * x + y * y);
      double sin = low == high ? 0 : 2 * x * y / (x * x + y * y);
      double turnedRe = re[f] * cos - im[f] * sin;
      double turnedIm = re[f] * sin + im[f] * cos;
      z[high] += imaginary ? -turnedIm : turnedRe;
      z[high + 1] += imaginary ? turnedRe : turnedIm;
      z[low] += imaginary ? turnedIm : turnedRe;
      z[low + 1] += imaginary ? turnedRe : -turnedIm;
    }
  }
}
