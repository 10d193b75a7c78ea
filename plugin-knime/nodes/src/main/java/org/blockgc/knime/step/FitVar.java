package org.blockgc.knime.step;

import java.util.ArrayList;
import java.util.List;
import org.blockgc.Model;
import org.blockgc.knime.form.Form;
import org.blockgc.knime.stored.StoredModel;
import org.blockgc.knime.stored.Upstream;
import org.blockgc.options.Step;

/** Prepares traces, fits a model and checks it. */
public final class FitVar implements Operation {
  private static final List<String> TABLES = List.of("diagnostics", "orders", "coefficients");

  @Override
  public List<Socket> inputs() {
    return TracesInput.SOCKETS;
  }

  @Override
  public List<Socket> outputs() {
    return List.of(Socket.MODEL, Socket.TABLE, Socket.TABLE, Socket.TABLE);
  }

  @Override
  public Form form() {
    return Form.EMPTY
        .tab("Model", Form.basic(Step.PREPARE, Step.FIT))
        .with(TracesInput.tab())
        .tab("Preparation", Form.advanced(Step.PREPARE))
        .tab(
            "Advanced",
            Form.advanced(Step.FIT).filter(option -> !option.steps().contains(Step.PREPARE)));
  }

  @Override
  public List<Object> plan(Call call) {
    TracesInput.check(call);
    List<Object> plans = new ArrayList<>(List.of(new Upstream(call.settings(), true)));
    TABLES.forEach(table -> plans.add(Extras.columns(call.settings(), table)));
    return plans;
  }

  @Override
  public List<Object> run(Call call) {
    Model model = call.core().fit(TracesInput.recording(call));
    List<Object> values = new ArrayList<>(List.of(StoredModel.of(model)));
    TABLES.forEach(table -> values.add(model.table(table)));
    return values;
  }
}
