package org.blockgc.fiji.task;

import ij.ImagePlus;
import ij.WindowManager;
import ij.gui.ImageWindow;
import ij.gui.Plot;
import ij.measure.ResultsTable;
import ij.plugin.filter.Analyzer;
import ij.text.TextWindow;
import java.awt.Frame;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.blockgc.fiji.host.ExactTable;
import org.blockgc.fiji.host.HiddenState;
import org.blockgc.fiji.host.Screen;
import org.jspecify.annotations.Nullable;
import org.scijava.Context;
import org.scijava.convert.ConvertService;
import org.scijava.thread.ThreadService;

/** The open images and tables, as the macro or user who called a command sees them. */
public final class Desktop {
  public static final String RESULTS = "Results";

  private final Context context;
  private final Thread caller;

  Desktop(Context context) {
    this.context = context;
    Thread parent = context.service(ThreadService.class).getParent(Thread.currentThread());
    caller = parent == null ? Thread.currentThread() : parent;
  }

  /** The thread that waits for the command. */
  Thread caller() {
    return caller;
  }

  public Session session() {
    return Session.of(context);
  }

  /**
   * ImageJ keeps an active image for each thread, and commands run on SciJava's pooled threads,
   * which hold none or a stale one. {@code IJ.run(image, ...)} and batch mode set the caller's.
   */
  public Optional<ImagePlus> activeImage() {
    if (caller != Thread.currentThread()) {
      WindowManager.setTempCurrentImage(callersImage());
    }
    ImagePlus active = WindowManager.getCurrentImage();
    release();
    return Optional.ofNullable(active);
  }

  /** Leaves no active image behind on a pooled thread. */
  void release() {
    if (caller != Thread.currentThread()) {
      WindowManager.setTempCurrentImage(null);
    }
  }

  /** Shows an image and makes it the caller's active one. */
  public void activate(ImagePlus image) {
    image.show();
    ImageWindow window = image.getWindow();
    if (window == null) {
      WindowManager.setTempCurrentImage(caller, image);
    } else {
      window.toFront();
      WindowManager.setCurrentWindow(window);
    }
  }

  /** The active image if it is a movie; if a plot is in front, the only movie. */
  public Optional<ImagePlus> activeMovie() {
    List<ImagePlus> movies = images().filter(Desktop::isMovie).toList();
    return activeImage()
        .filter(Desktop::isMovie)
        .or(() -> movies.size() == 1 ? Optional.of(movies.get(0)) : Optional.empty());
  }

  /** Titles can repeat, and then the active image is meant. */
  public Optional<ImagePlus> image(Object given) {
    if (given instanceof String title) {
      return activeImage()
          .filter(image -> image.getTitle().equals(title))
          .or(() -> Optional.ofNullable(WindowManager.getImage(title)));
    }
    return convert(given, ImagePlus.class);
  }

  public Optional<ResultsTable> table(Object given) {
    if (!(given instanceof String title)) {
      return convert(given, ResultsTable.class);
    }
    if (title.equals(RESULTS)) {
      ResultsTable results = Analyzer.getResultsTable();
      boolean ours = results instanceof ExactTable && !Screen.present();
      return Optional.of(ours ? session().displacedResults().orElse(results) : results)
          .filter(table -> table.size() > 0);
    }
    return Optional.ofNullable(ResultsTable.getResultsTable(title))
        .or(() -> session().traces(title).map(traces -> ExactTable.of(traces.recording().table())));
  }

  public List<String> movieTitles() {
    return images().filter(Desktop::isMovie).map(ImagePlus::getTitle).toList();
  }

  /** Single pictures, which may be label images. */
  List<String> stillTitles() {
    return images()
        .filter(
            image ->
                !isMovie(image)
                    && image.getBitDepth() != 24
                    && image.getProperty(Plot.PROPERTY_KEY) == null)
        .map(ImagePlus::getTitle)
        .toList();
  }

  public List<String> tableTitles(Predicate<ResultsTable> wanted) {
    List<String> titles = new ArrayList<>();
    for (Frame frame : WindowManager.getNonImageWindows()) {
      if (frame instanceof TextWindow window
          && window.getResultsTable() != null
          && wanted.test(window.getResultsTable())) {
        titles.add(window.getTitle());
      }
    }
    return titles;
  }

  /** The open tables, but for this plugin's results. */
  public List<String> traceTitles() {
    return tableTitles(
        table -> !(table instanceof ExactTable exact) || exact.name().equals("traces"));
  }

  /** ImageJ2 converts a Dataset to an ImagePlus, and a SciJava table to a ResultsTable. */
  private <T> Optional<T> convert(Object given, Class<T> type) {
    if (type.isInstance(given)) {
      return Optional.of(type.cast(given));
    }
    ConvertService converters = context.service(ConvertService.class);
    boolean convertible =
        !(given instanceof File || given instanceof Path) && converters.supports(given, type);
    return convertible ? Optional.ofNullable(converters.convert(given, type)) : Optional.empty();
  }

  /** ImageJ can set another thread's image but has no method that reads it. */
  private @Nullable ImagePlus callersImage() {
    Map<?, ?> images =
        HiddenState.field(WindowManager.class, "tempImageTable", Map.class).orElse(Map.of());
    return images.get(caller) instanceof ImagePlus image ? image : null;
  }

  private static Stream<ImagePlus> images() {
    int[] ids = WindowManager.getIDList();
    return ids == null
        ? Stream.empty()
        : Arrays.stream(ids).mapToObj(WindowManager::getImage).filter(Objects::nonNull);
  }

  public static boolean isMovie(ImagePlus image) {
    return image.getStackSize() > 1;
  }
}
