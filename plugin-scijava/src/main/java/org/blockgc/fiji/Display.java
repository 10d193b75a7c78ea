package org.blockgc.fiji;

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
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.blockgc.Analysis;
import org.blockgc.Model;
import org.blockgc.Result;
import org.blockgc.Settings;
import org.blockgc.data.BlockGcException;
import org.blockgc.data.Figure;
import org.blockgc.data.Notice;
import org.blockgc.data.Table;
import org.jspecify.annotations.Nullable;

/** Opens the tables, plots and arrows of a result, as far as the request and the screen allow. */
final class Display {
  /**
   * A table window keeps each row as text, and takes minutes to open with many more cells than
   * this.
   */
  private static final int MOST_CELLS = 5_000_000;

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
          "recordings");

  private final Request request;
  private final String name;
  private final Optional<ImagePlus> active;
  private final Tiling tiling = new Tiling();
  private @Nullable ImagePlus drawnOn;

  /** Names the windows after a recording. */
  Display(Request request, String name) {
    this.request = request;
    this.name = name;
    active = request.desktop().activeImage();
  }

  static String title(String recording, String what) {
    return recording + " " + what;
  }

  /** Checks what the output fields name before the work that they would otherwise waste. */
  static void checkArrows(Request request, Settings settings) {
    String wanted = request.text(Fields.ARROWS);
    if (!wanted.equals(Fields.AUTO)
        && !wanted.equals(Fields.NONE)
        && !measures(settings).contains(wanted)) {
      throw new BlockGcException(
          "arrows: '"
              + wanted
              + "' is not among the measures. Choose from auto, none, "
              + String.join(", ", measures(settings))
              + ".");
    }
  }

  /** Keeps a step's result for the next one, and shows it. */
  static Result present(Request request, Session.Work work) {
    request.session().keep(work);
    Result result = work.result();
    // What earlier steps said is in the Log already, but their warnings bear on this result too.
    result.notices().stream().filter(Notice::warning).forEach(request.status()::notice);
    Display display = new Display(request, work.name());
    if (result instanceof Model model) {
      display.model(model);
    } else {
      display.links(work);
    }
    display.finish();
    return result;
  }

  private void model(Model model) {
    request
        .status()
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
    plots(() -> Plots.orders(title(name, "order criteria"), model), model::figures, 0);
  }

  private void links(Session.Work work) {
    Result result = work.result();
    String wanted = result instanceof Analysis ? request.text(Fields.ARROWS) : Fields.NONE;
    String measure =
        measures(result.settings()).contains(wanted) ? wanted : measures(result.settings()).get(0);

    if (result instanceof Analysis analysis) {
      request.status().answer(analysis.summary());
      boolean drawn =
          work.scene().isPresent()
              && !wanted.equals(Fields.NONE)
              && !analysis.settings().get("null").equals(Fields.NONE);
      if (drawn) {
        work.scene().get().draw(analysis, measure);
        drawnOn = work.scene().get().movie().get();
      }
    }
    tables(result.tables(), "edges");
    plots(
        () ->
            Plots.spectra(
                title(name, measure + " by frequency"),
                result,
                measure,
                work.model().rate().isPresent() || !result.settings().get("rate").isEmpty()),
        result::figures,
        drawnOn == null ? 1 : 0);
  }

  void tables(List<Table> tables, String main) {
    String amount = request.text(Fields.TABLES);
    for (Table table : tables) {
      boolean telling =
          table.name().equals(main) || !ROUTINE.contains(table.name()) || hasFailedCheck(table);
      if (Dialogs.possible()
          && table.rows() > 0
          && (amount.equals(Fields.ALL) || (amount.equals(Fields.MAIN) && telling))) {
        open(table);
      }
    }
    String wanted = request.text(Fields.RESULTS);
    if (wanted.equals(Fields.AUTO)) {
      wanted = Dialogs.possible() ? Fields.NONE : main;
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
  void plots(Supplier<Optional<Plot>> plot, Supplier<List<Figure>> figures, int mainFigures) {
    String amount = request.text(Fields.PLOTS);
    if (!Dialogs.possible() || Interpreter.isBatchMode() || amount.equals(Fields.NONE)) {
      return;
    }
    Optional<Plot> own = plot.get();
    own.ifPresent(shown -> tiling.show(shown.getTitle(), false, shown::show));
    int count =
        amount.equals(Fields.ALL) ? Integer.MAX_VALUE : mainFigures + (own.isEmpty() ? 1 : 0);
    for (Figure figure :
        count == 0 ? List.<Figure>of() : figures.get().stream().limit(count).toList()) {
      ImagePlus image = new ImagePlus(title(name, figure.name()), decode(figure));
      image.setProperty("Info", figure.title() + "\n" + figure.caption());
      tiling.show(image.getTitle(), active.filter(Desktop::isMovie).isEmpty(), image::show);
    }
  }

  /**
   * Hands the focus back, so that the next command or macro line acts on the movie and not on a
   * plot.
   */
  void finish() {
    if (!Dialogs.possible()) {
      return;
    }
    // Windows are activated some time after they open, which would undo what follows.
    IJ.wait(SETTLING_MILLIS);
    active.filter(image -> image.getWindow() != null).ifPresent(request.desktop()::activate);
    request.status().showAnswer();
    if (drawnOn != null && drawnOn.getWindow() != null) {
      request.desktop().activate(drawnOn);
    }
  }

  private void open(Table table) {
    String title = title(name, table.name());
    if ((long) table.rows() * table.columns().size() > MOST_CELLS) {
      Log.write(
          "The table "
              + title
              + " has "
              + table.rows()
              + " rows, too many for a window, so it stays closed. The next command can still use"
              + " or save it.");
      return;
    }
    tiling.showTable(title, ExactTable.of(table));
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
                        new BlockGcException(
                            "results: there is no table '"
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
    if (Dialogs.possible()) {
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
