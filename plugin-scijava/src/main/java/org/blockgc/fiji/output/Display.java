package org.blockgc.fiji.output;

import ij.IJ;
import ij.ImagePlus;
import ij.gui.Plot;
import ij.macro.Interpreter;
import ij.measure.ResultsTable;
import ij.plugin.filter.Analyzer;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.blockgc.Analysis;
import org.blockgc.BlockGC;
import org.blockgc.Model;
import org.blockgc.Result;
import org.blockgc.Settings;
import org.blockgc.data.Figure;
import org.blockgc.data.Recording;
import org.blockgc.data.Table;
import org.blockgc.fiji.host.ExactTable;
import org.blockgc.fiji.host.Log;
import org.blockgc.fiji.host.Screen;
import org.blockgc.fiji.host.Tiling;
import org.blockgc.fiji.movie.MovieCells;
import org.blockgc.fiji.network.NetworkLayers;
import org.blockgc.fiji.network.NetworkLink;
import org.blockgc.fiji.network.NetworkOverlay;
import org.blockgc.fiji.network.NodeLayout;
import org.blockgc.fiji.network.ShownLinks;
import org.blockgc.fiji.network.Sketch;
import org.blockgc.fiji.network.Stage;
import org.blockgc.fiji.plot.Plots;
import org.blockgc.fiji.task.Desktop;
import org.blockgc.fiji.task.Fields;
import org.blockgc.fiji.task.InputTraces;
import org.blockgc.fiji.task.Request;
import org.blockgc.fiji.task.Session;
import org.blockgc.fiji.task.Task;
import org.blockgc.fiji.viewer.Exploration;
import org.blockgc.fiji.viewer.ViewedResult;
import org.blockgc.fiji.viewer.Viewer;
import org.jspecify.annotations.Nullable;

/** Opens the tables, plots and arrows of a result, as far as the request and the screen allow. */
public final class Display {

  private static final int SETTLING_MILLIS = 250;

  /** Tables that every run has. Any other is there because an option asked for it. */
  private static final Set<String> ROUTINE =
      Set.of(
          "edges",
          "spectra",
          "time-domain",
          "coefficients",
          "orders",
          "diagnostics",
          "blocks",
          "nodes",
          "zero-lag",
          "animal-values",
          "group",
          "recordings");

  private final Request request;
  private final String name;
  private final Optional<ImagePlus> active;
  private final Tiling tiling = new Tiling();
  private @Nullable ImagePlus drawnOn;

  private boolean viewing;
  private boolean mainWindows = true;

  /** Names the windows after a recording. */
  public Display(Request request, String name) {
    this.request = request;
    this.name = name;
    active = request.desktop().activeImage();
  }

  /** Checks what the output fields name before the work that they would otherwise waste. */
  public static void checkArrows(Request request, Settings settings) {
    String wanted = request.text(Fields.ARROWS);
    if (!wanted.equals(Fields.AUTO)
        && !wanted.equals(Fields.NONE)
        && !measures(settings).contains(wanted)) {
      throw request.refusal(
          Fields.ARROWS,
          "'"
              + wanted
              + "' is not among the measures. Choose from auto, none, "
              + String.join(", ", measures(settings))
              + ".");
    }
  }

  /** Keeps a step's result for the next one, and shows it. */
  public static Result present(Request request, Session.Work work) {
    request.session().keep(work);
    Result result = work.result();
    // What earlier steps said is in the Log already, but their warnings bear on this result too.
    request.feedback().warn(result.notices());
    Display display = new Display(request, work.name());
    if (result instanceof Model model) {
      display.model(model);
    } else {
      display.links(work);
    }
    display.finish();
    return result;
  }

