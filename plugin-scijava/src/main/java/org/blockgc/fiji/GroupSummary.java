package org.blockgc.fiji;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.blockgc.Study;
import org.blockgc.data.BlockGcException;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Menu;
import org.scijava.plugin.Plugin;

/** Sums up each link over many recordings. */
@Plugin(
    type = Command.class,
    headless = true,
    attrs = @Attr(name = "no-record"),
    description = "Sums up each link over many recordings.",
    menu = {
      @Menu(label = "Plugins"),
      @Menu(label = "BlockGC"),
      @Menu(label = "Group Summary", weight = 31)
    })
public final class GroupSummary extends Task {
  private static final String RECORDING = "recording";

  public GroupSummary() {}

  @Override
  String introduction() {
    return "Gives each link's mean over recordings, in how many it is significant, and whether one"
        + " direction prevails.";
  }

  @Override
  List<Field> fields() {
    Field input =
        Fields.input(
            "Edges",
            "An open table or a file of edges with a column named recording, or a folder that holds"
                + " a results folder for each recording.",
            desktop()
                .tableTitles(
                    table -> table.columnExists(RECORDING) && table.columnExists("source")),
            "");
    return Fields.join(
        List.of(
            input,
            Fields.out("If given, group.csv and the study's report are saved in this folder.")),
        Field.named("alpha", "correction"),
        Fields.display());
  }

  @Override
  Object execute(Request request) {
    Study study = summarize(request);
    study.notices().forEach(request.status()::notice);
    request.status().answer(study.summary());
    Display display = new Display(request, "Study");
    display.tables(study.tables(), "group");
    display.plots(Optional::empty, study::figures, 0);
    display.finish();
    if (!request.text(Fields.OUT).isEmpty()) {
      save(request, study);
    }
    return study;
  }

  private static Study summarize(Request request) {
    return request
        .desktop()
        .table(request.value(Fields.INPUT))
        .map(open -> request.core().summarize(ExactTable.toCore("edges", open)))
        .orElseGet(() -> request.core().summarizeFiles(List.of(request.path(Fields.INPUT))));
  }

  private static void save(Request request, Study study) {
    Path out = request.path(Fields.OUT);
    if (Files.exists(out.resolve("settings.json")) && !Files.exists(out.resolve("group.csv"))) {
      throw new BlockGcException(
          "'"
              + out
              + "' holds one recording's results, which the summary would overwrite. Choose another"
              + " folder.");
    }
    request.core().save(study, out);
    Log.write("Saved the summary in " + out + ".");
  }
}
