package org.blockgc.fiji;

import ij.io.OpenDialog;
import ij.measure.ResultsTable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.blockgc.BlockGC;
import org.blockgc.Study;
import org.blockgc.data.BlockGcException;
import org.blockgc.data.Table;
import org.blockgc.fiji.form.CommandField;
import org.blockgc.fiji.form.DesignTable;
import org.blockgc.fiji.form.Dialogs;
import org.blockgc.fiji.form.Question;
import org.blockgc.fiji.form.Tab;
import org.blockgc.fiji.host.ExactTable;
import org.blockgc.fiji.host.Screen;
import org.blockgc.fiji.output.StudyCommands;
import org.blockgc.fiji.task.Fields;
import org.blockgc.fiji.task.Request;
import org.blockgc.fiji.task.Task;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Menu;
import org.scijava.plugin.Plugin;

/** Compares groups of animals, and epochs within animals. */
@Plugin(
    type = Command.class,
    headless = true,
    attrs = @Attr(name = "no-record"),
    label = "BlockGC Compare Groups (connectivity)",
    description = "Compares the links of groups of animals.",
    menu = {
      @Menu(label = "Plugins"),
      @Menu(label = "BlockGC"),
      @Menu(label = "BlockGC Compare Groups", weight = 32)
    })
public final class CompareGroups extends Task {
  private static final String DESIGN = "design";

  public CompareGroups() {}

  @Override
  protected String introduction() {
    return "Tests which links differ between groups of animals, or between epochs over animals."
        + " Leave Design empty to type each recording's group next.";
  }

  @Override
  protected String section() {
    return "comparing-epochs-and-groups";
  }

  @Override
  protected List<CommandField> fields() {
    List<String> designs =
        desktop().tableTitles(t -> t.columnExists("recording") && t.columnExists("group"));
    return Fields.join(
        List.of(
            StudyCommands.input(desktop()),
            CommandField.named(DESIGN).get(0).offering(designs),
            Fields.out(
                "If given, comparison.csv and the study's report are saved in this folder.")),
        CommandField.named("alpha", "correction"),
        CommandField.named("seed").stream().map(field -> field.on(Tab.TEST)).toList(),
        Fields.display());
  }

  @Override
  protected void check(Request request) {
    request.path(Fields.INPUT);
    StudyCommands.checkOut(request);
  }

  @Override
  protected Object execute(Request request) {
    BlockGC plain = request.core().with(DESIGN, "");
    Optional<ResultsTable> open = request.desktop().table(request.value(DESIGN));
    Study study;
    if (open.isPresent()) {
      Table edges = StudyCommands.summarize(request, plain).table("edges");
      study = plain.summarize(edges, ExactTable.toCore(DESIGN, open.get()));
    } else {
      if (request.text(DESIGN).isEmpty() && request.hasDialog()) {
        askForDesign(request, StudyCommands.summarize(request, plain).table("recordings"));
      }
      study = StudyCommands.summarize(request, request.core());
    }
    if (!study.hasTable("comparison")) {
      throw new BlockGcException(
          "There is nothing to compare: the recordings have no epochs and no groups. Give a design,"
              + " a table with the columns recording and group.");
    }
    return StudyCommands.present(request, study, "comparison");
  }

  /** What is typed is saved, so that it need not be typed again and the run can be recorded. */
  private void askForDesign(Request request, Table recordings) {
    Path input = Path.of(request.text(Fields.INPUT));
    Path folder =
        Files.isDirectory(input)
            ? input
            : Path.of(Objects.toString(OpenDialog.getDefaultDirectory(), ""));
    // Not design.csv, which may be the user's own, with more columns.
    Path file = folder.resolve("typed-design.csv");
    List<String> names =
        IntStream.range(0, recordings.rows())
            .mapToObj(row -> recordings.text(row, "recording"))
            .toList();
    Optional<Table> earlier =
        Optional.of(file).filter(Files::isRegularFile).map(BlockGC::readTable);
    DesignTable typed = Screen.onSwingThread(() -> new DesignTable(names, earlier));
    CommandField saveAs =
        CommandField.text(Fields.FILE, "Save as", "The design is saved here, for the next time.")
            .byDefault(file.toString())
            .browsing(CommandField.Browse.NEW_FILE);
    Dialogs.ask(
        new Question(
            title(),
            "Type each recording's group, such as control or drug. Give recordings of one animal"
                + " the same name under animal. To compare only epochs, leave all empty.",
            section(),
            List.of(saveAs),
            Map.of(),
            values -> Map.of(),
            () -> Optional.of(typed),
            values ->
                typed
                    .design()
                    .ifPresent(
                        design -> {
                          request.set(DESIGN, values.getOrDefault(Fields.FILE, ""));
                          BlockGC.writeTable(design, request.path(DESIGN));
                        })));
  }
}
