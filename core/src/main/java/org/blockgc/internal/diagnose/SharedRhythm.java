package org.blockgc.internal.diagnose;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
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
    List<double[]> powers =
        periodogram.powers(evidence.traces().values(), evidence.traces().trials(), evidence.job());
    double stretch = (double) padded / length;
    List<double[]> byBlock =
        evidence
            .job()
            .map(blocks.size(), b -> prominence(powers, blocks.get(b).channels(), stretch));
    double[] known = prominence(powers, evidence.model().blocks().condition(), stretch);
    double[] first = new double[known.length];
    double[] second = new double[known.length];
    byBlock.forEach(own -> keepTwoLargest(own, first, second));
    int peak = 0;
    double shared = 0;
    for (int bin = 0; bin < known.length; bin++) {
      if (second[bin] > shared && known[bin] < PROMINENCE) {
        shared = second[bin];
        peak = bin;
      }
    }
    int bin = peak;
    List<String> carriers =
        IntStream.range(0, blocks.size())
            .filter(b -> byBlock.get(b)[bin] >= PROMINENCE)
            .mapToObj(b -> blocks.get(b).name())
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

  private static void keepTwoLargest(double[] values, double[] first, double[] second) {
    for (int bin = 0; bin < values.length; bin++) {
      second[bin] = Math.max(second[bin], Math.min(first[bin], values[bin]));
      first[bin] = Math.max(first[bin], values[bin]);
    }
  }

  /** How far each bin stands above its flanks, in the channel where it stands highest. */
  private static double[] prominence(List<double[]> powers, int[] channels, double stretch) {
    int near = (int) Math.ceil(NEAR * stretch);
    int far = (int) Math.ceil(FAR * stretch);
    double[] prominence = new double[powers.get(0).length];
    for (int c : channels) {
      double[] power = powers.get(c);
      for (int bin = far + 1; bin < power.length - far; bin++) {
        double flanks = 0;
        for (int offset = near; offset <= far; offset++) {
          flanks += power[bin - offset] + power[bin + offset];
        }
        prominence[bin] =
            Math.max(prominence[bin], flanks > 0 ? power[bin] / flanks * 2 * (far - near + 1) : 0);
      }
    }
    return prominence;
  }
}
