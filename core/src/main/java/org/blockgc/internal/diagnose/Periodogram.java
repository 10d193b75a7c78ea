package org.blockgc.internal.diagnose;

import java.util.Arrays;
import java.util.List;
import org.blockgc.internal.kernel.Dense;
import org.blockgc.internal.kernel.Fft;
import org.blockgc.internal.run.Job;

/** Welch's estimate of a spectrum, without its scale, from stretches that do not overlap. */
final class Periodogram {
  private static final int LANES = 8;

  private final double[] taper;
  private final int padded;
  private final Fft plan;

  /** Under the taper Σₖ terms[k]·cos(2πk·t / length). */
  private Periodogram(int length, double... terms) {
    taper = new double[length];
    for (int k = 0; k < terms.length; k++) {
      for (int t = 0; t < length; t++) {
        taper[t] += terms[k] * Math.cos(2 * Math.PI * k * (t + 0.5) / length);
      }
    }
    padded = Integer.highestOneBit(2 * length - 1);
    plan = new Fft(padded, LANES);
  }

  /** With a narrow main lobe, for lines. */
  static Periodogram hann(int length) {
    return new Periodogram(length, 1, -1);
  }

  /** With side lobes 92 dB down, for troughs. */
  static Periodogram blackmanHarris(int length) {
    return new Periodogram(length, 0.35875, -0.48829, 0.14128, -0.01168);
  }

  /** The length of the transform: bin k is k / padded cycles per sample. */
  int padded() {
    return padded;
  }

  /**
   * Each trace's power below the Nyquist frequency, summed over the whole stretches of every trial
   * that have no gap.
   */
  List<double[]> powers(double[][] traces, int[] trials, Job job) {
    return job
        .map(
            (traces.length + LANES - 1) / LANES,
            i ->
                powers(
                    Arrays.copyOfRange(traces, i * LANES, Math.min(traces.length, (i + 1) * LANES)),
                    trials))
        .stream()
        .flatMap(Arrays::stream)
        .toList();
  }

  private double[][] powers(double[][] traces, int[] trials) {
    Fft fft = plan.copy();
    double[][] powers = new double[traces.length][padded / 2];
    double[] work = new double[padded * LANES];
    int start = 0;
    for (int trial : trials) {
      for (int from = start; from + taper.length <= start + trial; from += taper.length) {
        for (int lane = 0; lane < traces.length; lane++) {
          taperInto(work, lane, traces[lane], from);
        }
        fft.forward(work, 0, LANES, LANES);
        for (int lane = 0; lane < traces.length; lane++) {
          addPower(powers[lane], fft.re(), fft.im(), lane);
        }
      }
      start += trial;
    }
    return powers;
  }

  private void taperInto(double[] work, int lane, double[] trace, int from) {
    double mean = Dense.total(trace, from, from + taper.length) / taper.length;
    boolean whole = Double.isFinite(mean);
    for (int t = 0; t < taper.length; t++) {
      work[t * LANES + lane] = whole ? taper[t] * (trace[from + t] - mean) : 0;
    }
  }

  private static void addPower(double[] power, double[] re, double[] im, int lane) {
    for (int bin = 0; bin < power.length; bin++) {
      int at = bin * LANES + lane;
      power[bin] += re[at] * re[at] + im[at] * im[at];
    }
  }
}
