package org.blockgc.knime.step;

import java.util.List;
import org.blockgc.Analysis;
import org.blockgc.BlockGC;
import org.blockgc.Settings;
import org.blockgc.data.BlockGcException;
import org.blockgc.knime.form.Form;
import org.blockgc.knime.stored.StoredMeasures;
import org.blockgc.knime.stored.StoredResult;
import org.blockgc.knime.stored.Upstream;
import org.blockgc.options.Step;

/** Tests the measured links. */
public final class SurrogateTest implements Operation {
  @Override
  public List<Socket> inputs() {
    return List.of(Socket.MEASURES);
  }

  @Override
  public List<Socket> outputs() {
    return List.of(Socket.TABLE, Socket.TABLE, Socket.IMAGE, Socket.RESULT, Socket.TABLE);
  }

  @Override
  public Form form() {
    return Extras.addTo(
        Form.EMPTY.tab("Test", Form.basic(Step.TEST)).tab("Advanced", Form.advanced(Step.TEST)));
  }

  @Override
  public List<Object> plan(Call call) {
    Upstream measures = call.input(0, Upstream.class);
    if (!measures.traces()) {
      throw new BlockGcException(
          "The test needs the traces that the model was fitted to. Connect them to Model Reader's"
              + " first input.");
    }
    Settings settings = measures.settings().with(call.settings());
    return List.of(
        Extras.columns(settings, "edges"),
        Extras.columns(settings, "spectra"),
        Plan.IMAGE,
        new Upstream(settings, false),
        Extras.plan(call, settings));
  }

  @Override
  public List<Object> run(Call call) {
    StoredMeasures measures = call.input(0, StoredMeasures.class);
    BlockGC again = call.again(measures.settings());
    Analysis analysis = call.core().test(again.measure(measures.model().attached(again)));
    return List.of(
        analysis.table("edges"),
        analysis.table("spectra"),
        Extras.figure(call, analysis),
        StoredResult.of(analysis),
        Extras.table(call, analysis));
  }
}
