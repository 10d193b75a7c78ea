package org.blockgc.fiji;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.blockgc.BlockGC;
import org.blockgc.Model;
import org.blockgc.data.BlockGcException;
import org.blockgc.fiji.form.CommandField;
import org.blockgc.fiji.form.SidePanel;
import org.blockgc.fiji.form.Tab;
import org.blockgc.fiji.output.Display;
import org.blockgc.fiji.preview.RunPreview;
import org.blockgc.fiji.task.Fields;
import org.blockgc.fiji.task.InputTraces;
import org.blockgc.fiji.task.KeptModels;
import org.blockgc.fiji.task.Request;
import org.blockgc.fiji.task.Session;
import org.blockgc.fiji.task.Task;
import org.blockgc.options.Step;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Menu;
import org.scijava.plugin.Plugin;

/** Tests each measured link against data that lack it. */
@Plugin(
    type = Command.class,
    headless = true,
    attrs = @Attr(name = "no-record"),
    description = "Tests which measured links are more than chance.",
    menu = {
      @Menu(label = "Plugins"),
      @Menu(label = "BlockGC"),
      @Menu(label = "BlockGC Surrogate Test", weight = 14)
    })
public final class SurrogateTest extends Task {
  public SurrogateTest() {}

  @Override
  protected String introduction() {
    return "Compares each link from Block Measures with data that lack it, and draws the"
        + " significant ones on the movie.";
  }

  @Override
  protected List<CommandField> fields() {
    CommandField traces =
        Fields.input(
                "Traces",
                "Only for an opened model: the table or file that it was fitted to.",
                desktop().traceTitles(),
                "")
            .on(Tab.READ);
    return Fields.join(
        List.of(
            KeptModels.field(desktop().session(), "A model that has been through Block Measures."),
            traces),
        CommandField.ofSteps(Step.TEST),
        List.of(Fields.viewer(), Fields.arrows()),
        Fields.display());
  }

  @Override
  protected Optional<SidePanel> sidePanel(Function<Map<String, String>, Request> requests) {
    return Optional.of(new RunPreview(requests, SurrogateTest::traces, RunPreview.Extent.READING));
  }

  private static InputTraces traces(Request request) {
    Session.Work work = KeptModels.find(request);
    return work.model()
        .recording()
        .map(own -> new InputTraces(own, "", work.movieCells()))
        .orElseGet(
            () ->
                InputTraces.ofTableOrFile(
                    request, new BlockGC(work.model().settings(), request.progress())));
  }

  @Override
  protected Object execute(Request request) {
    Session.Work work = KeptModels.find(request);
    if (work.measurement().isEmpty()) {
      throw new BlockGcException(
          "The model '" + work.name() + "' has no measures to test. Run Block Measures first.");
    }
    Display.checkArrows(request, work.result().settings());
    if (work.model().recording().isEmpty()) {
      work = withTraces(request, work);
    }
    return Display.present(
        request, work.with(request.core().test(work.measurement().orElseThrow())));
  }

  private static Session.Work withTraces(Request request, Session.Work work) {
    if (request.text(Fields.INPUT).isEmpty()) {
      request.ask(
          Fields.INPUT,
          "A model file does not hold its traces, and the test needs them. Choose the table or file"
              + " that it was fitted to.");
    }
    if (request.text(Fields.INPUT).isEmpty()) {
      throw new BlockGcException(
          "The model '"
              + work.name()
              + "' was opened from a file, which does not hold its traces. Give them with"
              + " input=[the table or file].");
    }
    InputTraces traces = traces(request);
    Model model = request.core().attach(work.model(), traces.recording());
    return new Session.Work(
        work.name(),
        new BlockGC(work.result().settings(), request.feedback()).measure(model),
        traces.movieCells());
  }
}
