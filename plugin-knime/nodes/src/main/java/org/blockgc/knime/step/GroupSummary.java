package org.blockgc.knime.step;

import java.util.List;
import java.util.stream.Stream;
import org.blockgc.Options;
import org.blockgc.Settings;
import org.blockgc.Study;
import org.blockgc.data.Column;
import org.blockgc.knime.form.Form;
import org.blockgc.knime.stored.StoredResult;
import org.blockgc.knime.stored.Upstream;

/** Sums up the edges of many recordings. */
public final class GroupSummary implements Operation {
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
    return Form.EMPTY.tab(
        "Study", Stream.of("alpha", "correction").map(Options::named), RecordingColumn.CHOICE);
  }

  @Override
  public List<Object> plan(Call call) {
    List<Column> columns = call.input(0, Columns.class).list();
    InputColumns.require(call, RecordingColumn.CHOICE, columns);
    Settings settings = RecordingColumn.shape(columns);
    return List.of(
        Outputs.columns(settings, "group"),
        Outputs.columns(settings, "recordings"),
        new Upstream(Settings.defaults(), false));
  }

  @Override
  public List<Object> run(Call call) {
    Study study = call.core().summarize(RecordingColumn.edges(call));
    return List.of(study.table("group"), study.table("recordings"), StoredResult.of(study));
  }
}
