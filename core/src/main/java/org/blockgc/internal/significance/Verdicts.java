package org.blockgc.internal.significance;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.blockgc.internal.measure.Curve;
import org.blockgc.internal.model.Pair;
import org.blockgc.options.Correction;
import org.jspecify.annotations.Nullable;

/** The outcomes of all the tests, with their corrections. */
final class Verdicts {
  /** A coupling and its reverse are one test. */
  record Key(String measure, int window, Pair pair) {
    static Key of(Curve curve) {
      return new Key(
          curve.measure().name(),
          curve.window(),
          curve.measure().hypothesis().directed() ? curve.pair() : curve.pair().unordered());
    }
  }

  /** A curve's outcome, and its q-value in each band. */
  record Verdict(Outcome outcome, double[] qValues) {}

  /** An uncorrected p-value below this share of α is no close call. */
  private static final double CLEAR = 0.25;

  private final double alpha;
  private final Correction correction;
  private final Map<Key, Verdict> verdicts = new HashMap<>();

  Verdicts(double alpha, Correction correction) {
    this.alpha = alpha;
    this.correction = correction;
  }

  /** Corrects the outcomes of a family's curves together. */
  void add(List<Curve> family, List<Outcome> outcomes) {
    double[] q =
        QValues.of(
            correction,
            outcomes.stream()
                .flatMap(outcome -> outcome.bands().stream())
                .mapToDouble(Outcome.InBand::pValue)
                .toArray());
    int bands = q.length / family.size();
    for (int i = 0; i < family.size(); i++) {
      verdicts.put(
          Key.of(family.get(i)),
          new Verdict(outcomes.get(i), Arrays.copyOfRange(q, i * bands, (i + 1) * bands)));
    }
  }

  /**
   * Makes each link that is significant in the stronger family significant in the weaker. A direct
   * link is a path, so whatever rejects "no direct link" rejects "no path" too, and the weaker
   * takes that test. Without a correction, two chances at α would raise its level; there a close
   * call is settled the other way, as in closed testing, and is significant in neither.
   */
  void imply(Family stronger, Family weaker) {
    for (Curve curve : weaker.curves()) {
      Key strongerKey = new Key(stronger.measure().name(), curve.window(), curve.pair());
      Verdict proof = verdicts.get(strongerKey);
      Verdict own = of(curve);
      for (int b = 0; proof != null && own != null && b < own.qValues.length; b++) {
        if (!significant(proof.qValues[b]) || significant(own.qValues[b])) {
          continue;
        }
        if (correction == Correction.NONE && proof.qValues[b] > CLEAR * alpha) {
          proof.qValues[b] = own.qValues[b];
        } else {
          own.qValues[b] = proof.qValues[b];
          own =
              new Verdict(own.outcome.provedBy(proof.outcome, b, stronger.measure()), own.qValues);
          verdicts.put(Key.of(curve), own);
        }
      }
    }
  }

  /** Null if the curve was not tested. */
  @Nullable Verdict of(Curve curve) {
    return verdicts.get(Key.of(curve));
  }

  boolean significant(double q) {
    return q <= alpha * (1 + 1e-12);
  }

  /** In any band. */
  boolean significant(@Nullable Verdict verdict) {
    return verdict != null && Arrays.stream(verdict.qValues).anyMatch(this::significant);
  }
}
