package org.blockgc.internal.significance;

import java.util.Arrays;
import java.util.Optional;
import org.blockgc.internal.measure.MeasureDescription;
import org.blockgc.internal.measure.Measures;
import org.blockgc.internal.surrogate.NullDescription;
import org.blockgc.internal.surrogate.Nulls;
import org.blockgc.options.Measure;
import org.blockgc.options.Noise;
import org.blockgc.options.Null;

/**
 * Where a link's p-value came from.
 *
 * @param kind the null
 * @param fittedTail whether the value lay beyond the draws, so that their {@link Tail} was fitted
 * @param provedBy the other measure whose test the link took, if it did
 */
public record NullUsed(
    NullDescription kind, boolean fittedTail, Optional<MeasureDescription> provedBy) {
  NullUsed(NullDescription kind) {
    this(kind, false, Optional.empty());
  }

  /** A null's own test, by the name that the tables give it. */
  public static NullUsed named(String name) {
    return Arrays.stream(Null.values())
        .filter(choice -> choice.toString().equals(name))
        .findFirst()
        .map(
            choice ->
                switch (choice) {
                  case ANALYTIC -> AnalyticTest.NULL;
                  case WALD -> WaldTest.NULL;
                  default ->
                      new NullUsed(
                          Nulls.of(
                              choice, Measures.of(Measure.BPDC).description(), Noise.DIAGONAL));
                })
        .orElseThrow();
  }

  /** As the tables spell it, such as {@code wild+tail (bpdc)}. */
  public String text() {
    return kind.name()
        + (fittedTail ? "+tail" : "")
        + provedBy.map(measure -> " (" + measure.name() + ")").orElse("");
  }
}
