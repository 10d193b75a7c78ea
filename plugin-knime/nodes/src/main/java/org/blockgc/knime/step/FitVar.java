package org.blockgc.knime.step;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.blockgc.Model;
import org.blockgc.data.Recording;
import org.blockgc.knime.form.Form;
import org.blockgc.knime.stored.StoredModel;
import org.blockgc.knime.stored.Upstream;
import org.blockgc.options.Step;

/** Prepares traces, fits a model and checks it. */
public final class FitVar implements Operation {
  private static final List<String> TABLES = List.of("diagnostics", "orders", "coefficients");

  @Override
  public List<Socket> inputs() {
    return Stream.concat(TracesInput.SOCKETS.stream(), Stream.of(Socket.OPTIONAL_TABLE)).toList();
  }

  @Override
  public List<Socket> outputs() {
    return List.of(
        Socket.MODEL, Socket.TABLE, Socket.TABLE, Socket.TABLE, Socket.TABLE, Socket.TABLE);
  }

  @Override
  public List<String> laterOutputs() {
    return List.of("Blocks", "Notes");
  }

  @Override
  public Form form() {
    return Form.EMPTY
        .tab("Model", TracesInput.blocksLast(Form.basic(Step.PREPARE, Step.FIT)))
        .with(TracesInput.tab())
        .tab("Preparation", Form.advanced(Step.PREPARE))
        .tab(
            "Fitting",
            Form.advanced(Step.FIT).filter(option -> !option.steps().contains(Step.PREPARE)));
  }

  @Override
  public List<Object> plan(Call call) {
    TracesInput.check(call);
    List<Object> plans = new ArrayList<>(List.of(new Upstream(call.settings(), true)));
    TABLES.forEach(
        table -> plans.add(Outputs.columns(Outputs.beforeEpochs(call.settings()), table)));
    plans.addAll(List.of(TracesOutput.BLOCKS, Notes.COLUMNS));
    return plans;
  }

  @Override
  public List<Object> run(Call call) {
    Recording recording = TracesInput.recording(call);
    Model model = call.core().fit(recording);
    List<Object> values = new ArrayList<>(List.of(StoredModel.of(model)));
    TABLES.forEach(table -> values.add(model.table(table)));
    values.add(
        model.hasTable("blocks") ? model.table("blocks") : TracesOutput.blocks(model.blocks()));
    values.add(Notes.of(recording.name(), model));
    return values;
  }
}
