package org.blockgc.internal.diagnose;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.blockgc.data.Message;
import org.blockgc.internal.option.OptionName;
import org.blockgc.internal.option.Words;

/** Whether the residuals are independent at lag 0: Kendall's τ, on the most correlated pairs. */
final class Independence {

  private static final int CANDIDATES = 8;
  private static final double BETWEEN = 0.1;

  /** Channels of one block are expected to be alike, and the harm is less. */
  private static final double WITHIN = 0.2;

  private Independence() {}

  static List<Diagnostic> of(Evidence evidence) {
    int[] block = evidence.blockOfChannel();
    Strongest between = new Strongest(CANDIDATES);
    Strongest within = new Strongest(CANDIDATES);
    for (int i = 0; i < block.length; i++) {
      for (int j = i + 1; j < block.length; j++) {
        if (block[i] >= 0 && block[j] >= 0) {
          (block[i] == block[j] ? within : between).offer(i, j, evidence.correlation()[i][j]);
        }
      }
    }
    List<Diagnostic> results = new ArrayList<>();
    if (between.offered() > 0) {
      results.add(
          worst(
              evidence,
              Check.INDEPENDENCE,
              between,
              BETWEEN,
              most ->
                  Message.of(
                      evidence.grouped() ? "Blocks" : "Channels",
                      " fluctuate together within one sample ",
                      most,
                      ": a shared input, cross-talk or a link faster than the sampling, which can"
                          + " show up as false links. Give a shared input to ",
                      OptionName.CONDITION,
                      ". ",
                      SharedNoise.zeroLagAdvice(evidence))));
    }
    if (within.offered() > 0) {
      results.add(
          worst(
              evidence,
              Check.INDEPENDENCE_WITHIN_BLOCKS,
              within,
              WITHIN,
              most ->
                  Message.of(
                      "Channels of one block fluctuate together within one sample ",
                      most,
                      ". That is common and makes no false links, but it distorts the values of the"
                          + " block measures unless you use ",
                      OptionName.NOISE.with("block"),
                      ".")));
    }
    return results;
  }

  private static Diagnostic worst(
      Evidence evidence,
      Check check,
      Strongest candidates,
      double limit,
      Function<String, Message> advice) {
    double[][] residuals = evidence.residuals().values();
    Map<Integer, int[]> ranks = new HashMap<>();
    Function<Integer, int[]> ranking = c -> Kendall.ranks(residuals[c]);
    Strongest.Candidate worst = candidates.entries().get(0);
    double tau = 0;
    for (Strongest.Candidate pair : candidates.entries()) {
      evidence.job().check();
      double own =
          Kendall.tau(
              ranks.computeIfAbsent(pair.row(), ranking),
              ranks.computeIfAbsent(pair.column(), ranking));
      if (Math.abs(own) > Math.abs(tau)) {
        tau = own;
        worst = pair;
      }
    }
    double free = Math.max(2, evidence.rows() * (1 - evidence.load()));
    String subject = evidence.channel(worst.row()) + " and " + evidence.channel(worst.column());
    // Between rare spikes, ranks follow the tiny predictions; so the covariance must be there too.
    boolean large = Math.abs(tau) > limit && worst.size() > limit;
    return Diagnostic.tested(
        check,
        subject,
        tau,
        candidates.offered() * Tails.normal(Kendall.z(tau, free)),
        large,
        advice.apply("(most of all %s, Kendall's τ %s)".formatted(subject, Words.rounded(tau, 2))));
  }
}
