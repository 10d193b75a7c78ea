package org.blockgc.fiji;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.blockgc.SavedResult;
import org.blockgc.data.BlockGcException;
import org.blockgc.fiji.form.CommandField;
import org.blockgc.fiji.form.Tab;
import org.blockgc.fiji.host.Log;
import org.blockgc.fiji.host.Screen;
import org.blockgc.fiji.network.FigureFile;
import org.blockgc.fiji.output.Display;
import org.blockgc.fiji.output.ResultsFolder;
import org.blockgc.fiji.task.Fields;
import org.blockgc.fiji.task.KeptModels;
import org.blockgc.fiji.task.Request;
import org.blockgc.fiji.task.Session;
import org.blockgc.fiji.task.Task;
import org.blockgc.fiji.viewer.Exploration;
import org.blockgc.fiji.viewer.ViewedResult;
import org.blockgc.fiji.viewer.Viewer;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Menu;
import org.scijava.plugin.Plugin;

/** Opens the viewer on an earlier result or a results folder, or saves its figure. */
@Plugin(
    type = Command.class,
    headless = true,
    attrs = @Attr(name = "no-record"),
    label = "BlockGC Network Viewer (Granger connectivity)",
    description = "Opens a network to explore.",
    menu = {
      @Menu(label = "Plugins"),
      @Menu(label = "BlockGC"),
      @Menu(label = "BlockGC Network Viewer", weight = 4)
    })
public final class NetworkViewer extends Task {
  private static final String FIGURE = "figure";

  public NetworkViewer() {}

  @Override
  protected String introduction() {
    return "Opens a network to explore: one made since Fiji started, or a results folder from"
        + " Fiji, KNIME or the command line.";
  }

  @Override
  protected String section() {
    return "the-network-viewer";
  }

  @Override
  protected List<CommandField> fields() {
    return List.of(
        KeptModels.field(
            desktop().session(), "A model that has been through Analyze or Surrogate Test."),
        CommandField.text(
                Fields.INPUT,
                "Or results folder",
                "A recording's saved results, to open in place of the model.")
            .browsing(CommandField.Browse.FILE),
        Fields.arrows(),
        CommandField.text(
                FIGURE,
                "Figure file",
                "If given, the network is saved as this .svg or .png file. A macro then opens no"
                    + " viewer.")
            .browsing(CommandField.Browse.NEW_FILE)
            .on(Tab.OUTPUT));
  }

  @Override
  protected Object execute(Request request) {
    Optional<Session.Work> work =
        request.text(Fields.INPUT).isEmpty()
            ? Optional.of(KeptModels.find(request))
            : Optional.empty();
    ViewedResult viewed =
        work.map(own -> ViewedResult.of(own.name(), own.analysis(), own.movieCells()))
            .orElseGet(
                () -> ResultsFolder.open(request.path(Fields.INPUT), request.desktop()::image));
    Display.checkArrows(request, viewed.result().settings());
    Exploration exploration = new Exploration(viewed, request.text(Fields.ARROWS));
    boolean figure = !request.text(FIGURE).isEmpty();
    if (figure) {
      FigureFile.save(
          exploration.stage(), exploration.nodes(), exploration.shown(), request.path(FIGURE));
      Log.write("Saved " + request.path(FIGURE) + ".");
    } else if (!Screen.present()) {
      throw new BlockGcException(
          "The viewer needs a screen. Without one, add figure=[a .svg or .png file].");
    }
    if (!figure || request.byPerson()) {
      work.ifPresentOrElse(
          own -> Display.view(request, own, exploration),
          () ->
              Viewer.open(
                  exploration,
                  request.feedback().wording(),
                  "Open Report",
                  () -> openReport((SavedResult) viewed.result())));
    }
    return viewed.result();
  }

  private static void openReport(SavedResult saved) {
    Screen.inBackground(
        () -> {
          Path report =
              saved
                  .report()
                  .orElseThrow(() -> new BlockGcException("This folder has no report.html."));
          try {
            java.awt.Desktop.getDesktop().browse(report.toUri());
          } catch (IOException | UnsupportedOperationException e) {
            throw new BlockGcException("No browser would start. Open '" + report + "' in one.", e);
          }
        });
  }
}
