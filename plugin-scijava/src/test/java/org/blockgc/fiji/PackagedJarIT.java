package org.blockgc.fiji;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import org.blockgc.BlockGC;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PackagedJarIT {
  private static final Path JAR = Path.of("target", "blockgc-fiji.jar");

  private static String origin(Class<?> type) {
    return type.getProtectionDomain().getCodeSource().getLocation().getPath();
  }

  @Test
  void theseTestsRunFromTheJarBesideFijisEjml() throws ReflectiveOperationException {
    assertThat(origin(Analyze.class)).endsWith("/blockgc-fiji.jar");
    assertThat(origin(BlockGC.class)).endsWith("/blockgc-fiji.jar");
    assertThat(Class.forName("org.ejml.EjmlVersion").getField("VERSION").get(null))
        .isEqualTo("0.41");
  }

  @Test
  void nothingInTheJarCanClashWithFiji() throws IOException {
    try (JarFile jar = new JarFile(JAR.toFile())) {
      List<String> names =
          jar.stream().map(JarEntry::getName).filter(name -> !name.endsWith("/")).toList();
      assertThat(
              names.stream()
                  .filter(name -> name.endsWith(".class") && !name.startsWith("org/blockgc/")))
          .isEmpty();
      assertThat(names)
          .filteredOn(name -> name.startsWith("META-INF/services/"))
          .allMatch(name -> name.startsWith("META-INF/services/org.blockgc."));
      assertThat(names).contains("META-INF/blockgc/LICENSE", "META-INF/blockgc/THIRD-PARTY.txt");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"ophys.nwb", "book.xlsx"})
  void theRelocatedReadersWork(String file) {
    Path sample = Path.of("..", "core", "src", "test", "resources", "inputs", file);
    assertThat(new BlockGC().read(sample).channels()).hasSizeGreaterThan(1);
  }

  @Test
  void macrosFindTheCommandsUnderTheseNames() {
    assertThat(Host.commands())
        .containsOnlyKeys(
            "Analyze",
            "Open Example",
            "Extract Traces",
            "Fit VAR",
            "Block Measures",
            "Surrogate Test",
            "Save Report",
            "Save VAR Model",
            "Open VAR Model",
            "Group Summary",
            "Simulate Traces");
  }
}
