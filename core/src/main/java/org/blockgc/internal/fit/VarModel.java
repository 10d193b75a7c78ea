package org.blockgc.internal.fit;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.blockgc.internal.model.Blocks;
import org.blockgc.internal.model.Var;
import org.blockgc.internal.option.Values;
import org.blockgc.options.Criterion;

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

  /** The order that a criterion chooses among those that were tried. Only for a fitted model. */
  public int bestOrder(Criterion criterion) {
    return Criteria.best(criteria, criterion);
  }

  /** The criterion whose choice the order is, which is never AUTO. Empty if it is none's. */
  public Optional<Criterion> chosenBy(Values values) {
    return FitOptions.criterion(values).stream()
        .flatMap(
            asked ->
                asked == Criterion.AUTO
                    ? Stream.of(Criterion.AIC, Criterion.BIC)
                    : Stream.of(asked))
        .filter(criterion -> !criteria.isEmpty() && bestOrder(criterion) == process.order())
        .findFirst();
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
