package org.blockgc.internal.diagnose;

import java.util.List;
import java.util.Optional;
import org.blockgc.internal.fit.Capacity;
import org.blockgc.internal.fit.FitOptions;
import org.blockgc.internal.fit.Fitting;
import org.blockgc.internal.fit.VarModel;
import org.blockgc.internal.model.Series;
import org.blockgc.internal.option.OptionName;
import org.blockgc.internal.option.Values;
import org.blockgc.internal.prepare.PrepareOptions;
import org.blockgc.internal.prepare.Prepared;
import org.blockgc.internal.run.Job;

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
    CheckedFit fit = new CheckedFit(first, Diagnostics.run(first, prepared, values, job));
    boolean open =
        PrepareOptions.takesAdvice(values) && values.get(FitOptions.ORDER).equals(FitOptions.AUTO);
    Optional<Remedy> remedy =
        open ? fit.lower().or(() -> fit.higher(prepared, values)) : Optional.empty();
    if (remedy.isEmpty()) {
      return fit;
    }
    int order = remedy.get().order();
    VarModel second = Fitting.atOrder(first, order, prepared, values, job);
    job.inform(
        remedy.get().cause(),
        ", so the model was fitted again at order ",
        order,
        ". ",
        OptionName.ORDER.with("aic"),
        " keeps ",
        first.process().order(),
        ".");
    return new CheckedFit(second, Diagnostics.run(second, prepared, values, job));
  }

  private Optional<Remedy> lower() {
    int cautious = Fitting.best(model.criteria(), "bic");
    return failed(Check.BURSTS)
        .map(check -> "The noise comes in bursts, which mislead AIC but not BIC")
        .or(
            () ->
                failed(Check.SAMPLES_PER_COEFFICIENT)
                    .map(check -> "There are too few samples for AIC's order, but BIC's is lower"))
        .filter(cause -> cautious < model.process().order())
        .map(cause -> new Remedy(cautious, cause));
  }

  private Optional<Remedy> higher(Prepared prepared, Values values) {

    return failed(Check.LATE_LINKS)
        .map(
            check ->
                Capacity.highestOrder(
                    Series.centered(prepared.traces()),
                    Math.min((int) check.statistic(), values.get(FitOptions.MAX_ORDER))))
        .filter(order -> order > model.process().order())
        .map(order -> new Remedy(order, "Some links take longer than AIC's order reaches"));
  }

  private Optional<Diagnostic> failed(Check check) {
    return diagnostics.stream()
        .filter(diagnostic -> diagnostic.is(check) && !diagnostic.passed())
        .findFirst();
  }
}
