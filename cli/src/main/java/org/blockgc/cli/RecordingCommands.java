package org.blockgc.cli;

import static org.blockgc.cli.Listing.count;

import java.nio.file.Files;
import java.util.stream.IntStream;
import org.blockgc.Analysis;
import org.blockgc.BlockGC;
import org.blockgc.Grouping;
import org.blockgc.Measurement;
import org.blockgc.Model;
import org.blockgc.Result;
import org.blockgc.Simulation;
import org.blockgc.data.Recording;
import org.blockgc.data.Table;

/** The commands that run steps of the core on one recording. */
final class RecordingCommands {
  private RecordingCommands() {}

  static int analyze(Invocation call) {
    return show(call, call.core().analyze(call.path(0)));
  }

  static int test(Invocation call) {
    BlockGC core = call.core();
    return show(call, core.test(core.measure(core.attach(Model.open(call.path(0)), call.path(1)))));
  }

  private static int show(Invocation call, Analysis analysis) {
    save(call, analysis);
    call.terminal().print(analysis.summary().strip());
    return pointToReport(call);
  }

  static int pointToReport(Invocation call) {
    call.terminal()
        .print("\nOpen " + call.out().resolve("report.html") + "; the tables lie beside it.");
    return Main.DONE;
  }

  static int blocks(Invocation call) {
    BlockGC core = call.core();
    Grouping grouping = core.findBlocks(core.read(call.path(0)));
    save(call, grouping);
    call.terminal().print(grouping.summary());
    call.terminal().print("Each cell's block is in " + call.out().resolve("blocks.csv") + ".");
    return Main.DONE;
  }

  static int fit(Invocation call) {
    BlockGC core = call.core();
    Model model = core.fit(core.read(call.path(0)));
    save(call, model);
    Table checks = model.table("diagnostics");
    long passed = IntStream.range(0, checks.rows()).filter(r -> checks.flag(r, "passed")).count();
    call.terminal()
        .print(
            "The model has "
                + count(model.channels().size(), "channel")
                + (model.blocks().values().stream().anyMatch(block -> block.size() > 1)
                    ? " in " + count(model.blocks().size(), "block")
                    : "")
                + " and order "
                + model.order()
                + "; "
                + passed
                + " of "
                + count(checks.rows(), "check")
                + " passed.\nIt is saved as "
                + call.out().resolve("model.json")
                + ".");
    return Main.DONE;
  }

  static int measure(Invocation call) {
    Measurement measurement = call.core().measure(Model.open(call.path(0)));
    save(call, measurement);
    call.terminal()
        .print("The strongest links, untested:\n" + Listing.strongest(measurement.table("edges")));
    call.terminal().print("\nThe tables are in " + call.out() + ".");
    return Main.DONE;
  }

  static int simulate(Invocation call) {
    String system = call.operands().get(0);
    boolean file =
        !BlockGC.systems().containsKey(system)
            && (system.endsWith(".json") || Files.isRegularFile(call.path(0)));
    Simulation simulation =
        file ? call.core().simulate(Model.open(call.path(0))) : call.core().simulate(system);
    save(call, simulation);
    Recording recording = simulation.recording();
    int[] trials = recording.trialLengths();
    call.terminal()
        .print(
            "Simulated "
                + count(recording.channels().size(), "channel")
                + " for "
                + (trials.length > 1 ? count(trials.length, "trial") + " of " : "")
                + count(trials[0], "sample")
                + ". The true links are in "
                + call.out().resolve("truth.csv")
                + ".\nTo look for them:\n  blockgc analyze "
                + quoted(call.out().resolve("traces.csv"))
                + " --blocks "
                + quoted(call.out().resolve("blocks.csv"))
                + (system.equals(DemoCommand.SYSTEM) ? " --preset calcium" : ""));
    return Main.DONE;
  }

  private static String quoted(Object path) {
    return path.toString().contains(" ") ? "\"" + path + "\"" : path.toString();
  }

  static void save(Invocation call, Result result) {
    call.terminal().warn(result.warnings());
    call.core().save(result, call.out());
  }
}
