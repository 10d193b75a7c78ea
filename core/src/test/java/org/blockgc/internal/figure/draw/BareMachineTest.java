package org.blockgc.internal.figure.draw;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Paints in a process of its own, as on a cluster node. */
class BareMachineTest {
  private static byte[] png(String text) {
    Drawing drawing = new Drawing(120, 30);
    drawing.text(text, 5, 15, Font.of(14, 0));
    return drawing.png();
  }

  /** Writes latin.png and foreign.png into the folder given. */
  public static void main(String[] arguments) throws IOException {
    Files.write(Path.of(arguments[0], "latin.png"), png("ΔF/F → cell 1"));
    Files.write(Path.of(arguments[0], "foreign.png"), png("海馬"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-Djava.awt.headless=true",
        "-Djava.awt.headless=false",
        "--limit-modules=java.base"
      })
  void withoutFontsScreenOrAwtTheBytesAreTheSameAndOtherScriptsAreBoxes(
      String flag, @TempDir Path folder) throws Exception {
    ProcessBuilder builder =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            flag,
            "-XX:TieredStopAtLevel=1",
            "-Duser.home=" + folder,
            "-cp",
            System.getProperty("java.class.path"),
            BareMachineTest.class.getName(),
            folder.toString());
    builder
        .environment()
        .put(
            "FONTCONFIG_FILE",
            Files.writeString(folder.resolve("fonts.conf"), "<fontconfig></fontconfig>")
                .toString());
    // Java2D throws for a screen that cannot be reached.
    builder.environment().put("DISPLAY", "gone");
    Process process = builder.redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    assertThat(folder.resolve("latin.png")).hasBinaryContent(png("ΔF/F → cell 1"));
    assertThat(Files.readAllBytes(folder.resolve("foreign.png"))).isNotEqualTo(png(""));
  }
}
