package org.blockgc.fiji;

import ij.ImagePlus;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.blockgc.data.BlockGcException;
import org.blockgc.fiji.form.CommandField;
import org.blockgc.fiji.form.SidePanel;
import org.blockgc.fiji.form.Tab;
import org.blockgc.fiji.output.Display;
import org.blockgc.fiji.preview.RunPreview;
import org.blockgc.fiji.task.Desktop;
import org.blockgc.fiji.task.Fields;
import org.blockgc.fiji.task.InputTraces;
import org.blockgc.fiji.task.Request;
import org.blockgc.fiji.task.Task;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Menu;
import org.scijava.plugin.Plugin;

/** The mean of each ROI in each frame of a movie. */
@Plugin(
    type = Command.class,
    headless = true,
    attrs = @Attr(name = "no-record"),
    label = "BlockGC Extract Traces (calcium)",
    description = "Takes the mean of each ROI in each frame.",
    menu = {
      @Menu(label = "Plugins"),
      @Menu(label = "BlockGC"),
      @Menu(label = "BlockGC Extract Traces", weight = 11)
    })
public final class ExtractTraces extends Task {
  public ExtractTraces() {}

  @Override
  protected String introduction() {
    return "Takes the mean of each ROI in each frame. ROI groups, or the patterns under Blocks,"
        + " become blocks. Next comes Fit VAR.";
  }

  @Override
  protected List<CommandField> fields() {
    Desktop desktop = desktop();
    CommandField input =
        Fields.input(
                "Movie",
                "An open stack or hyperstack. By default, the active one.",
                desktop.movieTitles(),
                desktop.activeMovie().map(ImagePlus::getTitle).orElse(""))
            .browsing(CommandField.Browse.NOTHING);

    return Fields.join(
        List.of(input),
        Fields.extraction(desktop, Tab.MAIN),
        CommandField.named("rate", "blocks"),
        Fields.display());
  }

  @Override
  protected Optional<SidePanel> sidePanel(Function<Map<String, String>, Request> requests) {
    return Optional.of(new RunPreview(requests, ExtractTraces::read, RunPreview.Extent.READING));
  }

  @Override
  protected Object execute(Request request) {
    InputTraces traces = read(request);
    Display.present(request, traces, List.of());
    return traces.recording();
  }

  private static InputTraces read(Request request) {
    Object input = request.value(Fields.INPUT);
    Desktop desktop = request.desktop();
    ImagePlus image =
        input.equals("")
            ? desktop
                .activeMovie()
                .or(desktop::activeImage)
                .orElseThrow(
                    () ->
                        new BlockGcException(
                            "No movie is open. Open one, or try Plugins › BlockGC › BlockGC Open"
                                + " Example."))
            : desktop
                .image(input)
                .orElseThrow(
                    () ->
                        request.refusal(
                            Fields.INPUT,
                            "there is no open image '"
                                + input
                                + "'. Open it, or leave input out to use the active image."));
    return InputTraces.extract(request, image);
  }
}