  /** Keeps traces for the next command, and shows them. */
  public static void present(Request request, InputTraces traces, List<Table> more) {
    Recording recording = traces.recording();
    request.session().keep(Tiling.title(recording.name(), "traces"), traces);
    request.feedback().warn(recording.notices());
    List<@Nullable Object[]> members = new ArrayList<>();
    recording
        .blocks()
        .forEach(
            (block, channels) ->
                channels.forEach(channel -> members.add(new Object[] {channel, block})));
    List<Table> tables =
        new ArrayList<>(
            List.of(
                recording.table(), Table.of("blocks", request.core().columns("blocks"), members)));
    tables.addAll(more);
    Display display = new Display(request, recording.name());
    display.tables(tables, "traces");
    display.plots(
        () -> Plots.traces(Tiling.title(recording.name(), "trace plot"), recording), List::of, 0);
    display.finish();
  }

  /** Opens the viewer on a result of this session. */
  public static void view(Request request, Session.Work work, Exploration exploration) {
    Session session = request.session();
    Viewer.open(
        exploration,
        request.feedback().wording(),
        "Save Report…",
        () -> {
          // That command starts on the latest result.
          session.keep(work);
          IJ.doCommand(Task.PREFIX + "Save Report");
        });
  }

  /** For an answer that is on the movie or in the viewer. Those asked for with "all" still open. */
  public void leaveOutMainWindows() {
    mainWindows = false;
  }

  private void model(Model model) {
    request
        .feedback()
        .answer(
            "The model '"
                + name
                + "' has order "
                + model.order()
                + ", with "
                + model.channels().size()
                + " channels in "
                + model.blocks().size()
                + " blocks. Next comes Block Measures.");
    tables(model.tables(), "diagnostics");
    plots(() -> Plots.orders(Tiling.title(name, "order criteria"), model), model::figures, 0);
  }

  private void links(Session.Work work) {
    Result result = work.result();
    String wanted = result instanceof Analysis ? request.text(Fields.ARROWS) : Fields.NONE;
    String measure =
        measures(result.settings()).contains(wanted) ? wanted : measures(result.settings()).get(0);
    Supplier<NetworkLayers> network =
        () -> new NetworkLayers(result, work.measurement().orElseThrow().blocks());
    if (result instanceof Analysis analysis) {
      request.feedback().answer(analysis.summary());
      String viewer = request.text(Fields.VIEWER);
      viewing =
          Screen.present()
              && (viewer.equals(Fields.AUTO) ? request.byPerson() : viewer.equals("on"));
      boolean drawn =
          !wanted.equals(Fields.NONE) && !analysis.settings().get("null").equals(Fields.NONE);
      if (viewing) {
        leaveOutMainWindows();
        // A viewer without the movie leaves that alone.
        Optional<MovieCells> movieCells =
            work.movieCells().map(own -> wanted.equals(Fields.NONE) ? own.withoutMovie() : own);
        request.feedback().report("Opening the viewer", 0);
        view(request, work, new Exploration(ViewedResult.of(name, analysis, movieCells), measure));
      } else if (drawn) {
        work.movieCells()
            .ifPresent(movieCells -> draw(movieCells, network.get(), measure, analysis));
      }
    }
    tables(result.tables(), "edges");
    boolean hertz = work.model().rate().isPresent() || !result.settings().get("rate").isEmpty();
    plots(
        () ->
            Plots.spectra(
                Tiling.title(name, measure + " by frequency"),
                result,
                network.get(),
                measure,
                hertz),
        result::figures,
        drawnOn == null ? 1 : 0);
  }

  /** Each link is drawn once, at its strongest band, epoch or window. */
  private void draw(
      MovieCells movieCells, NetworkLayers network, String measure, Analysis analysis) {
    drawnOn = movieCells.openMovie().orElse(null);
    Stage stage = Stage.of(movieCells);
    List<NetworkLink> links =
        Stream.concat(network.overall(measure).stream(), network.overallSameFrame().stream())
            .toList();
    Sketch sketch =
        new Sketch(
            new NodeLayout(stage, network.nodes(measure), NetworkOverlay.unit(stage)),
            ShownLinks.of(measure, BlockGC.directed(measure), links));
    if (drawnOn != null && !NetworkOverlay.draw(drawnOn, sketch, analysis.notices())) {
      Log.write(
          "The cells leave no room for a legend. The arrows show "
              + sketch.title()
              + ": yellow ones are robust, and pale blue ones significant only. Green lines join"
              + " cells that fire in the same frame.");
    }
  }

