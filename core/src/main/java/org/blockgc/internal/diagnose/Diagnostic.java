package org.blockgc.internal.diagnose;

import java.util.Comparator;
import java.util.List;
import org.blockgc.data.Message;
import org.blockgc.data.Notice;

/**
 * One check of a model.
 *
 * @param check its name, such as "whiteness"
 * @param subject the channel or pair that it is about, or "all"
 * @param statistic NaN if there is none
 * @param pValue NaN if there is none; corrected where the subject is the worst of many
 * @param passed whether the model passed
 * @param advice if it failed: what that means and what to do; else empty
 */
public record Diagnostic(
    String check, String subject, double statistic, double pValue, boolean passed, Message advice) {
  static final String ALL = "all";

  /** Several tests share one chance of a false alarm, so each gets a small part of it. */
  static final double ALPHA = 0.005;

  /** A check without a p-value. */
  static Diagnostic judged(
      Check check, String subject, double statistic, boolean passed, Message advice) {
    return new Diagnostic(
        check.spelled(), subject, statistic, Double.NaN, passed, passed ? Message.EMPTY : advice);
  }

  /**
   * A test that fails only if the departure is both significant and large: a long recording makes
   * the slightest one significant.
   */
  static Diagnostic tested(
      Check check, String subject, double statistic, double pValue, boolean large, Message advice) {
    boolean failed = large && pValue < ALPHA;
    return new Diagnostic(
        check.spelled(),
        subject,
        statistic,
        Math.min(1, pValue),
        !failed,
        failed ? advice : Message.EMPTY);
  }

  boolean is(Check kind) {
    return check.equals(kind.spelled());
  }

  /** What the check asks, in plain words; empty for one that only another release knows. */
  public String question() {
    return Check.named(check).map(Check::question).orElse("");
  }

  private Notice.Gravity gravity() {
    return Check.named(check).map(Check::gravity).orElse(Notice.Gravity.USUAL);
  }

  /** The warnings of those that failed, the gravest first. */
  public static List<Notice> warnings(List<Diagnostic> diagnostics) {
    return diagnostics.stream()
        .filter(diagnostic -> !diagnostic.passed)
        .sorted(
            Comparator.comparing(Diagnostic::gravity)
                .thenComparing(d -> Check.named(d.check).map(Check::rank).orElse(0)))
        .map(d -> new Notice(true, d.advice, d.gravity()))
        .toList();
  }

  /** This check as it stands for measures that noise shared inside a block does not distort. */
  public Diagnostic allowingBlockNoise() {
    return is(Check.INDEPENDENCE_WITHIN_BLOCKS)
        ? new Diagnostic(check, subject, statistic, pValue, true, Message.EMPTY)
        : this;
  }
}
