package org.blockgc.internal.diagnose;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.blockgc.internal.kernel.Fft;
import org.blockgc.internal.model.Node;
import org.blockgc.internal.model.Series;
import org.blockgc.internal.option.Words;

/**
 * Whether several blocks carry one pure tone, such as mains hum or a periodic stimulus. Each
 * block's copy helps to predict the others', so they all seem linked.
 */
final class SharedRhythm {
  /** In shorter stretches, a sharp rhythm of the process itself looks like a tone. */
  private static final int SHORTEST = 500;

  /** Longer traces are cut into stretches of this length, whose spectra are summed. */
  private static final int LONGEST = 4096;

  private static final double PROMINENCE = 40;

  /** A peak is compared with these bins on either side, clear of the Hann window's main lobe. */
  private static final int NEAR = 3;

  private static final int FAR = 8;

  private SharedRhythm() {}

  static List<Diagnostic> of(Evidence evidence) {
    int length = Math.min(LONGEST, Arrays.stream(evidence.traces().trials()).max().orElse(0));
    List<Node> blocks = evidence.model().blocks().nodes();
    if (length < SHORTEST || blocks.size() < 2) {
      return List.of();
    }
    int padded = Integer.highestOneBit(2 * length - 1);
    double[] taper = new double[length];
    Arrays.setAll(taper, t -> 1 - Math.cos(2 * Math.PI * (t + 0.5) / length));
    Fft plan = new Fft(padded, 1);
    List<double[]> prominence =
        evidence
            .job()
            .map(
                evidence.size(),
                c ->
                    prominence(
                        power(evidence.traces(), c, taper, plan.copy(), padded),
                        (double) padded / length));

    int peak = 0;
    double shared = 0;
    for (int bin = 0; bin < padded / 2; bin++) {
      double first = 0;
      double second = 0;
      for (Node block : blocks) {
        double own = largest(prominence, block.channels(), bin);
        second = Math.max(second, Math.min(first, own));
        first = Math.max(first, own);
      }
      if (second > shared
          && largest(prominence, evidence.model().blocks().condition(), bin) < PROMINENCE) {
        shared = second;
        peak = bin;
      }
    }
    int bin = peak;
    List<String> carriers =
        blocks.stream()
            .filter(block -> largest(prominence, block.channels(), bin) >= PROMINENCE)
            .map(Node::name)
            .toList();
    OptionalDouble rate = evidence.model().rate();
    String frequency =
        Words.rounded(rate.orElse(1) * peak / padded)
            + (rate.isPresent() ? " Hz" : " cycles per sample");
    return List.of(
        Diagnostic.judged(
            "shared-rhythm",
            shared < PROMINENCE ? Diagnostic.ALL : frequency,
            shared,
            shared < PROMINENCE,
            Words.list(carriers)
                + " share a steady rhythm at "
                + frequency
                + ", such as mains hum or a periodic stimulus. A shared signal makes blocks seem to"
                + " drive each other. Subtract it from the traces, or give a channel that records"
                + " it to --condition."));
  }

  private static double largest(List<double[]> prominence, int[] channels, int bin) {
    double largest = 0;
    for (int c : channels) {
      largest = Math.max(largest, prominence.get(c)[bin]);
    }
    return largest;
  }

  /** Summed over the whole stretches of every trial. */
  private static double[] power(Series traces, int channel, double[] taper, Fft fft, int padded) {
    double[] trace = traces.values()[channel];
    double[] power = new double[padded / 2];
    double[] work = new double[padded];
    double[] re = new double[power.length];
    double[] im = new double[power.length];
    int start = 0;
    for (int trial : traces.trials()) {
      for (int from = start; from + taper.length <= start + trial; from += taper.length) {

        for (int t = 0; t < taper.length; t++) {
          work[t] = taper[t] * trace[from + t];
        }
        fft.forward(work, 0, 1, re, im);
        for (int bin = 1; bin < power.length; bin++) {
          power[bin] += re[bin] * re[bin] + im[bin] * im[bin];
        }
      }
      start += trial;
    }
    return power;
  }

  private static double[] prominence(double[] power, double stretch) {
    int near = (int) Math.ceil(NEAR * stretch);
    int far = (int) Math.ceil(FAR * stretch);
    double[] prominence = new double[power.length];
    for (int bin = far + 1; bin < power.length - far; bin++) {
      double flanks = 0;
      for (int offset = near; offset <= far; offset++) {
        flanks += power[bin - offset] + power[bin + offset];
      }
      prominence[bin] = flanks > 0 ? power[bin] / flanks * 2 * (far - near + 1) : 0;
    }
    return prominence;
  }
}
