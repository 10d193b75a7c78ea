package org.blockgc.knime.step;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.blockgc.Analysis;
import org.blockgc.BlockGC;
import org.blockgc.Options;
import org.blockgc.Settings;
import org.blockgc.data.BlockGcException;
import org.blockgc.data.Table;
import org.blockgc.knime.form.Field;
import org.blockgc.knime.form.Form;
import org.blockgc.knime.stored.StoredMeasures;
import org.blockgc.knime.stored.StoredResult;
import org.blockgc.knime.stored.Upstream;
import org.blockgc.options.Option;
import org.blockgc.options.Step;

/** Tests the measured links. */
public final class SurrogateTest implements Operation {
  private static final Field NAMED =
      Field.flag(
          "add_recording",
          "Add the recording's name",
          "Gives the tables a first column, recording, which tells a loop's rounds apart for Group"
              + " Summary and Compare Groups.");

  private static final int EPOCHS = 1;
  private static final List<String> LATER_TABLES = List.of("zero-lag", "nodes", "comparison");

  @Override
  public List<Socket> inputs() {
    return List.of(Socket.MEASURES, Socket.OPTIONAL_TABLE);
  }

  @Override
  public List<Socket> outputs() {
    List<Socket> sockets =
        new ArrayList<>(List.of(Socket.TABLE, Socket.TABLE, Socket.IMAGE, Socket.RESULT));
    sockets.addAll(Collections.nCopies(LATER_TABLES.size() + 2, Socket.TABLE));
    return sockets;
  }

  @Override
  public List<String> laterOutputs() {
    return List.of("Zero-lag links", "Nodes", "Comparison", "Notes");
  }

  @Override
  public Form form() {
    List<Option> withPorts = Stream.of("zero-lag", "epochs").map(Options::named).toList();
    Predicate<Option> others = option -> !withPorts.contains(option);
    Stream<Field> shown =
        Stream.concat(Form.basic(Step.TEST).filter(others), withPorts.stream())
            .map(option -> Field.of(option).withAdvanced(false));
    return Outputs.addTo(
        Form.EMPTY
            .tab("Test", shown.toArray(Field[]::new))
            .tab("Advanced", Form.advanced(Step.TEST).filter(others)),
        NAMED);
  }

  @Override
  public List<Object> plan(Call call) {
    Upstream measures = call.input(0, Upstream.class);
    if (!measures.traces()) {
      throw new BlockGcException(
          "The test needs the traces that the model was fitted to. Connect them to the first input"
              + " of VAR Model Reader.");
    }
    Settings settings = measures.settings().with(call.settings());
    Optional<Columns> epochs = call.optional(EPOCHS, Columns.class);
    epochs.ifPresent(columns -> EpochsInput.check(columns.list()));
    // Which epochs they are does not change the columns.
    Settings shape = epochs.isPresent() ? settings.with("epochs", "a=1-2;b=3-4") : settings;
    List<Object> plans =
        new ArrayList<>(
            List.of(
                Outputs.columns(shape, "edges"),
                Outputs.columns(shape, "spectra"),
                Plan.IMAGE,
                new Upstream(settings, false),
                Outputs.plan(call, shape)));
    LATER_TABLES.forEach(table -> plans.add(Outputs.columns(shape, table)));
    if (call.config().flag(NAMED)) {
      plans.replaceAll(
          plan ->
              plan instanceof Columns table
                  ? new Columns(RecordingColumn.addTo(table.list()))
                  : plan);
    }
    plans.add(Notes.COLUMNS);
    return plans;
  }

  @Override
  public List<Object> run(Call call) {
    StoredMeasures measures = call.input(0, StoredMeasures.class);
    BlockGC core = call.core();
    Optional<Table> epochs = call.optional(EPOCHS, Table.class);
    if (epochs.isPresent() && core.settings().get("epochs").isEmpty()) {
      core = core.with("epochs", EpochsInput.option(epochs.get()));
    }
    BlockGC again = call.again(measures.settings());
    Analysis analysis = core.test(again.measure(measures.model().attached(again)));
    Settings settings = analysis.settings();
    List<Object> values =
        new ArrayList<>(
            List.of(
                analysis.table("edges"),
                Outputs.tableOrEmpty(analysis, "spectra", settings),
                Outputs.figure(call, analysis),
                StoredResult.of(analysis),
                Outputs.table(call, analysis, settings)));
    LATER_TABLES.forEach(table -> values.add(Outputs.tableOrEmpty(analysis, table, settings)));
    String name = measures.model().traces().orElseThrow().name();
    if (call.config().flag(NAMED)) {
      values.replaceAll(
          value ->
              value instanceof Table table ? RecordingColumn.addTo(table, row -> name) : value);
    }
    values.add(Notes.of(name, analysis));
    return values;
  }
}
