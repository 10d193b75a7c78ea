package org.blockgc.fiji;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.blockgc.Model;
import org.blockgc.fiji.form.CommandField;
import org.blockgc.fiji.form.SidePanel;
import org.blockgc.fiji.output.Display;
import org.blockgc.fiji.preview.RunPreview;
import org.blockgc.fiji.task.Desktop;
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

/** Prepares traces and fits a VAR model to them. */
@Plugin(
    type = Command.class,
    headless = true,
    attrs = @Attr(name = "no-record"),
    description = "Fits a VAR model to a table or a file of traces.",
    menu = {
      @Menu(label = "Plugins"),
      @Menu(label = "BlockGC"),
      @Menu(label = "BlockGC Fit VAR", weight = 12)
    })
public final class FitVar extends Task {
  public FitVar() {}

  @Override
  protected String introduction() {
    return "Learns how the past of all traces predicts each one. Fluorescence needs the"
        + " preset calcium. Next comes Block Measures.";
  }

  @Override
  protected List<CommandField> fields() {
    CommandField input =
        Fields.input(
            "Traces",
            "An open table, such as Multi Measure's Results, or a file. By default, the traces last"
                + " extracted.",
            desktop().traceTitles(),
            desktop().session().latestTraces());
    return Fields.join(
        List.of(input), CommandField.ofSteps(Step.READ, Step.PREPARE, Step.FIT), Fields.display());
  }

  /** Only in the dialog: a macro that leaves the preset out has always meant none. */
  @Override
  protected Map<String, String> suggestions(Desktop desktop, Map<String, String> values) {
    boolean movie = InputTraces.fromMovie(desktop, values.getOrDefault(Fields.INPUT, ""));
    return Map.of("preset", movie ? "calcium" : "none");
  }

  @Override
  protected Optional<SidePanel> sidePanel(Function<Map<String, String>, Request> requests) {
    return Optional.of(
        new RunPreview(
            requests, request -> InputTraces.read(request, false), RunPreview.Extent.PREPARATION));
  }

  @Override
  protected Object execute(Request request) {
    InputTraces traces = InputTraces.read(request, false);
    Model model = traces.core(request).fit(traces.recording());
    return Display.present(
        request, new Session.Work(traces.recording().name(), model, traces.movieCells()));
  }
}
