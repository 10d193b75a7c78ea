package org.blockgc.knime.step;

import java.util.List;
import java.util.function.Predicate;
import org.blockgc.Measurement;
import org.blockgc.Options;
import org.blockgc.Settings;
import org.blockgc.knime.form.Field;
import org.blockgc.knime.form.Form;
import org.blockgc.knime.stored.StoredMeasures;
import org.blockgc.knime.stored.StoredModel;
import org.blockgc.knime.stored.Upstream;
import org.blockgc.options.Option;
import org.blockgc.options.Step;

/** Measures a model. */
public final class BlockMeasures implements Operation {
  @Override
  public List<Socket> inputs() {
    return List.of(Socket.MODEL);
  }

  @Override
  public List<Socket> outputs() {
    return List.of(Socket.MEASURES, Socket.TABLE, Socket.TABLE, Socket.IMAGE, Socket.TABLE);
  }

  @Override
  public Form form() {
    Predicate<Option> inModel = option -> option.steps().contains(Step.PREPARE);
    return Outputs.addTo(
        Form.EMPTY
            .tab("Measures", Form.basic(Step.MEASURE).filter(inModel.negate()))
            .tab("Advanced", Form.advanced(Step.MEASURE).filter(inModel.negate()))
            .tab(
                "Override the Model",
                Options.of(Step.MEASURE).stream()
                    .filter(inModel)
                    .map(option -> Field.of(option).withAdvanced(true))
                    .toArray(Field[]::new)));
  }

  @Override
  public List<Object> plan(Call call) {
    Upstream model = call.input(0, Upstream.class);
    Settings settings = model.settings().with(call.settings());
    Settings whole = Outputs.beforeEpochs(settings);
    return List.of(
        new Upstream(settings, model.traces()),
        Outputs.columns(whole, "spectra"),
        Outputs.columns(whole, "edges"),
        Plan.IMAGE,
        Outputs.plan(call, whole));
  }

  @Override
  public List<Object> run(Call call) {
    StoredModel model = call.input(0, StoredModel.class);
    Measurement measurement = call.core().measure(model.model());
    return List.of(
        new StoredMeasures(model, call.settings()),
        measurement.table("spectra"),
        measurement.table("edges"),
        Outputs.figure(call, measurement),
        Outputs.table(call, measurement, Outputs.beforeEpochs(measurement.settings())));
  }
}
