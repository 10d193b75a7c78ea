package org.blockgc.knime.step;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blockgc.Options;
import org.blockgc.Settings;
import org.blockgc.Study;
import org.blockgc.data.Column;
import org.blockgc.data.Table;
import org.blockgc.knime.form.Field;
import org.blockgc.knime.form.Form;
import org.blockgc.knime.stored.StoredResult;
import org.blockgc.knime.stored.Upstream;

/** Sums up the edges of many recordings. */
public final class GroupSummary implements Operation {
  private static final String NAME = "recording";
  private static final Field RECORDING =
      Field.column(
          "recording_column",
          "Recording column",
          0,
          NAME,
          "The column that tells the recordings apart, such as a file's name or the Iteration of"
              + " Loop End.");

  @Override
  public List<Socket> inputs() {
    return List.of(Socket.TABLE);
  }

  @Override
  public List<Socket> outputs() {
    return List.of(Socket.TABLE, Socket.TABLE, Socket.RESULT);
  }

  @Override
  public Form form() {
    return Form.EMPTY.tab("Study", Stream.of("alpha", "correction").map(Options::named), RECORDING);
  }

  @Override
  public List<Object> plan(Call call) {
    List<Column> columns = call.input(0, Columns.class).list();
    TracesInput.require(call, RECORDING, columns);
    // Edges of windows have a time, and so has their summary. The window's length does not matter.
    boolean windows = columns.stream().anyMatch(column -> column.name().equals("time"));
    Settings settings = windows ? Settings.defaults().with("window", 100) : Settings.defaults();
    return List.of(
        Extras.columns(settings, "group"),
        Extras.columns(settings, "recordings"),
        new Upstream(Settings.defaults(), false));
  }

  @Override
  public List<Object> run(Call call) {
    Study study =
        call.core().summarize(named(call.input(0, Table.class), call.config().get(RECORDING)));
    return List.of(study.table("group"), study.table("recordings"), StoredResult.of(study));
  }

  /** The edges, with the chosen column as their only {@code recording}. */
  private static Table named(Table edges, String chosen) {
    int[] kept =
        IntStream.range(0, edges.columns().size()).filter(c -> c != edges.indexOf(NAME)).toArray();
    List<Column> columns = new ArrayList<>(List.of(Column.text(NAME)));
    Arrays.stream(kept).forEach(c -> columns.add(edges.columns().get(c)));
    return Table.view(
        "edges",
        columns,
        edges.rows(),
        (row, column) -> column == 0 ? edges.text(row, chosen) : edges.get(row, kept[column - 1]));
  }
}
