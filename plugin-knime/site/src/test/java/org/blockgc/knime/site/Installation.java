package org.blockgc.knime.site;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.tools.ToolProvider;

/** A scratch copy of a KNIME installation, so that the user's own is never changed. */
final class Installation {
  private static final long MINUTES_ALLOWED = 20;

  private final Path home;
  private final Path work;
  private int launches;

  Installation(Path original, Path work) throws IOException {
    assertThat(original.resolve("plugins"))
        .as("knime.home is the folder that holds 'plugins'")
        .isDirectory();
    this.work = work;
    home = work.resolve("knime");
    Path root = original.toRealPath();
    for (Path file : Artifacts.files(root, "")) {
      Path copy = home.resolve(root.relativize(file));
      Files.createDirectories(copy.getParent());
      Files.copy(file, copy, StandardCopyOption.COPY_ATTRIBUTES);
    }
  }

  /** Compiles as Maven does, but against this installation. */
  void compile(List<Path> sources, Path output, List<Path> libraries) throws IOException {
    List<Path> classPath = new ArrayList<>(libraries);
    classPath.addAll(Artifacts.files(home.resolve("plugins"), ".jar"));
    List<String> arguments =
        new ArrayList<>(
            List.of(
                "-g",
                "-nowarn",
                "-proc:none",
                "-XDstringConcat=inline",
                "--release",
                "17",
                "-encoding",
                "UTF-8",
                "-d",
                Files.createDirectories(output).toString(),
                "-cp",
                classPath.stream()
                    .filter(jar -> !jar.getFileName().toString().startsWith("org.blockgc."))
                    .map(Path::toString)
                    .collect(Collectors.joining(File.pathSeparator))));
    sources.forEach(file -> arguments.add(file.toString()));
    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(null, errors, errors, arguments.toArray(String[]::new));
    assertThat(status).as("javac: %s", errors).isZero();
  }

  boolean hasWebDialogs() throws IOException {
    return !Pattern.compile("(?m)^org\\.knime\\.core,5\\.[2-5]\\.")
        .matcher(Files.readString(bundleList()))
        .find();
  }

  void install(Path site) throws Exception {
    launch(
        "org.eclipse.equinox.p2.director",
        List.of(),
        "-repository",
        "jar:" + site.toUri() + "!/",
        "-installIU",
        "org.blockgc.knime.feature.group");
  }

  /** The list of bundles that Equinox starts with. */
  Path bundleList() {
    return home.resolve("configuration/org.eclipse.equinox.simpleconfigurator/bundles.info");
  }

  /** Runs an Eclipse application, with KNIME's usage statistics off. */
  void launch(String application, List<String> properties, String... arguments) throws Exception {
    Path launcher =
        Artifacts.files(home.resolve("plugins"), ".jar").stream()
            .filter(jar -> jar.getFileName().toString().startsWith("org.eclipse.equinox.launcher_"))
            .findFirst()
            .orElseThrow();
    List<String> command =
        new ArrayList<>(
            List.of(
                "-ea",
                "-Dknime.globaltimer.disable=true",
                "-Duser.home=" + Files.createDirectories(work.resolve("home")),
                "-Duser.name=BlockGC",
                "-Djava.io.tmpdir=" + Files.createDirectories(work.resolve("tmp"))));
    Path ini = home.resolve("knime.ini");
    if (Files.exists(ini)) {
      Files.readAllLines(ini).stream()
          .filter(line -> line.startsWith("--add-"))
          .forEach(command::add);
    }
    command.addAll(properties);
    command.addAll(
        List.of(
            "-jar",
            launcher.toString(),
            "-nosplash",
            "-consoleLog",
            "-data",
            work.resolve("workspace").toString(),
            "-application",
            application));
    command.addAll(List.of(arguments));
    java(command, work.resolve(++launches + "-" + application + ".log"));
  }

  static void java(List<String> arguments, Path log) throws Exception {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:+UseSerialGC"));
    command.addAll(arguments);
    Process process =
        new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile()).start();
    try {
      assertThat(process.waitFor(MINUTES_ALLOWED, TimeUnit.MINUTES) && process.exitValue() == 0)
          .as("Java ends well; see %s", log)
          .isTrue();
    } finally {
      process.destroyForcibly();
    }
  }
}
