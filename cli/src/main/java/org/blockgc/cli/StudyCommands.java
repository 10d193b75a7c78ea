package org.blockgc.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.blockgc.Study;
import org.blockgc.data.BlockGcException;

/** The commands for many recordings. */
final class StudyCommands {
  private StudyCommands() {}

  static int batch(Invocation call) {
    Study study = call.core().batch(paths(call), call.out());
    call.terminal().warn(study.warnings());
    show(call, study);
    if (study.failures().isEmpty()) {
      return Main.DONE;
    }
    call.terminal()
        .error(
            study.failures().size()
                + " of "
                + Listing.count(study.table("recordings").rows(), "recording")
                + " failed; "
                + call.out().resolve("recordings.csv")
                + " says why. Mend that and run the same command again: it skips the rest.");
    return Main.BAD_INPUT;
  }

  static int summarize(Invocation call) {
    if (Files.exists(call.out().resolve("settings.json"))
        && !Files.exists(call.out().resolve("group.csv"))) {
      throw new BlockGcException(
          call.out()
              + " holds one recording's results, which the summary would overwrite. Choose"
              + " another folder with --out.");
    }
    Study study = call.core().summarizeFiles(paths(call));
    RecordingCommands.save(call, study);
    show(call, study);
    return Main.DONE;
  }

  private static List<Path> paths(Invocation call) {
    return call.operands().stream().map(Invocation::path).toList();
  }

  private static void show(Invocation call, Study study) {
    call.terminal().print(study.summary());
    RecordingCommands.pointToReport(call);
  }
}
