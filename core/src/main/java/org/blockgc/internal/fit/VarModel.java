package org.blockgc.internal.fit;

import java.util.List;
import java.util.OptionalDouble;
import org.blockgc.internal.model.Blocks;
import org.blockgc.internal.model.Var;

/**
 * A fitted or hand-written model.
 *
 * @param process the fit to the whole recording
 * @param blocks the channels and their grouping
 * @param rate in Hz, if known
 * @param windows the time-varying fits; empty without them
 * @param criteria by order; empty for a hand-written model
 * @param ridge the penalty, or 0
 * @param rows the residual rows of the fit; 0 for a hand-written model
 */
public record VarModel(
    Var process,
    Blocks blocks,
    OptionalDouble rate,
    List<Window> windows,
    List<Criteria> criteria,
    double ridge,
    int rows) {
  public static VarModel handWritten(Var process, Blocks blocks, OptionalDouble rate) {
    return new VarModel(process, blocks, rate, List.of(), List.of(), 0, 0);
  }

  public boolean windowed() {
    return !windows.isEmpty();
  }

  /** What is measured: the windows, or else the whole recording. */
  public List<Window> parts() {
    return windowed() ? windows : List.of(Window.whole(process));
  }

  public VarModel regrouped(Blocks newBlocks, OptionalDouble newRate) {
    return new VarModel(process, newBlocks, newRate, windows, criteria, ridge, rows);
  }
}
