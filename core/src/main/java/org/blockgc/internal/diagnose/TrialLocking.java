package org.blockgc.internal.diagnose;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.blockgc.data.Message;
import org.blockgc.internal.kernel.Dense;
import org.blockgc.internal.kernel.Fft;
import org.blockgc.internal.model.Node;
import org.blockgc.internal.option.OptionName;
import org.blockgc.internal.prepare.Timeline;

/**
 * Whether several blocks take the same course in every trial. Each one's response then predicts the
 * others', in both directions, and reversing time does not give that away.
 */
final class TrialLocking {
  private static final int FEWEST_TRIALS = 5;
  private static final int MOST_TRIALS = 100;
  private static final int SHORTEST_FOR_LINES = 16;
  private static final double HARMFUL = 0.01;

  /**
   * A conditioning channel this alike in all trials is the stimulus, which the model allows for.
   */
  private static final double STIMULUS = 0.9;

  /**
   * Of one channel: the share of its variance, or of one frequency's, that trials have in common.
   */
  private record Locking(double share, double pValue) {}

  private TrialLocking() {}

  static List<Diagnostic> of(Evidence evidence) {
    Timeline timeline = evidence.prepared().timeline();
    List<Node> blocks = evidence.model().blocks().nodes();
    if (timeline.repeatCount() < FEWEST_TRIALS || blocks.size() < 2) {
      return List.of();
    }
    int[] slots = timeline.slots();
    List<Locking> channels =
        evidence
            .job()
            .map(
                evidence.size(),
                c -> locking(byTrial(evidence.traces().values()[c], timeline, slots)));
    if (Arrays.stream(evidence.model().blocks().condition())
        .anyMatch(
            c ->
                overall(byTrial(evidence.traces().values()[c], timeline, slots)).share()
                    > STIMULUS)) {
      return List.of();
    }
    Comparator<Locking> clearest =
        Comparator.comparingDouble(Locking::pValue).reversed().thenComparingDouble(Locking::share);
    Function<Node, Locking> ofBlock =
        block ->
            Arrays.stream(block.channels()).mapToObj(channels::get).max(clearest).orElseThrow();
    List<Node> ranked =
        blocks.stream().sorted(Comparator.comparing(ofBlock, clearest.reversed())).toList();
    Locking second = ofBlock.apply(ranked.get(1));
    String subject = ranked.get(0).name() + " and " + ranked.get(1).name();
    return List.of(
        Diagnostic.tested(
            Check.TRIAL_LOCKED,
            subject,
            second.share(),
            evidence.size() * second.pValue(),
            second.share() > HARMFUL,
            Message.of(
                "Part of the signal is the same in every trial, most clearly in ",
                subject,
                ", as a response to a stimulus is. That makes false links in both directions,"
                    + " robust ones too. Give ",
                OptionName.REMOVE_TRIAL_MEAN,
                ".")));
  }

  /** The first trials, each on the common clock, with 0 where it has no sample. */
  private static double[][] byTrial(double[] trace, Timeline timeline, int[] slots) {
    int count = Math.min(MOST_TRIALS, timeline.repeatCount());
    double[][] trials = new double[count][Arrays.stream(slots).max().orElseThrow() + 1];
    int trial = 0;
    for (int t = 0; t < trace.length; t++) {
      trial += t > 0 && timeline.repeats()[t] != timeline.repeats()[t - 1] ? 1 : 0;
      if (trial < count) {
        trials[trial][slots[t]] = trace[t];
      }
    }
    return trials;
  }

  private static Locking locking(double[][] trials) {
    Locking overall = overall(trials);
    Locking line = line(trials);
    return overall.pValue() <= line.pValue() ? overall : line;
  }

  /**
   * A weak locked rhythm hides beside a strong free one. By chance its share is Beta(1, trials −
   * 1).
   */
  private static Locking line(double[][] trials) {
    int length = trials[0].length;
    if (length < SHORTEST_FOR_LINES) {
      return new Locking(0, 1);
    }
    Fft fft = new Fft(length, 1);
    double[] re = new double[length / 2];
    double[] im = new double[re.length];
    double[] sumRe = new double[re.length];
    double[] sumIm = new double[re.length];
    double[] power = new double[re.length];
    for (double[] trial : trials) {
      fft.forward(trial, 0, 1, re, im);
      Dense.addScaled(sumRe, 1, re, 0, re.length);
      Dense.addScaled(sumIm, 1, im, 0, im.length);
      Arrays.setAll(power, f -> power[f] + re[f] * re[f] + im[f] * im[f]);
    }
    double share =
        IntStream.range(2, re.length)
            .filter(f -> power[f] > 0)
            .mapToDouble(
                f ->
                    Math.min(
                        1, (sumRe[f] * sumRe[f] + sumIm[f] * sumIm[f]) / trials.length / power[f]))
            .max()
            .orElse(0);
    return new Locking(share, re.length * Math.pow(1 - share, trials.length - 1.0));
  }

  /** Unrelated trials have products of either sign, however slowly each one changes. */
  private static Locking overall(double[][] trials) {
    double[][] products = Dense.multiply(trials, Dense.transpose(trials));
    double own = 0;
    double across = 0;
    double squares = 0;
    for (int a = 0; a < trials.length; a++) {
      own += products[a][a];
      for (int b = 0; b < a; b++) {
        across += products[a][b];
        squares += products[a][b] * products[a][b];
      }
    }
    return squares > 0
        ? new Locking(
            2 * across / (trials.length - 1) / own,
            Tails.normal(Math.max(0, across / Math.sqrt(squares))) / 2)
        : new Locking(0, 1);
  }
}
