package org.blockgc.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.blockgc.Analysis;
import org.blockgc.BlockGC;
import org.blockgc.Settings;
import org.blockgc.Simulation;
import org.blockgc.data.Recording;
import org.blockgc.data.Table;

/** Analyzes a simulated recording, and sets what was found beside what is there. */
final class DemoCommand {
  static final String SYSTEM = "calcium";

  private DemoCommand() {}

  static Settings settings() {
    return Settings.defaults().with("preset", "calcium").with("measures", "bpdc");
  }

  static int run(Invocation call) {
    BlockGC core = call.core();
    Simulation simulation = core.simulate(SYSTEM);
    Recording recording = simulation.recording();
    call.terminal()
        .print(
            "Simulated "
                + Listing.count(recording.samples(), "frame")
                + " of calcium imaging: "
                + Listing.count(recording.channels().size(), "cell")
                + " in "
                + Listing.count(recording.blocks().size(), "group")
                + ", with known wiring.");
    Analysis analysis = core.analyze(recording);
    RecordingCommands.save(call, analysis);
    call.terminal().print(comparison(simulation.table("truth"), analysis.table("edges")));
    return RecordingCommands.pointToReport(call);
  }

  /** Judges the direct links by the first measure, which is bpdc unless the user chose others. */
  private static String comparison(Table truth, Table edges) {
    String measure = edges.text(0, "measure");
    List<List<String>> lines = new ArrayList<>();
    lines.add(List.of("source", "target", "truth", "found by " + measure));
    int wired = 0;
    int hits = 0;
    int wrong = 0;
    int absent = 0;
    for (int t = 0; t < truth.rows(); t++) {
      List<String> link = List.of(measure, truth.text(t, "source"), truth.text(t, "target"));
      int[] rows =
          IntStream.range(0, edges.rows())
              .filter(r -> link.equals(link(edges, r)) && edges.get(r, "significant") != null)
              .toArray();
      if (rows.length == 0) {
        continue;
      }
      boolean direct = truth.flag(t, "direct");
      boolean significant = IntStream.of(rows).anyMatch(r -> edges.flag(r, "significant"));
      boolean robust = IntStream.of(rows).anyMatch(r -> edges.flag(r, "robust"));
      boolean found = edges.get(rows[0], "robust") == null ? significant : robust;
      wired += direct ? 1 : 0;
      hits += direct && found ? 1 : 0;
      wrong += !direct && found ? 1 : 0;
      if (!direct && !significant) {
        absent++;
        continue;
      }
      lines.add(
          List.of(
              link.get(1),
              link.get(2),
              direct ? "link" : truth.flag(t, "total") ? "indirect only" : "no link",
              robust
                  ? "robust link"
                  : found ? "link" : significant ? "significant, but not robust" : "nothing"));
    }
    if (lines.size() == 1 && absent == 0) {
      return "\nNo link of the simulated wiring was tested, so there is nothing to compare.";
    }
    return "\n"
        + Listing.aligned(lines)
        + (absent == 0
            ? ""
            : "\n  and " + Listing.count(absent, "pair") + " with no link, and none found")
        + "\n\nFound "
        + hits
        + " of "
        + Listing.count(wired, "true link")
        + ", and "
        + (wrong == 0 ? "no false one" : Listing.count(wrong, "false one"))
        + ".";
  }

  private static List<String> link(Table edges, int row) {
    return List.of(
        edges.text(row, "measure"), edges.text(row, "source"), edges.text(row, "target"));
  }
}
