package org.blockgc;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.blockgc.data.BlockGcException;
import org.blockgc.internal.compare.CompareOptions;
import org.blockgc.internal.fit.FitOptions;
import org.blockgc.internal.measure.MeasureOptions;
import org.blockgc.internal.option.Declared;
import org.blockgc.internal.option.Words;
import org.blockgc.internal.prepare.PrepareOptions;
import org.blockgc.internal.read.ReadOptions;
import org.blockgc.internal.run.RunOptions;
import org.blockgc.internal.significance.TestOptions;
import org.blockgc.internal.simulate.SimulateOptions;
import org.blockgc.options.Option;
import org.blockgc.options.Step;

/**
 * Every option, as declared by the step that reads it. Front ends build their fields from this
 * list.
 */
public final class Options {
  private static final List<Declared<?>> DECLARED =
      Stream.<List<Declared<?>>>of(
              ReadOptions.ALL,
              List.of(RunOptions.RATE),
              PrepareOptions.ALL,
              FitOptions.ALL,
              MeasureOptions.ALL,
              TestOptions.ALL,
              CompareOptions.ALL,
              SimulateOptions.ALL,
              List.of(RunOptions.SEED, RunOptions.THREADS))
          .flatMap(List::stream)
          .toList();

  /** What other tools call an option, which no nearness of spelling would find. */
  private static final Map<String, String> OTHER_NAMES =
      Map.of(
          "fps", "rate",
          "fs", "rate",
          "hz", "rate",
          "framerate", "rate",
          "samplingrate", "rate",
          "groups", "blocks",
          "calcium", "preset",
          "shuffles", "surrogates",
          "permutations", "surrogates");

  private Options() {}

  /** All the options, in the order of their steps. */
  public static List<Option> all() {
    return List.copyOf(DECLARED);
  }

  /** The options that any of these steps reads. */
  public static List<Option> of(Step... steps) {
    return all().stream()
        .filter(option -> !Collections.disjoint(option.steps(), List.of(steps)))
        .toList();
  }

  /** The option of this name, without dashes in front. */
  public static Option named(String name) {
    return declared(name);
  }

  static Declared<?> declared(String name) {
    return DECLARED.stream()
        .filter(option -> option.name().equals(name))
        .findFirst()
        .orElseThrow(
            () ->
                new BlockGcException(
                    "There is no option '"
                        + name
                        + "'. The nearest is '"
                        + nearest(name).name()
                        + "'."));
  }

  /** The option that a name most likely means: its own, if it has one. */
  public static Option nearest(String name) {
    List<String> names = DECLARED.stream().map(Option::name).toList();
    String bare = name.toLowerCase(Locale.ROOT).replaceAll("[-_ ]", "");
    return named(OTHER_NAMES.getOrDefault(bare, Words.nearest(name, names)));
  }
}
