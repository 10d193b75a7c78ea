package org.blockgc;

import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.blockgc.data.BlockGcException;
import org.blockgc.internal.fit.FitOptions;
import org.blockgc.internal.measure.MeasureOptions;
import org.blockgc.internal.option.Declared;
import org.blockgc.internal.option.Words;
import org.blockgc.internal.prepare.PrepareOptions;
import org.blockgc.internal.read.ReadOptions;
import org.blockgc.internal.run.RunOptions;
import org.blockgc.internal.simulate.SimulateOptions;
import org.blockgc.internal.test.TestOptions;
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
              SimulateOptions.ALL,
              List.of(RunOptions.SEED, RunOptions.THREADS))
          .flatMap(List::stream)
          .toList();

  private Options() {}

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
                        + Words.nearest(name, DECLARED.stream().map(Option::name).toList())
                        + "'."));
  }
}
