package org.blockgc.knime.checks;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.GraphicsEnvironment;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.knime.core.node.NodeLogger;
import org.knime.core.node.extension.NodeSpecCollectionProvider;

/** The application that runs every check, and leaves a file with the verdict of each. */
public final class Checks implements IApplication {
  static final Path WORK = Path.of(System.getProperty("work"));

  /** A check passes by returning. */
  interface Check {
    void run() throws Exception;
  }

  private final StringWriter log = new StringWriter();

  @Override
  public Object start(IApplicationContext context) throws Exception {
    NodeLogger.addWriter(log, NodeLogger.LEVEL.WARN, NodeLogger.LEVEL.FATAL);
    Path examples = Path.of(System.getProperty("examples"));
    if (Boolean.getBoolean("record")) {
      run("record the examples", () -> Examples.record(examples));
    }
    // KNIME logs the faults of all installed nodes when it first lists them.
    NodeSpecCollectionProvider.getInstance().getActiveNodes();
    run("nodes are in the repository", NodeChecks::repository);
    run("every node runs, saves and reloads", NodeChecks::everyNode);
    run("every setting takes a flow variable", NodeChecks::flowVariables);
    run("settings export their values", NodeChecks::exportedVariables);
    run("times and durations give the rate", TableChecks::times);
    run("text columns are read", TableChecks::textColumns);
    run(
        "a loop keeps its warnings",
        () -> TableChecks.loopOverAFolder(examples.resolve("comparing-groups.knwf")));
    runUnless(
        !Boolean.getBoolean("large"),
        "needs -Dknime.large=true",
        "a large table passes",
        TableChecks::large);
    run("the dialogs suit this KNIME", WebChecks::swingBefore56);
    runOnTheWeb(
        "web dialogs and views open", () -> WebChecks.dialogsAndViews(NodeChecks.withEveryNode()));
    runOnTheWeb(
        "web dialogs and views open on a released workflow",
        () ->
            WebChecks.dialogsAndViews(
                Flow.open(Path.of(System.getProperty("released"), "1.0.0.knwf"))));
    runOnTheWeb("a web dialog's edits reach the node", WebChecks::editing);
    run("settings may be missing", NodeChecks::missingSettings);
    run("mistakes are named", NodeChecks::mistakes);
    run("a failed diagnostic warns", NodeChecks::warning);
    run("progress shows and Cancel stops", NodeChecks::cancel);
    run("a cancelled thread still configures", NodeChecks::configureWhenInterrupted);
    run("a loop changes the columns", NodeChecks::loop);
    run(
        "every format is read",
        () -> WorkflowChecks.formats(Path.of(System.getProperty("formats"))));
    for (Path example : workflows(examples)) {
      run("example " + example.getFileName(), () -> WorkflowChecks.example(example));
    }
    for (Path released : workflows(Path.of(System.getProperty("released")))) {
      run("released " + released.getFileName(), () -> WorkflowChecks.released(released));
    }
    String data = System.getProperty("data");
    runUnless(
        data.isEmpty(),
        "needs -Dblockgc.data",
        "real recordings",
        () -> WorkflowChecks.recordings(Path.of(data)));
    runUnless(
        GraphicsEnvironment.isHeadless(),
        "needs a display",
        "Swing dialogs and views open",
        ScreenChecks::all);
    return EXIT_OK;
  }

  private static List<Path> workflows(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(file -> file.toString().endsWith(".knwf")).sorted().toList();
    }
  }

  private void runOnTheWeb(String name, Check check) throws IOException {
    runUnless(!WebChecks.AVAILABLE, "needs KNIME 5.6", name, check);
  }

  private void runUnless(boolean skipped, String reason, String name, Check check)
      throws IOException {
    if (skipped) {
      verdict(name, "skipped: " + reason);
    } else {
      run(name, check);
    }
  }

  private void run(String name, Check check) throws IOException {
    if (!name.matches(System.getProperty("only", ".*"))) {
      return;
    }
    log.getBuffer().setLength(0);
    try {
      check.run();
      // With assertions on, KNIME logs a wrong spec, description or serializer under these words.
      assertThat(log.toString()).doesNotContain("CODING PROBLEM");
      verdict(name, "passed");
    } catch (Exception | AssertionError | LinkageError e) {
      StringWriter trace = new StringWriter();
      e.printStackTrace(new PrintWriter(trace));
      verdict(name, trace.toString());
    }
  }

  private static void verdict(String name, String text) throws IOException {
    Files.writeString(Files.createDirectories(WORK.resolve("verdicts")).resolve(name), text);
  }

  @Override
  public void stop() {}
}