  public void tables(List<Table> tables, String main) {
    String amount = request.text(Fields.TABLES);
    for (Table table : tables) {
      boolean telling =
          table.name().equals(main) || !ROUTINE.contains(table.name()) || hasFailedCheck(table);
      if (Screen.present()
          && table.rows() > 0
          && (amount.equals(Fields.ALL)
              || (amount.equals(Fields.MAIN) && telling && mainWindows))) {
        tiling.showTable(name, table);
      }
    }
    String wanted = request.text(Fields.RESULTS);
    if (wanted.equals(Fields.AUTO)) {
      wanted = Screen.present() ? Fields.NONE : main;
    }
    if (!wanted.equals(Fields.NONE)) {
      copyToResults(tables, wanted);
    }
  }

  /**
   * Opens ImageJ's own plot, which can be zoomed and listed, and figures of the core.
   *
   * @param mainFigures how many of the figures are among the main plots
   */
  public void plots(
      Supplier<Optional<Plot>> plot, Supplier<List<Figure>> figures, int mainFigures) {
    String amount = request.text(Fields.PLOTS);
    boolean wanted = amount.equals(Fields.ALL) || (amount.equals(Fields.MAIN) && mainWindows);
    if (!Screen.present() || Interpreter.isBatchMode() || !wanted) {
      return;
    }
    Optional<Plot> own = plot.get();
    own.ifPresent(shown -> tiling.show(shown.getTitle(), false, shown::show));
    int count =
        amount.equals(Fields.ALL) ? Integer.MAX_VALUE : mainFigures + (own.isEmpty() ? 1 : 0);
    for (Figure figure :
        count == 0 ? List.<Figure>of() : figures.get().stream().limit(count).toList()) {
      ImagePlus image = new ImagePlus(Tiling.title(name, figure.name()), decode(figure));
      image.setProperty("Info", figure.title() + "\n" + figure.caption());
      tiling.show(image.getTitle(), active.filter(Desktop::isMovie).isEmpty(), image::show);
    }
  }

  /**
   * Hands the focus back, so that the next command or macro line acts on the movie and not on a
   * plot.
   */
  public void finish() {
    if (!Screen.present() || (viewing && request.byPerson())) {
      return;
    }
    // Windows are activated some time after they open, which would undo what follows.
    IJ.wait(SETTLING_MILLIS);
    active.filter(image -> image.getWindow() != null).ifPresent(request.desktop()::activate);
    request.feedback().showAnswer();
    if (drawnOn != null && drawnOn.getWindow() != null) {
      request.desktop().activate(drawnOn);
    }
  }

  /** Without a screen, the Results table is the only one that a macro can read. */
  private void copyToResults(List<Table> tables, String wanted) {
    ExactTable table =
        ExactTable.of(
            tables.stream()
                .filter(each -> each.name().equals(wanted))
                .findFirst()
                .orElseThrow(
                    () ->
                        request.refusal(
                            Fields.RESULTS,
                            "there is no table '"
                                + wanted
                                + "'. Choose from auto, none, "
                                + tables.stream().map(Table::name).collect(Collectors.joining(", "))
                                + ".")));
    ResultsTable before = Analyzer.getResultsTable();
    if (!(before instanceof ExactTable) && before.size() > 0) {
      request.session().displace(before);
    }
    Analyzer.setResultsTable(table);
    table.restoreLook();
    if (Screen.present()) {
      table.show(Desktop.RESULTS);
    }
  }

  private static boolean hasFailedCheck(Table table) {
    return table.name().equals("diagnostics")
        && IntStream.range(0, table.rows())
            .anyMatch(row -> Boolean.FALSE.equals(table.get(row, "passed")));
  }

  private static List<String> measures(Settings settings) {
    return Arrays.stream(settings.get("measures").split(",", -1))
        .map(measure -> measure.strip().toLowerCase(Locale.ROOT))
        .filter(measure -> !measure.isEmpty())
        .toList();
  }

  private static BufferedImage decode(Figure figure) {
    try {
      return ImageIO.read(new ByteArrayInputStream(figure.png()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
