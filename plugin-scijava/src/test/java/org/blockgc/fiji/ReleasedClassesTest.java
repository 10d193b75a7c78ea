package org.blockgc.fiji;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.scijava.command.Command;
import org.scijava.plugin.Plugin;

/**
 * Scripts run a command by its class. The names are text here, so that no renaming follows them.
 */
class ReleasedClassesTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "Analyze",
        "BlockMeasures",
        "ExtractTraces",
        "FitVar",
        "GroupSummary",
        "OpenExample",
        "OpenModel",
        "SaveModel",
        "SaveReport",
        "SimulateTraces",
        "SurrogateTest"
      })
  void aReleasedCommandKeepsItsClass(String name) throws ClassNotFoundException {
    Class<?> command = Class.forName("org.blockgc.fiji." + name);
    assertThat(command).isPublic().isAssignableTo(Command.class).hasAnnotation(Plugin.class);
    assertThat(command.getConstructors())
        .anyMatch(constructor -> constructor.getParameterCount() == 0);
  }
}
