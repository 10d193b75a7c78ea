package org.blockgc.fiji;

import ij.ImagePlus;
import java.util.List;
import org.blockgc.data.BlockGcException;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Menu;
import org.scijava.plugin.Plugin;

/** The mean of each ROI in each frame of a movie. */
@Plugin(
    type = Command.class,
    headless = true,
    attrs = @Attr(name = "no-record"),
    description = "Takes the mean of each ROI in each frame.",
    menu = {
      @Menu(label = "Plugins"),
      @Menu(label = "BlockGC"),
      @Menu(label = "Extract Traces", weight = 11)
    })
public final class ExtractTraces extends Task {
  public ExtractTraces() {}

  @Override
  String introduction() {
    return "Takes the mean of each ROI in each frame. ROI groups, or the patterns under Blocks,"
        + " become blocks. Next comes Fit VAR.";
  }

  @Override
  List<Field> fields() {
    Desktop desktop = desktop();
    Field input =
        Fields.input(
                "Movie",
                "An open stack or hyperstack. By default, the active one.",
                desktop.movieTitles(),
                desktop.activeMovie().map(ImagePlus::getTitle).orElse(""))
            .browsing(Field.Browse.NOTHING);

    return Fields.join(
        List.of(input),
        Fields.extraction(desktop, Field.MAIN),
        Field.named("rate", "blocks"),
        Fields.display());
  }

  @Override
  Object execute(Request request) {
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
                            "No movie is open. Open one, or try Plugins › BlockGC › Open Example."))
            : desktop
                .image(input)
                .orElseThrow(
                    () ->
                        new BlockGcException(
                            "input: there is no open image '"
                                + input
                                + "'. Open it, or leave input out to use the active image."));
    Traces traces = Traces.extract(request, image);
    traces.present(request, List.of());
    return traces.recording();
  }
}
