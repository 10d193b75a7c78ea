package org.blockgc.fiji.viewer;

import ij.ImagePlus;
import ij.WindowManager;
import ij.gui.ImageCanvas;
import ij.gui.Roi;
import ij.gui.Toolbar;
import ij.plugin.frame.Recorder;
import ij.plugin.frame.RoiManager;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.geom.Point2D;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.swing.SwingUtilities;
import javax.swing.Timer;
import org.blockgc.fiji.movie.Movie;
import org.blockgc.fiji.movie.MovieCells;
import org.blockgc.fiji.movie.Region;
import org.blockgc.fiji.movie.RoiSource;
import org.blockgc.fiji.network.NetworkOverlay;
import org.blockgc.fiji.network.NodeLayout;
import org.blockgc.fiji.network.Sketch;
import org.blockgc.fiji.network.Stage;

/**
 * Keeps a viewer and its movie in step: the overlay shows what the viewer does, a click on the
 * movie selects, the slider picks the window, and the ROI Manager shares the selection.
 */
final class MovieTie {
  /** ImageJ tells of neither a ROI Manager's selection nor its opening, so both are watched. */
  private static final int WATCH_MILLIS = 40;

  private static final double SLACK = 5;

  private final Exploration exploration;
  private final MovieCells movieCells;
  private final IntConsumer frameShown;
  private final Timer watch = new Timer(WATCH_MILLIS, event -> look());
  private final Mouse mouse = new Mouse();
  private Optional<ImageCanvas> canvas = Optional.empty();
  private Optional<Sketch> sketch = Optional.empty();
  private List<Integer> listed = List.of();
  private Set<String> shared = Set.of();
  private boolean stale = true;
  private int frame;

  /**
   * Ties them, until {@link #untie}.
   *
   * @param frameShown hears of each move of the movie's slider
   */
  MovieTie(Exploration exploration, MovieCells movieCells, IntConsumer frameShown) {
    this.exploration = exploration;
    this.movieCells = movieCells;
    this.frameShown = frameShown;
    listed = selectedInManager();
    exploration.follow(() -> stale = true);
    // The manager's Show All would cover the blocks' colours with those of the ROIs' groups.
    Optional.ofNullable(RoiManager.getInstance())
        .ifPresent(
            manager ->
                movieCells.openMovie().ifPresent(movie -> manager.runCommand(movie, "Show None")));
    watch.start();
  }

  /** The last drawing stays on the movie. */
  void untie() {
    watch.stop();
    canvas.ifPresent(shown -> shown.removeMouseListener(mouse));
  }

  private void look() {
    movieCells.openMovie().ifPresentOrElse(this::look, () -> canvas = Optional.empty());
  }

  private void look(ImagePlus movie) {
    Optional<ImageCanvas> now = Optional.ofNullable(movie.getCanvas());
    if (!now.equals(canvas)) {
      canvas = now;
      now.ifPresent(shown -> shown.addMouseListener(mouse));
    }
    if (!listed.equals(selectedInManager())) {
      listed = selectedInManager();
      // A press on the movie empties the manager's selection too, before it becomes a click of
      // ours.
      boolean meant =
          !listed.isEmpty()
              || Optional.ofNullable(RoiManager.getInstance())
                  .filter(RoiManager::isActive)
                  .isPresent();
      shared = nodesOf(listed);
      if (meant && WindowManager.getCurrentImage() == movie) {
        exploration.select(shared);
      }
    }
    if (Movie.shownFrame(movie) != frame) {
      frame = Movie.shownFrame(movie);
      frameShown.accept(frame);
      exploration.showFrame(frame);
    }
    if (stale) {
      stale = false;
      draw(movie);
      share(movie);
    }
  }

  private void draw(ImagePlus movie) {
    Stage stage = exploration.stage();
    Sketch drawn =
        new Sketch(
            new NodeLayout(stage, exploration.nodes(), NetworkOverlay.unit(stage)),
            exploration.shown());
    sketch = Optional.of(drawn);
    NetworkOverlay.draw(movie, drawn, exploration.viewed().result().notices());
  }

  /** Selects the ROIs of the chosen link's ends, or else of the selected nodes. */
  private void share(ImagePlus movie) {
    Set<String> nodes =
        exploration
            .chosen()
            .map(link -> Set.copyOf(List.of(link.source(), link.target())))
            .orElse(exploration.selected());
    RoiManager manager = RoiManager.getInstance();
    // The manager would put its selection on whichever image is active.
    if (manager == null || nodes.equals(shared) || WindowManager.getCurrentImage() != movie) {
      return;
    }
    shared = nodes;
    List<Region> cells = cellsOf(nodes);
    Roi[] rois = manager.getRoisAsArray();
    int plane = movie.getCurrentSlice();
    int[] indexes =
        IntStream.range(0, rois.length)
            .filter(i -> cells.stream().anyMatch(cell -> cell.cameFrom(rois[i])))
            .toArray();
    unrecorded(() -> manager.setSelectedIndexes(indexes));
    // The manager has made the first ROI the active one, and gone to that ROI's frame.
    if (indexes.length != 1) {
      movie.deleteRoi();
    }
    movie.setSlice(plane);
    listed = selectedInManager();
  }

  /** The macro recorder would write a line for each ROI that joins the selection. */
  private static void unrecorded(Runnable change) {
    boolean recording = Recorder.record;
    Recorder.record = false;
    try {
      change.run();
    } finally {
      Recorder.record = recording;
    }
  }

  private List<Region> cellsOf(Set<String> nodes) {
    Set<String> names = new HashSet<>();
    nodes.forEach(node -> names.addAll(exploration.nodes().getOrDefault(node, List.of())));
    return movieCells.regions().stream().filter(cell -> names.contains(cell.name())).toList();
  }

  private Set<String> nodesOf(List<Integer> indexes) {
    List<Roi> rois = RoiSource.inManager();
    Set<String> cells =
        movieCells.regions().stream()
            .filter(
                cell ->
                    indexes.stream().anyMatch(i -> i < rois.size() && cell.cameFrom(rois.get(i))))
            .map(Region::name)
            .collect(Collectors.toSet());
    return exploration.nodes().entrySet().stream()
        .filter(node -> !Collections.disjoint(node.getValue(), cells))
        .map(Map.Entry::getKey)
        .collect(Collectors.toSet());
  }

  private static List<Integer> selectedInManager() {
    RoiManager manager = RoiManager.getInstance();
    return manager == null
        ? List.of()
        : Arrays.stream(manager.getSelectedIndexes()).boxed().toList();
  }

  private final class Mouse extends MouseAdapter {
    @Override
    public void mouseClicked(MouseEvent event) {
      // A click with most other tools draws or zooms.
      int tool = Toolbar.getToolId();
      boolean free =
          tool == Toolbar.RECTANGLE
              || tool == Toolbar.OVAL
              || tool == Toolbar.FREEROI
              || tool == Toolbar.HAND;
      if (free
          && SwingUtilities.isLeftMouseButton(event)
          && event.getSource() instanceof ImageCanvas on) {
        Point2D at = new Point2D.Double(on.offScreenXD(event.getX()), on.offScreenYD(event.getY()));
        sketch.ifPresent(
            drawn ->
                exploration.click(drawn, at, SLACK / on.getMagnification(), event.isShiftDown()));
        look();
      }
    }
  }
}
