package org.blockgc.knime.site;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.blockgc.BlockGC;
import org.blockgc.data.Column;
import org.blockgc.data.Table;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/**
 * Installs the update site into a copy of a real KNIME, and runs there the checks of {@code
 * src/test/knime}. Logs, tables and screenshots are left in {@code target/knime}.
 */
@EnabledIfSystemProperty(
    named = "knime.home",
    matches = ".+",
    disabledReason = "Needs -Dknime.home=INSTALLATION")
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class RealKnimeIT {
  private static final Path WORK = Path.of("target/knime").toAbsolutePath();
  private static final boolean RECORD = Boolean.getBoolean("knime.record");

  private static final String NEVER_LOADED_BEFORE_56 = ".*\\b(WebDialog|WebViews)\\b.*";

  private Installation knime;

  @BeforeAll
  void installAndRun() throws Exception {
    if (Files.exists(WORK)) {
      try (Stream<Path> paths = Files.walk(WORK)) {
        paths.sorted(Comparator.reverseOrder()).forEach(path -> path.toFile().delete());
      }
    }
    knime = new Installation(Path.of(System.getProperty("knime.home")), WORK);
    knime.install(Artifacts.SITE);

    Path checks = WORK.resolve("checks");
    knime.compile(
        Artifacts.files(Path.of("src/test/knime"), ".java"),
        checks,
        libraries("assertj-core", "jspecify"));
    Files.copy(libraries("assertj-core").get(0), checks.resolve("assertj.jar"));
    Files.copy(Path.of("src/test/knime/plugin.xml"), checks.resolve("plugin.xml"));
    Files.copy(
        Path.of("src/test/knime/MANIFEST.MF"),
        Files.createDirectories(checks.resolve("META-INF")).resolve("MANIFEST.MF"));
    Files.writeString(
        knime.bundleList(),
        "\norg.blockgc.checks,1.0.0," + checks.toUri() + ",4,false\n",
        StandardOpenOption.APPEND);
    knime.launch(
        "org.blockgc.checks.run",
        List.of(
            "-Dwork=" + WORK,
            "-Dexamples=" + Artifacts.EXAMPLES,
            "-Dreleased=" + Artifacts.RELEASED,
            "-Dformats=" + Artifacts.FORMATS,
            "-Drecord=" + (RECORD && !knime.hasWebDialogs()),
            "-Dlarge=" + Boolean.getBoolean("knime.large"),
            "-Xmx4g",
            "-Dswing.boldMetal=false",
            "-Ddata=" + System.getProperty("blockgc.data", "")));
  }

  /** The property makes a fit fail unless they load. */
  @Test
  void theVectorKernelsLoadWithTheirModule() throws Exception {
    Path work = WORK.resolve("vector");
    knime.launch(
        "org.blockgc.checks.run",
        List.of(
            "--add-modules=jdk.incubator.vector",
            "-Dblockgc.kernels=vector",
            "-Dwork=" + Files.createDirectories(work),
            "-Dexamples=" + Artifacts.EXAMPLES,
            "-Dreleased=" + Artifacts.RELEASED,
            "-Ddata=",
            "-Donly=example (three-steps|comparing-nulls).*"));
    assertThat(Artifacts.files(work.resolve("verdicts"), ".knwf"))
        .hasSize(2)
        .allSatisfy(verdict -> assertThat(verdict).hasContent("passed"));
    assertThat(Artifacts.files(work.resolve("cases"), ".csv"))
        .isNotEmpty()
        .allSatisfy(
            table ->
                assertThat(table).hasSameBinaryContentAs(WORK.resolve(work.relativize(table))));
  }

  private static List<Path> libraries(String... names) {
    return Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
        .map(Path::of)
        .filter(jar -> Arrays.stream(names).anyMatch(jar.getFileName().toString()::startsWith))
        .toList();
  }

  @Test
  void theDirectorInstallsTheSite() {
    assertThat(knime.bundleList()).content().contains("org.blockgc.knime," + BlockGC.version());
  }

  @Test
  void classFilesEqualThoseCompiledAgainstKnime() throws IOException {
    Path real = WORK.resolve("classes");
    List<Path> sources =
        new ArrayList<>(Artifacts.files(Path.of("../nodes/src/main/java"), ".java"));
    Map<String, byte[]> shipped = Artifacts.entries(Artifacts.BUNDLE);
    shipped.keySet().removeIf(name -> !name.endsWith(".class"));
    if (!knime.hasWebDialogs()) {
      sources.removeIf(file -> file.toString().matches(NEVER_LOADED_BEFORE_56));
      shipped.keySet().removeIf(name -> name.matches(NEVER_LOADED_BEFORE_56));
    }
    List<Path> libraries = new ArrayList<>(libraries("blockgc-core", "jspecify", "jackson-"));
    libraries.add(Artifacts.BUNDLE);
    knime.compile(sources, real, libraries);
    assertThat(Artifacts.files(real, ".class")).hasSize(shipped.size());
    shipped.forEach((name, bytes) -> assertThat(real.resolve(name)).hasBinaryContent(bytes));
    if (RECORD && knime.hasWebDialogs()) {
      Files.writeString(
          Artifacts.SIGNATURES, String.join("\n", Signatures.of(Artifacts.BUNDLE)) + "\n");
    }
  }

  @TestFactory
  Stream<DynamicTest> insideKnime() throws IOException {
    return Artifacts.files(WORK.resolve("verdicts"), "").stream()
        .map(
            file ->
                dynamicTest(
                    file.getFileName().toString(),
                    () -> {
                      String verdict = Files.readString(file);
                      Assumptions.assumeFalse(verdict.startsWith("skipped"), verdict);
                      assertThat(verdict).as(file.getFileName().toString()).isEqualTo("passed");
                    }));
  }

  /** Each case is a folder of tables from KNIME, and the command lines that must give the same. */
  @TestFactory
  Stream<DynamicTest> tablesEqualTheCommandLines() throws IOException {
    List<Path> cases = Artifacts.files(WORK.resolve("cases"), "commands.txt");
    assertThat(cases).hasSizeGreaterThanOrEqualTo(10);
    return cases.stream()
        .map(
            commands ->
                dynamicTest(
                    commands.getParent().getFileName().toString(),
                    () -> {
                      Path folder = commands.getParent();
                      for (String line : Files.readAllLines(commands)) {
                        List<String> command =
                            new ArrayList<>(
                                List.of(
                                    "-Djava.awt.headless=true",
                                    "-cp",
                                    System.getProperty("java.class.path"),
                                    "org.blockgc.cli.Main"));
                        command.addAll(List.of(line.split("\t")));
                        Installation.java(command, folder.resolve("command.log"));
                      }
                      List<Path> tables = Artifacts.files(folder.resolve("knime"), ".csv");
                      assertThat(tables).isNotEmpty();
                      for (Path table : tables) {
                        assertThat(cells(table))
                            .as(table.toString())
                            .isEqualTo(cells(folder.resolve("cli").resolve(table.getFileName())));
                      }
                    }));
  }

  private static List<List<Object>> cells(Path file) {
    Table table = BlockGC.readTable(file);
    List<List<Object>> rows =
        new ArrayList<>(List.of(table.columns().stream().<Object>map(Column::name).toList()));
    for (int row = 0; row < table.rows(); row++) {
      List<Object> cells = new ArrayList<>();
      for (int column = 0; column < table.columns().size(); column++) {
        cells.add(
            table.get(row, column) instanceof Number number
                ? (Object) number.doubleValue()
                : table.get(row, column));
      }
      rows.add(cells);
    }
    return rows;
  }
}
