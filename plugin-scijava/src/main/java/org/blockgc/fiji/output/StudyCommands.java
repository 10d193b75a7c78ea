package org.blockgc.fiji.output;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.blockgc.BlockGC;
import org.blockgc.Study;
import org.blockgc.fiji.form.CommandField;
import org.blockgc.fiji.host.ExactTable;
import org.blockgc.fiji.host.Log;
import org.blockgc.fiji.task.Desktop;
import org.blockgc.fiji.task.Fields;
import org.blockgc.fiji.task.Request;

/** What Group Summary and Compare Groups share: finding the links, and showing the study. */
public final class StudyCommands {
  private static final String RECORDING = "recording";

  private StudyCommands() {}

  public static CommandField input(Desktop desktop) {
    return Fields.input(
        "Recordings",
        "A folder that holds a results folder for each recording, or an open table or a file of"
            + " edges with a column named recording.",
        desktop.tableTitles(t -> t.columnExists(RECORDING) && t.columnExists("source")),
        "");
  }

  /** Refuses a folder that cannot take the study, before the work. */
  public static void checkOut(Request request) {
    if (request.text(Fields.OUT).isEmpty()) {
      return;
    }
    Path out = request.path(Fields.OUT);
    ResultsFolder.check(request);
    if (Files.exists(out.resolve("settings.json")) && !Files.exists(out.resolve("group.csv"))) {
      throw request.refusal(
          Fields.OUT,
          "'"
              + out
              + "' holds one recording's results, which the summary would overwrite. Choose another"
              + " folder.");
    }
  }

  public static Study summarize(Request request, BlockGC core) {
    return request
        .desktop()
        .table(request.value(Fields.INPUT))
        .map(open -> core.summarize(ExactTable.toCore("edges", open)))
        .orElseGet(() -> core.summarizeFiles(List.of(request.path(Fields.INPUT))));
  }

  /**
   * Shows a study, and saves it if the request names a folder.
   *
   * @param main the table that holds the answer
   */
  public static Study present(Request request, Study study, String main) {
    study.notices().forEach(request.feedback()::notice);
    request.feedback().warn(List.of());
    request.feedback().answer(study.summary());
    Display display = new Display(request, "Study");
    display.tables(study.tables(), main);
    display.plots(Optional::empty, study::figures, 0);
    display.finish();
    if (!request.text(Fields.OUT).isEmpty()) {
      request.core().save(study, request.path(Fields.OUT));
      Log.write("Saved " + request.path(Fields.OUT).resolve("report.html") + ", with the tables.");
    }
    return study;
  }
}
