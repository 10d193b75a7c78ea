package org.blockgc.internal.diagnose;

import static org.blockgc.data.Notice.Gravity.GRAVE;
import static org.blockgc.data.Notice.Gravity.MINOR;
import static org.blockgc.data.Notice.Gravity.USUAL;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.blockgc.data.Notice.Gravity;
import org.blockgc.internal.option.Words;

/** The checks, in the order of their table. A new one needs a line here. */
@SuppressWarnings("ImmutableEnumChecker")
enum Check {
  STABILITY(GRAVE, 3, "Does activity die down, and not grow or drift?", Persistence::of),
  WHITENESS(USUAL, 9, "Has the model caught all that the past predicts?", Whiteness::of),
  CHANNEL_WHITENESS(USUAL, 10, "Has the model caught all that predicts each channel?"),
  LATE_LINKS(USUAL, 6, "Does the model look back as far as the links reach?"),
  INDEPENDENCE(
      USUAL, 8, "Is the noise of different blocks unrelated within a sample?", Independence::of),
  INDEPENDENCE_WITHIN_BLOCKS(
      MINOR, 3, "Is noise that a block's channels share absent, or allowed for?"),
  SHARED_NOISE(USUAL, 1, "Are the blocks free of noise that they share?", SharedNoise::of),
  NORMALITY(MINOR, 4, "Is the noise free of large outliers?", Normality::of),
  STATIONARITY_MEAN(USUAL, 4, "Is the level the same in both halves?", Stationarity::of),
  STATIONARITY_VARIANCE(MINOR, 2, "Is the activity as large in both halves?"),
  STATIONARITY_COEFFICIENTS(MINOR, 1, "Are the links the same in both halves?"),
  SHARED_RHYTHM(
      USUAL, 2, "Are the channels free of a steady rhythm that they share?", SharedRhythm::of),
  TRIAL_LOCKED(
      GRAVE, 2, "Are the trials free of a response that they all share?", TrialLocking::of),
  FILTERING(GRAVE, 1, "Are the traces free of a filter that smears their timing?", Filtering::of),
  BURSTS(USUAL, 5, "Is the order safe from bursts of activity?", Bursts::of),
  SAMPLES_PER_COEFFICIENT(USUAL, 7, "Is the recording long enough for the model?", Complexity::of),
  ORDER(MINOR, 5, "Did the search for the order go far enough?"),
  BLOCK_SIZE(USUAL, 3, "Are the blocks small enough for their links to show?");

  private final Gravity gravity;
  private final int rank;
  private final String question;
  private final Function<Evidence, List<Diagnostic>> method;

  /**
   * Declares a check.
   *
   * @param rank its warning's place among those as grave: one that can cause another's failure
   *     comes first
   * @param question what it asks, for a biologist, so that passing means yes
   * @param method gives no diagnostic where the check does not apply
   */
  Check(Gravity gravity, int rank, String question, Function<Evidence, List<Diagnostic>> method) {
    this.gravity = gravity;
    this.rank = rank;
    this.question = question;
    this.method = method;
  }

  /** One that the method above it makes too, from the same sums. */
  Check(Gravity gravity, int rank, String question) {
    this(gravity, rank, question, evidence -> List.of());
  }

  /** Empty for a name that only another release writes. */
  static Optional<Check> named(String name) {
    return Arrays.stream(values()).filter(check -> check.spelled().equals(name)).findFirst();
  }

  String spelled() {
    return Words.spelled(this);
  }

  Gravity gravity() {
    return gravity;
  }

  int rank() {
    return rank;
  }

  String question() {
    return question;
  }

  List<Diagnostic> run(Evidence evidence) {
    return method.apply(evidence);
  }
}
