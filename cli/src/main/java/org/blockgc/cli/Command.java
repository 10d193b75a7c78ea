package org.blockgc.cli;

import java.util.List;
import java.util.function.ToIntFunction;
import org.blockgc.Options;
import org.blockgc.Settings;
import org.blockgc.options.Option;
import org.blockgc.options.Step;

/**
 * A command, as help shows it and as it runs.
 *
 * @param summary a line for the list of commands
 * @param description what it writes, and what else to know
 * @param steps its steps, which group its options
 * @param options those of the core that it reads
 * @param start its defaults
 * @param examples what follows the command's name
 * @param action gives the exit status
 */
record Command(
    String name,
    String summary,
    String description,
    List<Operand> operands,
    List<Step> steps,
    List<Option> options,
    Settings start,
    List<String> examples,
    ToIntFunction<Invocation> action) {

  /** A command that reads all the options of its steps. */
  Command(
      String name,
      String summary,
      String description,
      List<Operand> operands,
      List<Step> steps,
      Settings start,
      List<String> examples,
      ToIntFunction<Invocation> action) {
    this(
        name,
        summary,
        description,
        operands,
        steps,
        Options.of(steps.toArray(Step[]::new)),
        start,
        examples,
        action);
  }

  /** An argument that is not an option. One that repeats stands for one or more. */
  record Operand(String name, boolean repeats, String help) {
    String label() {
      return repeats ? name + "..." : name;
    }
  }
}
