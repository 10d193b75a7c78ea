package org.blockgc.knime.step;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.blockgc.BlockGC;
import org.blockgc.Settings;
import org.blockgc.data.BlockGcException;
import org.blockgc.data.Column;
import org.blockgc.data.Progress;
import org.blockgc.data.Recording;
import org.blockgc.data.Table;
import org.blockgc.knime.form.Form;
import org.blockgc.knime.form.Terms;
import org.blockgc.options.Step;

/** Gives the traces as Fit VAR would model them. */
public final class PrepareTraces implements Operation {
  /** With these values, no channel is dropped, merged or added for what its numbers are. */
  private static final Map<String, String> KEEPING_THE_COLUMNS =
      Map.of(
          "preset", "none",
          "drop-dead", "auto|off",
          "components", "auto|off",
          "max-gap", "",
          "condition-file", "",
          "split-at-jumps", "false",
          "channel-column", "",
          "trial-length", "",
          "split-at", "",
          "blocks", "(?s)(none|.*=.*)?");

  private static final int ROWS_TO_PLAN = 64;

  @Override
  public List<Socket> inputs() {
    return TracesInput.SOCKETS;
  }

  @Override
  public List<Socket> outputs() {
    return Collections.nCopies(3, Socket.TABLE);
  }

  @Override
  public Form form() {
    return Form.EMPTY
        .tab("Preparation", TracesInput.blocksLast(Form.basic(Step.PREPARE)))
        .with(TracesInput.tab())
        .tab("Steps", Form.advanced(Step.PREPARE));
  }

  @Override
  public List<Object> plan(Call call) {
    TracesInput.check(call);
    return List.of(planTraces(call), TracesOutput.BLOCKS, Notes.COLUMNS);
  }

  /** Where the numbers cannot change the columns, a few made-up rows show them. */
  private static Object planTraces(Call call) {
    Settings settings = call.settings();
    List<Column> columns = call.input(TracesInput.TRACES, Columns.class).list();
    // Whole numbers and text may turn out to be labels, counters or channels.
    boolean plain =
        columns.stream()
            .filter(column -> call.host().chosen(column.name()))
            .allMatch(
                column ->
                    column.type() == Column.Type.NUMBER && !call.host().isClock(column.name()));
    if (!plain
        || call.inputs().containsKey(TracesInput.BLOCKS)
        || !(settings.get("trial-column") + settings.get("epoch-column")).isEmpty()
        || !KEEPING_THE_COLUMNS.entrySet().stream()
            .allMatch(option -> settings.get(option.getKey()).matches(option.getValue()))) {
      return Plan.UNKNOWN;
    }
    // They rise, as times must, but not evenly enough to pass for times without the name.
    Table rows =
        Table.view(
            "plan", columns, ROWS_TO_PLAN, (row, column) -> row + Math.sin(row + column) / 3);
    Settings selecting = Settings.defaults();
    for (String option : List.of("rate", "blocks", "condition", "exclude")) {
      selecting = selecting.with(option, settings.get(option));
    }
    try {
      Recording recording = new TableReading(rows, settings, call.quiet()).recording();
      return new Columns(
          new BlockGC(selecting, Progress.NONE).prepare(recording).table().columns());
    } catch (BlockGcException e) {
      return Plan.UNKNOWN; // Running says what is wrong, of the real rows.
    }
  }

  @Override
  public List<Object> run(Call call) {
    Recording recording = TracesInput.recording(call);
    Recording prepared = call.core().prepare(recording);
    if (!prepared.condition().isEmpty()) {
      call.warn(
          "A table cannot say that a channel conditions. If these traces go on to Fit VAR, give it "
              + String.join(", ", prepared.condition())
              + " under ",
          Terms.mention("condition"),
          ".");
    }
    return List.of(
        traces(call, recording, prepared),
        TracesOutput.blocks(prepared.blocks()),
        Notes.of(prepared));
  }

  /** A sample keeps its row's RowID, time and labels, unless it was many rows of a long table. */
  private static Object traces(Call call, Recording recording, Recording prepared) {
    Table input = call.input(TracesInput.TRACES, Table.class);
    Table output = TracesOutput.traces(prepared);
    if (recording.samples() != input.rows()) {
      return output;
    }
    boolean sameTrials = prepared.trialLengths().length == recording.trialLengths().length;
    boolean inSeconds = call.settings().get("time-unit").matches("auto|s");
    List<String> carried = new ArrayList<>();
    for (Column column : input.columns()) {
      String name = column.name();
      boolean label = column.type() == Column.Type.TEXT && (sameTrials || output.indexOf(name) < 0);
      boolean time =
          call.host().isClock(name)
              || (inSeconds && column.equals(Column.number("time")) && output.indexOf(name) >= 0);
      if ((label || time) && call.host().chosen(name) && !recording.channels().contains(name)) {
        carried.add(name);
      }
    }
    return new Rows(output, prepared.origins(), carried);
  }
}
