package org.blockgc.knime.step;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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
final class Outputs {
  static final Field FIGURE =
      Field.own(
              "figure_name",
              "Figure",
              Option.Kind.TEXT,
              "",
              List.of(),
              "The figure for the image port: its name or a part of it, such as spectra or bdc. By"
                  + " default, the most telling one. A name that is not there gives a warning that"
                  + " lists them all.")
          .withAdvanced(true);
  private static final Field TABLE =
      Field.own(
              "further_table",
              "Further table",
              Option.Kind.TEXT,
              "time-domain",
              List.of(
                  "time-domain", "power-parts", "correlations", "routes", "mediation", "two-fits"),
              "The table for the port of that name. All but time-domain need the measure or the"
                  + " option that makes them.")
          .withAdvanced(true);

  private Outputs() {}

  static Form addTo(Form form, Field... first) {
    return form.tab(
        "Outputs", Stream.concat(Stream.of(first), Stream.of(FIGURE, TABLE)).toArray(Field[]::new));
  }

  static Operation.Columns columns(Settings settings, String table) {
    return new Operation.Columns(new BlockGC(settings, Progress.NONE).columns(table));
  }

  static Operation.Columns plan(Call call, Settings settings) {
    return columns(settings, call.config().get(TABLE));
  }

  /** The plan of a table from before the test, which alone tells the epochs apart. */
  static Settings beforeEpochs(Settings settings) {
    return settings.with("epoch-column", "");
  }

  static Table table(Call call, Result result, Settings settings) {
    String name = call.config().get(TABLE);
    if (!result.hasTable(name)) {
      call.warn(
          "The further table is empty, as these settings make no '"
              + name
              + "'. Turn on the measure or the option that adds it.");
    }
    return tableOrEmpty(result, name, settings);
  }

  /** A port has its columns even where the settings give it no rows. */
  static Table tableOrEmpty(Result result, String name, Settings settings) {
    return result.hasTable(name)
        ? result.table(name)
        : Table.of(name, columns(settings, name).list(), List.of());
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
