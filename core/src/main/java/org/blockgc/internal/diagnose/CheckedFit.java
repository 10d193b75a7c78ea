package org.blockgc.internal.diagnose;

import java.util.List;
import java.util.Optional;
import org.blockgc.internal.fit.Capacity;
import org.blockgc.internal.fit.FitOptions;
import org.blockgc.internal.fit.Fitting;
import org.blockgc.internal.fit.VarModel;
import org.blockgc.internal.option.OptionName;
import org.blockgc.internal.option.Values;
import org.blockgc.internal.prepare.PrepareOptions;
import org.blockgc.internal.prepare.Prepared;
import org.blockgc.internal.run.Job;
import org.blockgc.options.Criterion;

/**
 * A model and its checks, after their advice on the order was taken.
 *
 * @param model the last fit
 * @param diagnostics its checks
 */
public record CheckedFit(VarModel model, List<Diagnostic> diagnostics) {
  private record Remedy(int order, String cause) {}

  /** Fits and checks. If the user left the order open, a failed check may change it, once. */
  public static CheckedFit of(Prepared prepared, Values values, Job job) {
    VarModel first = Fitting.run(prepared, values, job);
    Evidence evidence = Evidence.of(first, prepared, values, job);
    boolean open = PrepareOptions.takesAdvice(values) && FitOptions.leavesOrderOpen(values);
    // Two cheap checks can ask for a lower order, and the others are then not needed at this one.
    Optional<Remedy> remedy = open ? lower(evidence) : Optional.empty();
    if (remedy.isEmpty()) {
      CheckedFit fit = new CheckedFit(first, Diagnostics.run(evidence));
      remedy = open ? fit.higher(evidence) : Optional.empty();
      if (remedy.isEmpty()) {
        return fit;
      }
    }
    int order = remedy.get().order();
    VarModel second = Fitting.atOrder(first, order, prepared, values, job);
    job.inform(
        remedy.get().cause(),
        ", so the model was fitted again at order ",
        order,
        ". ",
        OptionName.ORDER.with(Criterion.AIC),
        " keeps ",
        first.process().order(),
        ".");
    return new CheckedFit(second, Diagnostics.run(second, prepared, values, job));
  }

  private static Optional<Remedy> lower(Evidence evidence) {
    int cautious = evidence.model().bestOrder(Criterion.BIC);
    if (cautious >= evidence.order()) {
      return Optional.empty();
    }
    return failed(Check.BURSTS, Bursts.of(evidence))
        .map(check -> "The noise comes in bursts, which mislead AIC but not BIC")
        .or(
            () ->
                failed(Check.SAMPLES_PER_COEFFICIENT, Complexity.of(evidence))
                    .map(check -> "There are too few samples for AIC's order, but BIC's is lower"))
        .map(cause -> new Remedy(cautious, cause));
  }

  private Optional<Remedy> higher(Evidence evidence) {
    int most = evidence.values().get(FitOptions.MAX_ORDER);
    return failed(Check.LATE_LINKS, diagnostics)
        .map(
            check ->
                Capacity.highestOrder(evidence.traces(), Math.min((int) check.statistic(), most)))
        .filter(order -> order > evidence.order())
        .map(order -> new Remedy(order, "Some links take longer than AIC's order reaches"));
  }

  private static Optional<Diagnostic> failed(Check check, List<Diagnostic> among) {
    return among.stream().filter(found -> found.is(check) && !found.passed()).findFirst();
  }
}
