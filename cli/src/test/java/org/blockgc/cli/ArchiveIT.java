package org.blockgc.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.blockgc.BlockGC;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Unpacks the archive into a path with spaces, and runs its launcher through a link. */
@DisabledOnOs(OS.WINDOWS)
@Timeout(120)
class ArchiveIT {
  private static final String NAME = "blockgc-" + BlockGC.version();

  @TempDir static Path shared;
  @TempDir Path work;
  private static Path home;
  private static Path launcher;
  private static List<Object> job;
  private Process process;

  private static Path unpack(Path place) throws IOException {
    try (FileSystem zip =
            FileSystems.newFileSystem(
                Path.of("target", NAME + ".zip"), Map.of("enablePosixFileAttributes", true));
        Stream<Path> entries = Files.walk(zip.getPath(NAME))) {
      for (Path entry : entries.filter(Files::isRegularFile).toList()) {
        Path file = place.resolve(entry.toString());
        Files.createDirectories(file.getParent());
        Files.copy(entry, file);
        Files.setPosixFilePermissions(
            file,
            Files.getFileAttributeView(entry, PosixFileAttributeView.class)
                .readAttributes()
                .permissions());
      }
    }
    return place.resolve(NAME);
  }

  @BeforeAll
  static void install() throws IOException {
    home = unpack(shared.resolve("My Programs"));
    launcher =
        Files.createSymbolicLink(
            shared.resolve("link"), shared.relativize(home.resolve("bin/blockgc")));
    Path data = shared.resolve("my data");
    Run.done("simulate", "faes2013", "--samples", 500, "--out", data);
    job =
        List.of(
            "analyze",
            data.resolve("traces.csv"),
            "--rate",
            2.5,
            "--surrogates",
            99,
            "--blocks",
            data.resolve("blocks.csv"));
  }

  @AfterEach
  void stop() {
    if (process != null) {
      process.destroyForcibly();
    }
  }

  private void start(String javaOptions, Object... words) throws IOException {
    ProcessBuilder builder = new ProcessBuilder(Run.flat(words)).directory(work.toFile());
    builder
        .environment()
        .putAll(
            Map.of(
                "JAVA_HOME",
                System.getProperty("java.home"),
                "JAVA_OPTS",
                javaOptions,
                "LC_ALL",
                "C"));
    process =
        builder.redirectErrorStream(true).redirectOutput(work.resolve("log").toFile()).start();
  }

  private String log() throws IOException {
    return Files.readString(work.resolve("log"));
  }

  @Test
  void aGermanLocaleGivesTheSameFiles() throws Exception {
    start(
        "-Duser.language=de -Duser.country=DE -Dfile.encoding=windows-1252",
        launcher,
        job,
        "--out",
        "out");
    Run here = Run.done(job, "--out", work.resolve("here"));

    assertThat(process.waitFor()).as(log()).isZero();
    Run.assertSameFiles(Run.contents(work.resolve("out")), Run.contents(work.resolve("here")));
    assertThat(log()).contains(here.out().substring(0, here.out().indexOf("\nOpen ")));
  }

  /** Twelve channels fill the vectors, and leave a remainder at every width. */
  @Test
  void theVectorKernelsGiveThePlainOnesBytesAtEveryWidthWithoutAWord() throws Exception {
    Run.done(
        "simulate",
        "calcium",
        "--parameters",
        "populations=2,cells=6,links=1",
        "--samples",
        420,
        "--out",
        work);
    List<Object> cft =
        List.of(
            "analyze",
            "traces.csv",
            "--blocks",
            "blocks.csv",
            "--order",
            5,
            "--null",
            "cft",
            "--surrogates",
            39);
    start("-Dblockgc.kernels=plain", launcher, cft, "--threads", 1, "--out", "out");
    assertThat(process.waitFor()).as(log()).isZero();
    Map<String, String> plain = Run.contents(work.resolve("out"));
    String said = log();

    for (int bytes : new int[] {16, 32, 64}) {
      String options = "-Dblockgc.kernels=vector -XX:MaxVectorSize=" + bytes;
      start(options + " -XX:-PrintWarnings", launcher, cft, "--threads", 3, "--out", "out");
      assertThat(process.waitFor()).as(log()).isZero();
      assertThat(log()).isEqualTo(said);
      Run.assertSameFiles(Run.contents(work.resolve("out")), plain);
    }
  }

  /** From a path with a space, Java 17 keeps only its own classes. */
  @Test
  void theFirstAnalysisLeavesClassesThatLaterRunsStartFrom() throws Exception {
    Path plain = unpack(work.resolve("programs")).resolve("bin/blockgc");
    start("", plain, job, "--out", "out");
    assertThat(process.waitFor()).as(log()).isZero();
    start("-Xlog:class+load", plain, "--version");

    assertThat(process.waitFor()).as(log()).isZero();
    assertThat(log()).contains("org.blockgc.cli.Main source: shared objects file");
  }

  @Test
  void aSignalWhileWritingLeavesNoDraft() throws Exception {
    Path out = Files.createDirectory(work.resolve("out"));
    Files.writeString(out.resolve("traces.csv"), "earlier");
    start("", launcher, "simulate", "faes2013", "--samples", 1_500_000, "--out", "out");
    while (process.isAlive() && out.toFile().list().length == 1) {
      Thread.sleep(5);
    }
    process.destroy();

    assertThat(process.waitFor(10, TimeUnit.SECONDS)).isTrue();
    assertThat(log()).isEqualTo("Interrupted.\n");
    assertThat(out.toFile().list()).containsExactly("traces.csv");
    assertThat(out.resolve("traces.csv")).hasContent("earlier");
  }

  @Test
  void tooLittleMemoryIsOneLine() throws Exception {
    start("-Xmx24m", launcher, "simulate", "faes2013", "--samples", 2_000_000);

    assertThat(process.waitFor()).isEqualTo(1);
    assertThat(log()).startsWith("Error: ").contains("memory").hasLineCount(1);
  }

  @Test
  void everyLibraryHasItsLicence() throws IOException {
    String notices = Files.readString(home.resolve("THIRD-PARTY.txt"));
    List<String> libraries =
        Stream.of(home.resolve("lib").toFile().list())
            .filter(jar -> !jar.startsWith("blockgc-"))
            .map(jar -> jar.replaceFirst("-\\d.*", ""))
            .toList();

    assertThat(libraries).contains("picocli");
    assertThat(libraries.stream().filter(library -> !notices.contains(":" + library + "\n")))
        .as("libraries to add to THIRD-PARTY.txt")
        .isEmpty();
    try (InputStream packed =
        BlockGC.class.getResourceAsStream("/META-INF/blockgc/THIRD-PARTY.txt")) {
      assertThat(packed).hasBinaryContent(Files.readAllBytes(home.resolve("THIRD-PARTY.txt")));
    }
    assertThat(home.resolve("licenses/commons-rng-core/LICENSE"))
        .content()
        .contains("Apache License");
    assertThat(home.resolve("licenses/pdfbox/LICENSE")).content().contains("SIL OPEN FONT LICENSE");
    assertThat(home.resolve("LICENSE")).exists();
    assertThat(home.resolve("bin/blockgc.cmd")).content().startsWith("@echo off\r\n");
  }
}
