package org.blockgc.fiji;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.blockgc.BlockGC;
import org.blockgc.fiji.task.MacroHost;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The jar in a real Fiji or ImageJ2. It needs {@code -Dfiji.home}. */
class InstallationIT {
  private static final String HOME = System.getProperty("fiji.home", "");

  private static final String JAR = "target/blockgc-fiji.jar";

  @TempDir Path folder;

  /** Starts ImageJ2 as its launcher does. */
  static final class Launcher {
    private Launcher() {}

    public static void main(String[] arguments) {
      new org.scijava.SciJava().launch(arguments);
      System.exit(0);
    }
  }

  @BeforeEach
  void needsAnInstallation() {
    assumeFalse(HOME.isEmpty(), "needs -Dfiji.home");
  }

  /** Runs a class of the installation or of these tests, where no host name can be looked up. */
  private String start(String jars, String... arguments) throws IOException, InterruptedException {
    String classPath =
        String.join(File.pathSeparator, jars, "target/test-classes", HOME + "/jars/*");
    return Programs.java(
        classPath,
        List.of(
            "--add-opens=java.base/java.lang=ALL-UNNAMED",
            "-Duser.home=" + folder,
            "-Dplugins.dir=" + HOME,
            "-Djdk.net.hosts.file="
                + Files.writeString(folder.resolve("hosts"), "127.0.0.1 localhost"),
            "-Dimagej.updater.disableAutocheck=true"),
        (Object[]) arguments);
  }

  private String run(Path script, String parameters) throws IOException, InterruptedException {
    return run(JAR, script, parameters);
  }

  private String run(String jar, Path script, String parameters)
      throws IOException, InterruptedException {
    String output =
        start(
            jar,
            Stream.of(
                    Launcher.class.getName(), "--headless", "--run", script.toString(), parameters)
                .filter(word -> !word.isEmpty())
                .toArray(String[]::new));
    assertThat(output).doesNotContain("Exception", "[WARNING]");
    return output;
  }

  private String run(String name, String code) throws IOException, InterruptedException {
    return run(Files.writeString(folder.resolve(name), code), "");
  }

  @Test
  void theRecordedMacroGivesTheSameNumbersAsInTheTests() throws Exception {
    run("recorded.ijm", StudyFiles.recordedMacro(folder.resolve("real")));
    MacroHost.restart();
    MacroHost.macro(StudyFiles.recordedMacro(folder.resolve("test")));
    for (String file :
        List.of("study/one/edges.csv", "study/two/spectra.csv", "summary/group.csv")) {
      assertThat(folder.resolve("real").resolve(file))
          .hasSameBinaryContentAs(folder.resolve("test").resolve(file));
    }
  }

  /** The property makes a fit fail unless they load. */
  @Test
  void theVectorKernelsRunWithTheirModuleAndChangeNoByte() throws Exception {
    String macro =
        "run('BlockGC Simulate Traces', 'system=faes2013'); run('BlockGC Analyze', 'input=[faes2013"
            + " traces] preset=none null=cft surrogates=99 out=[%s]');";
    assertThat(run("plain.ijm", macro.formatted(slashed(folder.resolve("plain")))))
        .doesNotContainIgnoringCase("vector");
    Path vector =
        Files.writeString(
            folder.resolve("vector.ijm"), macro.formatted(slashed(folder.resolve("vector"))));
    start(
        JAR,
        "--add-modules=jdk.incubator.vector",
        "-Dblockgc.kernels=vector",
        Launcher.class.getName(),
        "--headless",
        "--run",
        vector.toString());
    for (String file : List.of("edges.csv", "spectra.csv")) {
      assertThat(folder.resolve("vector").resolve(file))
          .hasSameBinaryContentAs(folder.resolve("plain").resolve(file));
    }
  }

  @Test
  void aBadValueStopsTheMacro() throws Exception {
    assertThat(
            run(
                "bad.ijm",
                "run(\"Simulate Traces\", \"rate=abc\");\n\n\nprint(\"went\" + \" on\");"))
        .contains("'abc'")
        .doesNotContain("went on");
  }

  @Test
  void theShippedWorkflowsRun() throws Exception {
    StudyFiles.writeMovie(folder, "fish1", 1);
    StudyFiles.writeMovie(folder, "fish2", 2);
    run(
        StudyFiles.workflow("one-recording.ijm"),
        "movie='%1$s/fish1.tif',rois='%1$s/fish1.zip',out='%1$s/one'".formatted(folder));
    run(StudyFiles.workflow("folder.ijm"), "folder='%1$s',out='%1$s/all'".formatted(folder));
    assertThat(folder.resolve("all/fish1/edges.csv"))
        .hasSameBinaryContentAs(folder.resolve("one/edges.csv"));
    assertThat(folder.resolve("all/group.csv")).isNotEmptyFile();
    assertThat(run(StudyFiles.workflow("facade.groovy"), "out='%s/facade'".formatted(folder)))
        .contains("is a true link");
  }

