package org.blockgc.fiji;

import ij.ImagePlus;
import java.util.ArrayList;
import java.util.List;
import org.blockgc.Analysis;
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
    description = "Finds which groups of cells drive which.",
    menu = {
      @Menu(label = "Plugins"),
      @Menu(label = "BlockGC"),
      @Menu(label = "Analyze", weight = 1)
    })
public final class Analyze extends Task {
  public Analyze() {}

  @Override
  String introduction() {
    return "Finds which blocks of cells drive which. ROI groups become blocks, and the defaults"
        + " suit calcium imaging.";
  }

  @Override
  List<Field> fields() {
    Desktop desktop = desktop();
    List<String> open = new ArrayList<>(desktop.movieTitles());
    open.addAll(desktop.traceTitles());
    Field input =
        Fields.input(
            "Movie or traces",
            "An open movie, an open table such as Multi Measure's Results, or a file of traces. By"
                + " default, the active movie.",
            open,
            desktop.activeMovie().map(ImagePlus::getTitle).orElse(""));
    Field settings =
        Field.text(
                Fields.SETTINGS,
                "Settings file",
                "Repeats an earlier run from its settings.json. Fields that you change override"
                    + " it.")
            .browsing(Field.Browse.FILE)
            .on(Field.OUTPUT);
    Field out =
        Fields.out("If given, the report, tables, figures and model are saved in this folder.")
            .on(Field.OUTPUT);
    return Fields.join(
        List.of(input),
        Fields.extraction(desktop, "Read"),
        Field.ofSteps(Step.READ, Step.PREPARE, Step.FIT, Step.MEASURE, Step.TEST).stream()
            .map(field -> field.name().equals("preset") ? field.byDefault("calcium") : field)
            .toList(),
        List.of(out, Fields.arrows()),
        Fields.display(),
        List.of(settings));
  }

  @Override
  Object execute(Request request) {
    Display.checkArrows(request, request.settings());
    Traces traces = Traces.read(request, true);
    Analysis analysis = traces.core(request).analyze(traces.recording());
    Session.Work work = new Session.Work(traces.recording().name(), analysis, traces.scene());
    Display.present(request, work);
    if (!request.text(Fields.OUT).isEmpty()) {
      SaveReport.save(request, analysis);
    }
    return analysis;
  }
}
