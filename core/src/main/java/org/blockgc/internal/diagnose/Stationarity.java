package org.blockgc.internal.diagnose;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.TDistribution;
import org.blockgc.data.Message;
import org.blockgc.internal.kernel.Dense;
import org.blockgc.internal.option.OptionName;
import org.blockgc.internal.option.Words;

/**
 * Whether the two halves of the recording, and of its trials, have the same level, noise and
 * coefficients. Each gives a row for the worst channel or link, in the worse of the two splits.
 */
final class Stationarity {
  /** The means of this many stretches a half are nearly independent, though samples are not. */
  private static final int BATCHES = 10;

  private static final int FEWEST_ROWS = 6 * BATCHES;
  private static final double LEVEL_SHIFT = 0.8;
  private static final double VARIANCE_RATIO = 2;
  private static final double CHANGE_CORRELATION = 0.15;
  private static final int LAGS = 3;
  private static final int CANDIDATES = 8;

  /** What is halved, and the remedy if its level shifts. */
  private record Split(String whole, Message remedy) {}

  private static final Split RECORDING =
      new Split(
          "the recording",
          Message.of(
              "Use ",
              OptionName.DETREND.with("linear"),
              " or baseline, with ",
              OptionName.SPLIT_AT,
              " if segments were joined, or analyse a steady part with ",
              OptionName.RANGE,
              "."));
  private static final Split TRIALS =
      new Split(
          "the trials",
          Message.of(
              "Use ",
              OptionName.REMOVE_TRIAL_MEAN,
              " for a response to the stimulus, or ",
              OptionName.DETREND.with("linear"),
              "."));

  private final Evidence evidence;
  private final Split split;
  private final int splits;

  /**
   * For each residual row: its sample in the traces, and its batch; the second half's come last.
   */
  private final int[] samples;

  private final int[] batch;
  private final int[] counts = new int[2 * BATCHES];

  private Stationarity(Evidence evidence, Split split, int[] runs, int splits) {
    this.evidence = evidence;
    this.split = split;
    this.splits = splits;
    samples = evidence.traces().rowSamples(evidence.order());
    batch = new int[samples.length];
    long[] totals = {
      Arrays.stream(runs).map(n -> n / 2).sum(), Arrays.stream(runs).map(n -> n - n / 2).sum()
    };
    long[] seen = new long[2];
    int row = 0;
    for (int length : runs) {
      for (int t = 0; t < length; t++, row++) {
        int half = t < length / 2 ? 0 : 1;
        batch[row] = half * BATCHES + (int) (seen[half]++ * BATCHES / totals[half]);
        counts[batch[row]]++;
      }
    }
  }

  static List<Diagnostic> of(Evidence evidence) {
    if (evidence.model().windowed() || evidence.rows() < FEWEST_ROWS) {
      return List.of();
    }
    int[] trials = evidence.residuals().trials();
    boolean withinTrials =
        evidence.prepared().timeline().repeatCount() > 1
            && 2L * evidence.residuals().rows(1) >= evidence.rows();
    List<Diagnostic> results =
        new Stationarity(evidence, RECORDING, new int[] {evidence.rows()}, withinTrials ? 2 : 1)
            .results();
    if (!withinTrials) {
      return results;
    }
    List<Diagnostic> inTrials = new Stationarity(evidence, TRIALS, trials, 2).results();
    Comparator<Diagnostic> worstFirst =
        Comparator.comparing(Diagnostic::passed).thenComparingDouble(Diagnostic::pValue);
    return IntStream.range(0, results.size())
        .mapToObj(i -> Collections.min(List.of(results.get(i), inTrials.get(i)), worstFirst))
        .toList();
  }

  /** A difference between the halves, and the t statistic of its batches. */
  private record HalfDifference(int channel, double effect, double t, boolean large) {}

  private List<Diagnostic> results() {
    HalfDifference level = worst(this::level);
    HalfDifference noise = worst(this::noise);
    String between = " between the first and the second half of " + split.whole;
    return List.of(
        Diagnostic.tested(
            Check.STATIONARITY_MEAN,
            evidence.channel(level.channel()),
            level.effect(),
            pValue(level),
            level.large(),
            Message.of(
                "The level of ",
                evidence.channel(level.channel()),
                " shifts by ",
                Words.rounded(Math.abs(level.effect()), 2),
                " standard deviations",
                between,
                ", and drift or steps that channels share show up as false links. ",
                split.remedy)),
        Diagnostic.tested(
            Check.STATIONARITY_VARIANCE,
            evidence.channel(noise.channel()),
            noise.effect(),
            pValue(noise),
            noise.large(),
            Message.of(
                "The residual variance of ",
                evidence.channel(noise.channel()),
                " changes ",
                Words.rounded(Math.max(noise.effect(), 1 / noise.effect()), 2),
                "-fold",
                between,
                ", so the results mostly describe the more active half. Analyse a steady part with"
                    + " ",
                OptionName.RANGE,
                ", or follow the change with ",
                OptionName.WINDOW,
                ".")),
        coefficients(between));
  }

