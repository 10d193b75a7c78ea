package org.blockgc.knime.step;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.blockgc.BlockGC;
import org.blockgc.Result;
import org.blockgc.Settings;
import org.blockgc.data.Figure;
import org.blockgc.data.Progress;
import org.blockgc.data.Table;
import org.blockgc.knime.form.Field;
import org.blockgc.knime.form.Form;
import org.blockgc.options.Option;

/**
 * The choice of a figure and of one more table, since a node's ports are fixed and its results are
 * not.
 */
final class Extras {
  private static final Field FIGURE =
      Field.own(
          "figure_name",
          "Figure",
          Option.Kind.TEXT,
          "",
          List.of(),
          "The figure for the image port: its name or a part of it, such as spectra or bdc. By"
              + " default, the most telling one. The view of the node's BlockGC port shows them"
              + " all, with their names.");
  private static final Field TABLE =
      Field.own(
          "further_table",
          "Further table",
          Option.Kind.TEXT,
          "time-domain",
          List.of("time-domain", "power-parts", "correlations", "routes", "mediation"),
          "The table for the last port. All but time-domain need the measure or the option that"
              + " makes them.");

  private Extras() {}

  static Form addTo(Form form) {
    return form.tab("Outputs", FIGURE, TABLE);
  }

  static Operation.Columns columns(Settings settings, String table) {
    return new Operation.Columns(new BlockGC(settings, Progress.NONE).columns(table));
  }

  static Operation.Columns plan(Call call, Settings settings) {
    return columns(settings, call.config().get(TABLE));
  }

  static Table table(Call call, Result result) {
    String name = call.config().get(TABLE);
    for (Table table : result.tables()) {
      if (table.name().equals(name)) {
        return table;
      }
    }
    call.warn(
        "The last table is empty, as these settings make no '"
            + name
            + "'. Turn on the measure or the option that adds it.");
    return Table.of(name, plan(call, result.settings()).list(), List.of());
  }

  static Figure figure(Call call, Result result) {
    String wanted = call.config().get(FIGURE);
    List<Figure> figures = result.figures();
    Optional<Figure> found =
        figures.stream()
            .filter(figure -> figure.name().equals(wanted))
            .findFirst()
            .or(
                () ->
                    figures.stream().filter(figure -> figure.name().contains(wanted)).findFirst());
    if (found.isEmpty()) {
      // A long test is not thrown away for a misspelt name.
      call.warn(
          "There is no figure '"
              + wanted
              + "', so the first is shown. There are "
              + figures.stream().map(Figure::name).collect(Collectors.joining(", "))
              + ".");
    }
    return found.orElseGet(() -> figures.get(0));
  }
}
