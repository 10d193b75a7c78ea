package org.blockgc.fiji;

import java.util.List;
import org.blockgc.Model;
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
      @Menu(label = "Fit VAR", weight = 12)
    })
public final class FitVar extends Task {
  public FitVar() {}

  @Override
  String introduction() {
    return "Learns how the past of all traces predicts each one. For fluorescence, choose the"
        + " preset calcium. Next comes Block Measures.";
  }

  @Override
  List<Field> fields() {
    Field input =
        Fields.input(
            "Traces",
            "An open table, such as Multi Measure's Results, or a file. By default, the traces last"
                + " extracted.",
            desktop().traceTitles(),
            desktop().session().latestTraces());
    return Fields.join(
        List.of(input), Field.ofSteps(Step.READ, Step.PREPARE, Step.FIT), Fields.display());
  }

  @Override
  Object execute(Request request) {
    Traces traces = Traces.read(request, false);
    Model model = traces.core(request).fit(traces.recording());
    return Display.present(
        request, new Session.Work(traces.recording().name(), model, traces.scene()));
  }
}
