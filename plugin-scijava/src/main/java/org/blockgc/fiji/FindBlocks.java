package org.blockgc.fiji;

import ij.ImagePlus;
import ij.plugin.frame.RoiManager;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.blockgc.Grouping;
import org.blockgc.data.BlockGcException;
import org.blockgc.fiji.form.CommandField;
import org.blockgc.fiji.form.SidePanel;
import org.blockgc.fiji.host.Log;
import org.blockgc.fiji.movie.GroupWriter;
import org.blockgc.fiji.movie.MovieCells;
import org.blockgc.fiji.movie.RoiGroups;
import org.blockgc.fiji.movie.RoiSource;
import org.blockgc.fiji.output.Display;
import org.blockgc.fiji.preview.RunPreview;
import org.blockgc.fiji.task.Fields;
import org.blockgc.fiji.task.InputTraces;
import org.blockgc.fiji.task.Request;
import org.blockgc.fiji.task.Task;
import org.blockgc.options.Option;
import org.blockgc.options.Step;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Menu;
import org.scijava.plugin.Plugin;

/** Finds the groups of cells that are active together, and makes them the ROIs' groups. */
@Plugin(
    type = Command.class,
    headless = true,
    attrs = @Attr(name = "no-record"),
    label = "BlockGC Find Blocks (group calcium traces)",
    description = "Groups the cells that are active together.",
    menu = {
      @Menu(label = "Plugins"),
      @Menu(label = "BlockGC"),
      @Menu(label = "BlockGC Find Blocks", weight = 3)
    })
public final class FindBlocks extends Task {
  private static final String COUNT = "count";

  public FindBlocks() {}

  @Override
  protected String introduction() {
    return "Finds the cells that are active together, and makes them ROI groups, which you can"
        + " correct. Next comes Analyze.";
  }

  @Override
  protected String section() {
    return "finding-blocks";
  }

  @Override
  protected List<CommandField> fields() {
    CommandField count =
        CommandField.text(
                COUNT,
                "Number of blocks",
                "How many to make. By default, as many as the data show.")
            .as(Option.Kind.INTEGER);
    return Fields.join(
        Fields.movieOrTraces(desktop()),
        Fields.forCalcium(CommandField.ofSteps(Step.READ, Step.PREPARE), Set.of("rate", "preset"))
            .stream()
            .filter(field -> !Set.of("blocks", "components").contains(field.name()))
            .toList(),
        List.of(count),
        Fields.display());
  }

  @Override
  protected Optional<SidePanel> sidePanel(Function<Map<String, String>, Request> requests) {
    return Optional.of(new RunPreview(requests, FindBlocks::read, RunPreview.Extent.PREPARATION));
  }

  @Override
  protected Object execute(Request request) {
    InputTraces traces = read(request);
    String count = request.text(COUNT);
    Grouping grouping =
        request
            .core()
            .with("blocks", count.isEmpty() ? "auto" : "auto:" + count)
            .findBlocks(traces.recording());
    request.feedback().warn(grouping.notices());
    if (grouping.notices().stream().noneMatch(notice -> notice.text().equals(grouping.summary()))) {
      request.feedback().answer(grouping.summary());
    }
    if (grouping.found()) {
      request
          .feedback()
          .answer(
              traces
                  .movieCells()
                  .map(movieCells -> regroup(request, movieCells, grouping))
                  .orElse(
                      "To use these blocks, choose auto under Blocks, or save their table, correct"
                          + " it and choose that file."));
    }
    Display display = new Display(request, traces.recording().name());
    if (request.byPerson() && grouping.found() && traces.movieCells().isPresent()) {
      display.leaveOutMainWindows();
    }
    display.tables(grouping.tables(), "blocks");
    display.plots(Optional::empty, grouping::figures, 0);
    display.finish();
    if (request.byPerson() && traces.movieCells().isPresent()) {
      Optional.ofNullable(RoiManager.getInstance()).ifPresent(RoiManager::toFront);
    }
    return grouping;
  }

  /** The groups that the ROIs have must not decide which of them are read. */
  private static InputTraces read(Request request) {
    InputTraces traces = InputTraces.read(request, true);
    return new InputTraces(traces.recording().withBlocks(Map.of()), "", traces.movieCells());
  }

  private static String regroup(Request request, MovieCells movieCells, Grouping grouping) {
    ImagePlus movie =
        movieCells
            .openMovie()
            .orElseThrow(
                () -> new BlockGcException("The movie was closed. Open it and run again."));
    String earlier =
        RoiGroups.blocks(movieCells.regions()).entrySet().stream()
            .map(block -> block.getKey() + "=" + String.join(",", block.getValue()))
            .collect(Collectors.joining(";"));
    if (!earlier.isEmpty()) {
      Log.write("The earlier groups, to paste under Blocks: " + earlier);
    }
    String place =
        GroupWriter.apply(
            movie,
            movieCells.regions(),
            grouping.blocks(),
            RoiSource.resolve(request.text(Fields.ROIS), movie),
            request.byPerson());
    return "The ROIs in "
        + RoiSource.describe(place)
        + " now have these groups and their colours; a grey one is in none. To correct one, select"
        + " it and change its Group under Properties. Then run BlockGC Analyze.";
  }
}
