package org.blockgc.knime.step;

import java.util.Collections;
import java.util.List;
import org.blockgc.data.Recording;
import org.blockgc.knime.form.Form;
import org.blockgc.options.Step;

/** Gives the traces as Fit VAR would model them. */
public final class PrepareTraces implements Operation {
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
        .tab("Preparation", Form.basic(Step.PREPARE))
        .with(TracesInput.tab())
        .tab("Advanced", Form.advanced(Step.PREPARE));
  }

  @Override
  public List<Object> plan(Call call) {
    TracesInput.check(call);
    // Which channels are dead, and how many components a block keeps, is only known from the data.
    return List.of(Plan.UNKNOWN, TracesOutput.BLOCKS, TracesOutput.NOTES);
  }

  @Override
  public List<Object> run(Call call) {
    Recording prepared = call.core().prepare(TracesInput.recording(call));
    if (!prepared.condition().isEmpty()) {
      call.warn(
          "A table cannot say that a channel conditions. If these traces go on to Fit VAR, give it "
              + String.join(", ", prepared.condition())
              + " under --condition.");
    }
    return List.of(
        TracesOutput.traces(prepared), TracesOutput.blocks(prepared), TracesOutput.notes(prepared));
  }
}