  private HalfDifference worst(IntFunction<HalfDifference> change) {
    int[] members = evidence.members();
    return Collections.max(
        evidence.job().map(members.length, i -> change.apply(members[i])),
        Comparator.comparing(HalfDifference::large).thenComparingDouble(c -> Math.abs(c.t())));
  }

  private double pValue(HalfDifference change) {
    return 2.0
        * splits
        * evidence.size()
        * TDistribution.of(2 * BATCHES - 2).survivalProbability(Math.abs(change.t()));
  }

  private HalfDifference level(int channel) {
    double[] trace = evidence.traces().values()[channel];
    double[] means = new double[counts.length];
    double squares = 0;
    for (int row = 0; row < samples.length; row++) {
      double value = trace[samples[row]];
      means[batch[row]] += value / counts[batch[row]];
      squares += value * value;
    }
    double first = mean(means, 0);
    double second = mean(means, 1);
    double withinHalves = squares / samples.length - (first * first + second * second) / 2;
    double shift = withinHalves > 0 ? (second - first) / Math.sqrt(withinHalves) : 0;
    return new HalfDifference(channel, shift, studentT(means), Math.abs(shift) > LEVEL_SHIFT);
  }

  private HalfDifference noise(int channel) {
    double[] residuals = evidence.residuals().values()[channel];
    double[] variances = new double[counts.length];
    for (int row = 0; row < residuals.length; row++) {
      variances[batch[row]] += residuals[row] * residuals[row] / counts[batch[row]];
    }
    // The floor keeps a silent stretch finite; the residuals have variance 1.
    Arrays.setAll(variances, b -> Math.max(1e-12, variances[b]));
    double ratio = mean(variances, 1) / mean(variances, 0);
    Arrays.setAll(variances, b -> Math.cbrt(variances[b]));
    return new HalfDifference(
        channel, ratio, studentT(variances), Math.max(ratio, 1 / ratio) > VARIANCE_RATIO);
  }

  private static double mean(double[] batches, int half) {
    double sum = 0;
    for (int b = 0; b < BATCHES; b++) {
      sum += batches[half * BATCHES + b];
    }
    return sum / BATCHES;
  }

  private static double studentT(double[] batches) {
    double[] means = {mean(batches, 0), mean(batches, 1)};
    double squares = 0;
    for (int b = 0; b < batches.length; b++) {
      double deviation = batches[b] - means[b / BATCHES];
      squares += deviation * deviation;
    }
    double difference = means[1] - means[0];
    return difference == 0 ? 0 : difference / Math.sqrt(squares / (BATCHES - 1) / BATCHES);
  }

  /**
   * A score test: if a coefficient changes, the target's residuals correlate with the source's past
   * one way in the first half and the other way in the second. Dividing by the products' own spread
   * keeps spikes and changing noise from passing for that.
   */
  private Diagnostic coefficients(String between) {
    int q = evidence.size();
    double[][] signed = Dense.copy(evidence.residuals().values());
    double[][] scaled = new double[q][];
    for (int c = 0; c < q; c++) {
      for (int row = 0; row < batch.length; row++) {
        signed[c][row] *= batch[row] < BATCHES ? -1 : 1;
      }
      double[] trace = evidence.traces().values()[c];
      scaled[c] = new double[trace.length];
      Dense.addScaled(
          scaled[c], Math.sqrt(trace.length / Dense.dot(trace, trace)), trace, 0, trace.length);
    }
    double[][] bySample = Dense.transpose(scaled);
    List<double[][]> byLag =
        evidence
            .job()
            .map(Math.min(LAGS, evidence.order()), k -> products(signed, bySample, k + 1));
    Strongest candidates = new Strongest(CANDIDATES);
    for (int target : evidence.members()) {
      for (int column = 0; column < byLag.size() * q; column++) {
        candidates.offer(target, column, byLag.get(column / q)[target][column % q]);
      }
    }
    Strongest.Candidate worst = candidates.entries().get(0);
    double z = 0;
    for (Strongest.Candidate entry : candidates.entries()) {
      double squares = 0;
      for (int row = 0; row < samples.length; row++) {
        double product =
            signed[entry.row()][row]
                * scaled[entry.column() % q][samples[row] - entry.column() / q - 1];
        squares += product * product;
      }
      if (entry.size() > z * Math.sqrt(squares)) {
        z = entry.size() / Math.sqrt(squares);
        worst = entry;
      }
    }
    String source = evidence.channel(worst.column() % q);
    String target = evidence.channel(worst.row());
    double correlation = worst.size() / samples.length;
    return Diagnostic.tested(
        Check.STATIONARITY_COEFFICIENTS,
        source + " → " + target,
        correlation,
        splits * Tails.normal(z) * candidates.offered(),
        correlation > CHANGE_CORRELATION,
        Message.of(
            "How ",
            target,
            " depends on the past of ",
            source,
            " changes",
            between,
            ", so one model gives only an average. Follow the change with ",
            OptionName.WINDOW,
            ", or analyse a steady part with ",
            OptionName.RANGE,
            "."));
  }

  private double[][] products(double[][] signed, double[][] bySample, int lag) {
    double[][] past = new double[samples.length][];
    Arrays.setAll(past, row -> bySample[samples[row] - lag]);
    return Dense.multiply(signed, past, evidence.job());
  }
}
