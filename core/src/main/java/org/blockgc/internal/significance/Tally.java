package org.blockgc.internal.significance;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.blockgc.internal.measure.Band;
import org.blockgc.internal.measure.MeasureDescription;
import org.blockgc.internal.surrogate.NullModel;

/**
 * Compares one curve with the scores of its draws, by frequency and by band, and gives the outcome
 * once it has seen enough.
 */
final class Tally {
  /** A surrogate that is the recording itself must tie with it, whatever the rounding. */
  private static final double TIE = 1e-12;

  private final NullModel model;
  private final List<Band> bands;
  private final Stopping stopping;
  private final int points;
  private final boolean spectral;

  /** Whether it is a correlation, whose square is what other measures are. */
  private final boolean linear;

  /** At each frequency, and then in each band; so are {@code above} and {@code scratch}. */
  private final double[] observed;

  /** The draws at or above the observed value. */
  private final int[] above;

  private final double[] scratch;
  private final Largest byFrequency;
  private final Largest byBand;
  private final double[] sums;
  private int draws;
  private int undefined;
  private boolean hopeless;

  Tally(
      MeasureDescription measure,
      double[] values,
      List<Band> bands,
      NullModel model,
      Stopping stopping) {
    this.bands = bands;
    spectral = measure.is(MeasureDescription.Trait.SPECTRAL);
    linear = measure.is(MeasureDescription.Trait.SIGNED) && !spectral;
    this.model = model;
    this.stopping = stopping;
    points = values.length;
    above = new int[points + bands.size()];
    scratch = new double[above.length];
    observed = Arrays.stream(statistics(values, false)).map(v -> v - TIE * Math.abs(v)).toArray();
    int kept = stopping.thresholdRank(stopping.first());
    byFrequency = new Largest(points, kept);
    byBand = new Largest(bands.size(), Math.max(kept, Tail.FITTED + 1));
    sums = new double[bands.size()];
  }

  /** About the memory of one, with a batch of scores that wait for it. */
  static double bytes(int points, Stopping stopping) {
    return 8.0 * (points + 3) * (2 * stopping.thresholdRank(stopping.first()) + 100);
  }

  private double[] statistics(double[] values, boolean drawn) {
    System.arraycopy(values, 0, scratch, 0, points);
    if (!spectral) {
      scratch[0] = Math.abs(scratch[0]); // A correlation of either sign is a link.
    }
    for (int b = 0; b < bands.size(); b++) {
      scratch[points + b] =
          model.takesMaximum() ? scratch[bands.get(b).peak(scratch)] : bands.get(b).mean(scratch);
    }
    if (drawn && model.takesMaximum()) {
      Arrays.fill(scratch, 0, points, scratch[Band.ofAll(points).peak(scratch)]);
    }
    return scratch;
  }

  /** Takes the link's values in the next draw, unless it is done. */
  void add(double[] values) {
    if (done()) {
      return;
    }
    double[] drawn = statistics(values, true);
    for (int i = 0; i < above.length; i++) {
      above[i] += drawn[i] < observed[i] ? 0 : 1;
    }
    if (draws++ < stopping.first()) {
      for (int f = 0; f < points; f++) {
        byFrequency.add(f, drawn[f]);
      }
      for (int b = 0; b < sums.length; b++) {
        byBand.add(b, drawn[points + b]);
      }
    }
    boolean defined = !Double.isNaN(drawn[points]);
    undefined += defined ? 0 : 1;
    hopeless = true;
    for (int b = 0; b < sums.length; b++) {
      sums[b] += defined ? bands.get(b).mean(values) : 0;
      hopeless &= stopping.hopeless(above[points + b], draws);
    }
  }

  boolean done() {
    return hopeless || draws >= stopping.most();
  }

  /** How much of the work expected of it is behind it. */
  double shareDone() {
    return done() ? 1 : stopping.shareDone(draws);
  }

  /** The draws that had no value, and so counted against the link. */
  int undefined() {
    return undefined;
  }

  Outcome outcome() {
    int rank = stopping.thresholdRank(Math.min(draws, stopping.first()));
    TestedLinks.Limits limits =
        spectral
            ? TestedLinks.Limits.of(
                IntStream.range(0, points).mapToDouble(f -> byFrequency.ranked(f, rank)).toArray(),
                IntStream.range(0, points).mapToDouble(this::counted).toArray())
            : TestedLinks.Limits.NONE;
    return new Outcome(
        draws,
        IntStream.range(0, sums.length).mapToObj(b -> inBand(b, rank)).toList(),
        () -> limits);
  }

  private double counted(int statistic) {
    return (1.0 + above[statistic]) / (1.0 + draws);
  }

  private Outcome.InBand inBand(int b, int thresholdRank) {
    double counted = counted(points + b);
    double fitted =
        stopping.fitsTail() && above[points + b] < Tail.COUNTED && counted <= stopping.alpha()
            ? Tail.beyond(
                quadratic(observed[points + b]),
                rank -> quadratic(byBand.ranked(b, rank)),
                Math.min(draws, stopping.first()))
            : Double.NaN;
    boolean tail = fitted <= stopping.alpha();
    return new Outcome.InBand(
        new NullUsed(model, tail, Optional.empty()),
        tail ? fitted : counted,
        byBand.ranked(b, thresholdRank),
        sums[b] / (draws - undefined));
  }

  private double quadratic(double value) {
    return linear ? value * value : value;
  }
}