  @ParameterizedTest
  @CsvSource({"groovy, manual.groovy", "python, manual.py"})
  void theManualsScriptsRun(String language, String file) throws Exception {
    Matcher script =
        Pattern.compile("(?s)```" + language + "\n(.*?)```")
            .matcher(Files.readString(Path.of("../docs/java.md")));
    assertThat(script.find()).isTrue();
    Path traces = folder.resolve("traces.csv");
    BlockGC.writeTable(
        new BlockGC().with("samples", 3000).simulate("calcium").table("traces"), traces);
    assertThat(
            run(
                Files.writeString(folder.resolve(file), script.group(1)),
                "input='%s',rate=10".formatted(slashed(traces))))
        .contains("drives");
  }

  @Test
  void aDatasetAndASciJavaTableAreAccepted() throws Exception {
    StudyFiles.writeMovie(folder, "fish", 1);
    String output =
        run(
            "objects.groovy",
            """
            #@ io.scif.services.DatasetIOService io
            #@ org.scijava.command.CommandService commands
            #@ org.scijava.module.ModuleService modules
            def result = { command, Object... inputs ->
              modules.run(commands.getCommand(command), true, inputs).get().getOutput("result")
            }
            def zip = "FOLDER/fish.zip"
            def traces = result(org.blockgc.fiji.ExtractTraces, "input", io.open("FOLDER/fish.tif"), "rois", zip)
            def plain = result(org.blockgc.fiji.ExtractTraces, "input", ij.IJ.openImage("FOLDER/fish.tif"), "rois", zip)
            println "same traces: " + (traces.trace(3) == plain.trace(3))
            def table = new org.scijava.table.DefaultGenericTable()
            2.times { cell ->
              def column = new org.scijava.table.DoubleColumn("cell" + cell)
              column.fill(traces.trace(cell))
              table.add(column)
            }
            println result(org.blockgc.fiji.FitVar, "input", table, "order", 1).channels()
            ij.IJ.run(ij.IJ.openImage("FOLDER/fish.tif"), "Extract Traces", "rois=[" + zip + "]")
            println "rows: " + ij.measure.ResultsTable.getResultsTable().size()
            """
                .replace("FOLDER", slashed(folder)));
    assertThat(output).contains("same traces: true", "[cell0, cell1]", "rows: 1500");
  }

  @Test
  void theDialogsAndTheViewerWorkOnAScreen() throws Exception {
    assumeFalse(System.getenv().getOrDefault("DISPLAY", "").isEmpty(), "needs a display");
    Path assertions =
        Path.of(
            org.assertj.core.api.Assertions.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
    assertThat(
            start(
                JAR + File.pathSeparator + assertions,
                "-Djava.awt.headless=false",
                "org.blockgc.fiji.screen.DesktopChecks$Main",
                folder.toString()))
        .contains("All screen checks passed.")
        .doesNotContain("Exception");
  }

  @Test
  void theUpdaterInstallsFromTheSiteAlone() throws Exception {
    Path fiji = Files.createDirectories(folder.resolve("fiji"));
    // The updater puts ImageJ's own site back if it is not listed, so it is listed as nothing.
    String sites =
        """
        <pluginRecords>
          <disabled-update-site name="ImageJ" url="%s" timestamp="0"/>
          <update-site name="BlockGC" url="%s" timestamp="0"/>
        </pluginRecords>
        """
            .formatted(folder.toUri(), UpdateSiteIT.SITE.toAbsolutePath().toUri());
    try (OutputStream out =
        new GZIPOutputStream(Files.newOutputStream(fiji.resolve("db.xml.gz")))) {
      out.write(sites.getBytes(StandardCharsets.UTF_8));
    }
    assertThat(update(fiji, "update")).doesNotContain("Exception", "ERROR");
    String name = "plugins/blockgc-fiji-" + BlockGC.version() + ".jar";
    assertThat(update(fiji, "list-uptodate")).contains(name);
    assertThat(fiji.resolve(name)).hasSameBinaryContentAs(Path.of(JAR));
    Path macro =
        Files.writeString(
            folder.resolve("installed.ijm"),
            "run('BlockGC Simulate Traces', 'system=faes2013 samples=77'); print('rows ' +"
                + " nResults);");
    assertThat(run(fiji.resolve(name).toString(), macro, "")).contains("rows 77");
  }

  private static String slashed(Path path) {
    return path.toString().replace('\\', '/');
  }

  private String update(Path fiji, String... command) throws IOException, InterruptedException {
    return start(
        "",
        Stream.concat(
                Stream.of("-Dimagej.dir=" + fiji, "net.imagej.updater.CommandLine"),
                Stream.of(command))
            .toArray(String[]::new));
  }
}
