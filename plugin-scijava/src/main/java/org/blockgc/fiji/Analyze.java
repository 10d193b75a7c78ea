package org.blockgc.fiji;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.blockgc.Analysis;
import org.blockgc.fiji.form.CommandField;
import org.blockgc.fiji.form.SidePanel;
import org.blockgc.fiji.form.Tab;
import org.blockgc.fiji.output.Display;
import org.blockgc.fiji.output.ResultsFolder;
import org.blockgc.fiji.preview.RunPreview;
import org.blockgc.fiji.task.Fields;
import org.blockgc.fiji.task.InputTraces;
import org.blockgc.fiji.task.Request;
import org.blockgc.fiji.task.Session;
import org.blockgc.fiji.task.Task;
import org.blockgc.options.Step;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Menu;
import org.scijava.plugin.Plugin;

/** From a movie, a table or a file to tested links, in one step. */
@Plugin(
    type = Command.class,
    headless = true,
    attrs = @Attr(name = "no-record"),
    label = "BlockGC Analyze (Granger connectivity, calcium)",
    description = "Finds which groups of cells drive which.",
    menu = {
      @Menu(label = "Plugins"),
      @Menu(label = "BlockGC"),
      @Menu(label = "BlockGC Analyze", weight = 1)
    })
public final class Analyze extends Task {
  public Analyze() {}

  @Override
  protected String introduction() {
    return "Finds which blocks of cells drive which. ROI groups become blocks, and the defaults"
        + " suit calcium imaging.";
  }

  @Override
  protected List<CommandField> fields() {
    CommandField settings =
        CommandField.text(
                Fields.SETTINGS,
                "Settings file",
                "Repeats an earlier run from its settings.json. Fields that you change override"
                    + " it.")
            .browsing(CommandField.Browse.FILE)
            .on(Tab.OUTPUT);
    CommandField out =
        Fields.out("If given, the report, tables, figures and model are saved in this folder.");
    return Fields.join(
        Fields.movieOrTraces(desktop()),
        Fields.forCalcium(
            CommandField.ofSteps(Step.READ, Step.PREPARE, Step.FIT, Step.MEASURE, Step.TEST),
            Set.of("rate", "blocks", "condition", "preset", "epochs")),
        List.of(out, Fields.viewer(), Fields.arrows()),
        Fields.display(),
        List.of(settings));
  }

  @Override
  protected String section() {
    return "your-own-movie";
  }

  @Override
  protected Optional<SidePanel> sidePanel(Function<Map<String, String>, Request> requests) {
    return Optional.of(
        new RunPreview(
            requests, request -> InputTraces.read(request, true), RunPreview.Extent.WHOLE_RUN));
  }

  @Override
  protected void check(Request request) {
    Display.checkArrows(request, request.settings());
    if (!request.text(Fields.OUT).isEmpty()) {
      ResultsFolder.check(request);
    }
  }

  @Override
  protected Object execute(Request request) {
    InputTraces traces = InputTraces.read(request, true);
    Analysis analysis = traces.core(request).analyze(traces.recording());
    Session.Work work = new Session.Work(traces.recording().name(), analysis, traces.movieCells());
    Display.present(request, work);
    if (!request.text(Fields.OUT).isEmpty()) {
      ResultsFolder.save(request.core(), analysis, traces.movieCells(), request.path(Fields.OUT));
    }
    return analysis;
  }
}
