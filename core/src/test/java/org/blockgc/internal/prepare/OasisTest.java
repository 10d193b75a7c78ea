package org.blockgc.internal.prepare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.blockgc.internal.prepare.Draft.Span;
import org.blockgc.internal.run.Job;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OasisTest {
  /** The Karush-Kuhn-Tucker conditions, which only the minimum of a convex problem meets. */
  @Property(tries = 100, seed = "1")
  void findsTheExactMinimumInEachTrial(
      @ForAll long seed,
      @ForAll @DoubleRange(min = 0.1, max = 0.99) double decay,
      @ForAll @DoubleRange(max = 3) double penalty) {
    double[] y = new Random(seed).doubles(80, -1, 2).toArray();
    List<Span> trials = List.of(new Span(0, 50), new Span(50, 51), new Span(51, 80));
    double[] calcium = new double[y.length];
    new Oasis(trials).fit(y, 0.2, decay, penalty, calcium);
    assertThat(new Oasis(trials).mean(y, 0.2, decay, penalty))
        .isCloseTo(Samples.mean(calcium), within(1e-12));
    for (Span trial : trials) {
      double pull = 0;
      for (int t = trial.to() - 1; t >= trial.from(); t--) {
        pull = decay * pull + y[t] - 0.2 - calcium[t];
        double event = calcium[t] - (t > trial.from() ? decay * calcium[t - 1] : 0);
        assertThat(event).isGreaterThan(-1e-9);
        assertThat(pull).isLessThan(penalty + 1e-9);
        assertThat(event * (penalty - pull)).isCloseTo(0, within(1e-9));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"0.6, 0.1", "0.9, 0.25", "0.97, 0.5", "0.9, 1"})
  void estimatesDecayAndNoise(double decay, double noise) {
    Random random = new Random(3);
    double[] y = new double[20_000];
    double calcium = 0;
    for (int t = 0; t < y.length; t++) {
      calcium = decay * calcium + (random.nextDouble() < 0.03 ? 1 : 0);
      y[t] = 5 + calcium + noise * random.nextGaussian();
    }
    Kinetics found = Kinetics.of(List.of(y), List.of(new Span(0, y.length)), Job.serial()).get(0);
    assertThat(found.decay()).isCloseTo(decay, within(0.04));
    assertThat(found.noise() / noise).isBetween(0.9, 1.1);
  }
}
