package org.blockgc.knime.step;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.blockgc.Options;
import org.blockgc.Settings;
import org.blockgc.Study;
import org.blockgc.data.BlockGcException;
import org.blockgc.data.Column;
import org.blockgc.data.Table;
import org.blockgc.knime.form.Config;
import org.blockgc.knime.form.Field;
import org.blockgc.knime.form.Form;
import org.blockgc.knime.stored.StoredResult;
import org.blockgc.knime.stored.Upstream;
import org.blockgc.options.Option;
import org.blockgc.options.Step;

/** Compares groups of animals, and epochs within animals. */
public final class CompareGroups implements Operation {
  private static final int DESIGN = 1;

  /** The core's name for each column of a design, and the field that finds it. */
  private static final List<Map.Entry<String, Field>> DESIGN_COLUMNS =
      List.of(
          column("recording", "recording", "names each recording as the edges do."),
          column("group", "group", "names each recording's group."),
          column(
              "animal",
              "",
              "names the animal that each recording is of. By default the column animal, if there"
                  + " is one; without any, each recording is an animal of its own."));

  private static Map.Entry<String, Field> column(String name, String defaultValue, String help) {
    return Map.entry(
        name,
        Field.column(
            "design_" + name + "_column",
            "Design table: " + name,
            DESIGN,
            defaultValue,
            "The column of the second input that " + help));
  }

  @Override
  public List<Socket> inputs() {
    return List.of(Socket.TABLE, Socket.OPTIONAL_TABLE);
  }

  @Override
  public List<Socket> outputs() {
    return List.of(Socket.TABLE, Socket.TABLE, Socket.IMAGE, Socket.RESULT, Socket.TABLE);
  }

  @Override
  public Form form() {
    List<Field> study = new ArrayList<>(List.of(RecordingColumn.CHOICE));
    DESIGN_COLUMNS.forEach(column -> study.add(column.getValue()));
    Stream<Option> options =
        Stream.concat(
            Options.of(Step.STUDY).stream(),
            Stream.of("alpha", "correction", "seed").map(Options::named));
    return Form.EMPTY
        .tab("Study", options.distinct(), study.toArray(Field[]::new))
        .tab("Outputs", Outputs.FIGURE);
  }

  @Override
  public List<Object> plan(Call call) {
    List<Column> columns = call.input(0, Columns.class).list();
    InputColumns.require(call, RecordingColumn.CHOICE, columns);
    Optional<Columns> design = call.optional(DESIGN, Columns.class);
    if (design.isPresent()) {
      DESIGN_COLUMNS.forEach(
          column -> InputColumns.require(call, column.getValue(), design.get().list()));
    } else if (call.settings().get("design").isEmpty() && !InputColumns.has(columns, "epoch")) {
      throw new BlockGcException(
          "There is nothing to compare. Connect a design table with the columns recording and"
              + " group, or give edges that have epochs.");
    }
    Settings settings = RecordingColumn.shape(columns);
    return List.of(
        Outputs.columns(settings, "comparison"),
        Outputs.columns(settings, "animal-values"),
        Plan.IMAGE,
        new Upstream(Settings.defaults(), false),
        Notes.COLUMNS);
  }

  @Override
  public List<Object> run(Call call) {
    Table edges = RecordingColumn.edges(call);
    Optional<Table> design =
        call.optional(DESIGN, Table.class).filter(table -> call.settings().get("design").isEmpty());
    Study study =
        design.isPresent()
            ? call.core().summarize(edges, conformed(design.get(), call.config()))
            : call.core().summarize(edges);
    Settings settings = RecordingColumn.shape(edges.columns());
    return List.of(
        Outputs.tableOrEmpty(study, "comparison", settings),
        Outputs.tableOrEmpty(study, "animal-values", settings),
        Outputs.figure(call, study),
        StoredResult.of(study),
        Notes.of("all", study));
  }

  private static Table conformed(Table design, Config config) {
    List<Column> columns = new ArrayList<>();
    List<String> sources = new ArrayList<>();
    for (Map.Entry<String, Field> column : DESIGN_COLUMNS) {
      String chosen = config.get(column.getValue());
      design.columns().stream()
          .map(Column::name)
          .filter(
              name ->
                  chosen.isEmpty() ? name.equalsIgnoreCase(column.getKey()) : name.equals(chosen))
          .findFirst()
          .ifPresent(
              name -> {
                columns.add(Column.text(column.getKey()));
                sources.add(name);
              });
    }
    return Table.view(
        "design",
        columns,
        design.rows(),
        (row, column) -> InputColumns.label(design, row, sources.get(column)));
  }
}
