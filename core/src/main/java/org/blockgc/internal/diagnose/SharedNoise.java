package org.blockgc.internal.diagnose;

import java.util.Arrays;
import java.util.List;
import org.blockgc.data.Message;
import org.blockgc.internal.kernel.Cholesky;
import org.blockgc.internal.kernel.Dense;
import org.blockgc.internal.option.OptionName;
import org.blockgc.internal.option.Words;
import org.blockgc.internal.prepare.PrepareOptions;
import org.blockgc.options.Preset;

/**
 * Whether one source of noise runs through many blocks, as neuropil, flicker or a common reference
 * do. It can be too weak to stand out in any one pair, and still create links between all.
 *
 * <p>The statistic is the residual correlation that the strongest such source gives a typical pair
 * of channels in different blocks, beyond what the conditioning channels explain.
 */
final class SharedNoise {
  private static final double HARMFUL = 0.04;
  private static final double OVERWHELMING = 0.3;
  private static final int STEPS = 60;

  private SharedNoise() {}

  static List<Diagnostic> of(Evidence evidence) {
    int[] block = evidence.blockOfChannel();
    int[] members = evidence.members();
    double[][] between = givenCondition(evidence, members);
    double[][] pattern = new double[members.length][members.length];
    for (int i = 0; i < members.length; i++) {
      for (int j = 0; j < members.length; j++) {
        pattern[i][j] = block[members[i]] == block[members[j]] ? 0 : 1;
        between[i][j] *= pattern[i][j];
      }
    }
    double partners = largestEigenvalue(pattern);
    if (partners == 0) {
      return List.of();
    }
    double strength = largestEigenvalue(between);
    // Chance alone gives about 2·√(partners / rows), by the semicircle law, and more with few.
    double free = Math.max(2, evidence.rows() * (1 - evidence.load()));
    double chance = (2 * Math.sqrt(partners) + 1.5) / Math.sqrt(free);
    double typical = strength / partners;
    return List.of(
        Diagnostic.judged(
            Check.SHARED_NOISE,
            Diagnostic.ALL,
            typical,
            typical < HARMFUL || strength < chance,
            advice(typical, evidence)));
  }

  private static Message advice(double typical, Evidence evidence) {
    String found =
        "The %s share noise (a typical correlation of %s), which creates false links"
            .formatted(evidence.grouped() ? "blocks" : "channels", Words.rounded(typical, 2));
    if (!PrepareOptions.calcium(evidence.values())) {
      // A ridge fit has no robust links to point to.
      return Message.of(
          found,
          evidence.model().ridge() > 0 ? "." : ", though fewer among the robust ones.",
          " Record it, as a background ROI or a reference, and give that to ",
          OptionName.CONDITION,
          "; for fluorescence, use ",
          OptionName.PRESET.with(Preset.CALCIUM),
          ".");
    }
    return typical < OVERWHELMING
        ? Message.of(
            found,
            ". It outlasts the calcium preset, so it may be a common input, overlapping ROIs or"
                + " uneven neuropil. Give a stimulus or a background ROI to ",
            OptionName.CONDITION,
            ".")
        : Message.of(
            found,
            ", robust ones too: the cells fire together within a frame, as in network bursts,"
                + " so directions cannot be told at this rate. ",
            zeroLagAdvice(evidence));
  }

  static Message zeroLagAdvice(Evidence evidence) {
    return PrepareOptions.calcium(evidence.values())
        ? Message.of("The zero-lag links show which pairs are coupled within a frame.")
        : Message.of(
            OptionName.ZERO_LAG.with("on"), " lists the pairs that are coupled within a sample.");
  }

  /** The covariance of the standardised residuals that the conditioning channels' leave. */
  private static double[][] givenCondition(Evidence evidence, int[] members) {
    double[][] all = evidence.correlation();
    double[][] own = Dense.select(all, members, members);
    int[] condition = evidence.model().blocks().condition();
    Cholesky known = Cholesky.of(Dense.select(all, condition, condition));
    if (condition.length == 0 || !known.complete()) {
      return own;
    }
    double[][] half = known.forward(Dense.select(all, condition, members));
    return Dense.sum(own, -1, Dense.multiply(Dense.transpose(half), half));
  }

  /** In size, of a symmetric matrix, by power iteration from a start that favours no pattern. */
  private static double largestEigenvalue(double[][] matrix) {
    double[] vector = new double[matrix.length];
    Arrays.setAll(vector, i -> 0.5 + StrictMath.sin(i + 1));
    double length = Math.sqrt(Dense.dot(vector, vector));
    for (int step = 0; step < STEPS && length > 0; step++) {
      double[] next = new double[vector.length];
      for (int i = 0; i < next.length; i++) {
        next[i] = Dense.dot(matrix[i], vector) / length;
      }
      vector = next;
      length = Math.sqrt(Dense.dot(vector, vector));
    }
    return length;
  }
}
