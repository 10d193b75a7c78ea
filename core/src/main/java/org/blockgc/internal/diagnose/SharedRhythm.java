package org.blockgc.internal.diagnose;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.blockgc.data.Message;
import org.blockgc.internal.model.Node;
import org.blockgc.internal.option.OptionName;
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
    Periodogram periodogram = Periodogram.hann(length);
    int padded = periodogram.padded();
    List<double[]> prominence =
        evidence
            .job()
            .map(
                evidence.size(),
                c ->
                    prominence(
                        periodogram.power(
                            evidence.traces().values()[c], evidence.traces().trials()),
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
            Check.SHARED_RHYTHM,
            shared < PROMINENCE ? Diagnostic.ALL : frequency,
            shared,
            shared < PROMINENCE,
            Message.of(
                Words.list(carriers),
                " share a steady rhythm at ",
                frequency,
                ", such as mains hum or a periodic stimulus. A shared signal makes blocks seem to"
                    + " drive each other. Subtract it from the traces, or give a channel that"
                    + " records it to ",
                OptionName.CONDITION,
                ".")));
  }

  private static double largest(List<double[]> prominence, int[] channels, int bin) {
    double largest = 0;
    for (int c : channels) {
      largest = Math.max(largest, prominence.get(c)[bin]);
    }
    return largest;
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
