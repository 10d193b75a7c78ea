package org.blockgc;

import java.time.Duration;
import java.util.Optional;
import java.util.stream.Stream;
import org.blockgc.data.Recording;
import org.blockgc.internal.option.OptionName;
import org.blockgc.internal.prepare.PrepareOptions;

/** A rough idea, before it starts, of how long an analysis will take. */
public final class ExpectedTime {
  private static final double EPOCHS_FACTOR = 2.5;
  private static final int COMPONENTS_OF_A_BLOCK = 4;

  private ExpectedTime() {}

  /**
   * For {@link BlockGC#analyze} on a two-core machine, from the sizes alone.
   *
   * @param prepared what {@link BlockGC#prepare} gave
   * @return empty for choices whose cost shows only once they run
   */
  public static Optional<Duration> of(Recording prepared, Settings settings) {
    if (Stream.of(
            OptionName.NULL,
            OptionName.MEASURES,
            OptionName.WINDOW,
            OptionName.CONFIDENCE,
            OptionName.MEDIATION)
        .anyMatch(settings::has)) {
      return Optional.empty();
    }
    double channels = prepared.channels().size();
    double samples = prepared.samples();
    double modelled = modelled(prepared, settings);
    double preparing = 2e-6 * channels * samples;
    double testing = modelled * modelled * (2e-4 + 1.5e-8 * samples);
    double seconds =
        1 + preparing + testing * (settings.has(OptionName.EPOCHS) ? EPOCHS_FACTOR : 1);
    return Optional.of(Duration.ofMillis(Math.round(1000 * seconds)));
  }

  /** The calcium preset reduces large blocks to a few components. */
  private static int modelled(Recording prepared, Settings settings) {
    boolean reduced =
        PrepareOptions.calcium(settings.values()) && !settings.has(OptionName.COMPONENTS);
    int dropped =
        prepared.blocks().values().stream()
            .mapToInt(cells -> Math.max(0, cells.size() - COMPONENTS_OF_A_BLOCK))
            .sum();
    return prepared.channels().size() - (reduced ? dropped : 0);
  }
}
