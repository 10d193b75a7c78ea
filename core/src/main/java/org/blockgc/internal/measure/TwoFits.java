package org.blockgc.internal.measure;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.blockgc.data.Table;
import org.blockgc.internal.fit.Criteria;
import org.blockgc.internal.fit.Regression;
import org.blockgc.internal.fit.VarModel;
import org.blockgc.internal.fit.Window;
import org.blockgc.internal.kernel.Dense;
import org.blockgc.internal.model.Indices;
import org.blockgc.internal.model.Node;
import org.blockgc.internal.model.Pair;
import org.blockgc.internal.model.Series;
import org.blockgc.internal.model.Var;
import org.blockgc.internal.option.Values;
import org.blockgc.internal.run.Job;
import org.blockgc.internal.schema.Schema;

/**
 * Geweke's original procedure, as Chen, Bressler and Ding 2006 criticise it: the model without the
 * source is a second fit to the traces, with an order of its own. The two fits then disagree about
 * the spectra that they share, which gives false peaks and negative values.
 */
public final class TwoFits {
  private static final String STEP = "Fitting without each source";

  private TwoFits() {}

  /** The table {@code two-fits}, for spectra of a model that was fitted to these centred series. */
  public static Table of(Spectra spectra, Series series, Values values, Job job) {
    VarModel model = spectra.model();
    Map<Node, List<Pair>> bySource =
        new PairChoice(values.get(MeasureOptions.PAIRS), model.blocks())
            .of(new TwoFitGc().description(), false).stream()
                .collect(
                    Collectors.groupingBy(Pair::source, LinkedHashMap::new, Collectors.toList()));
    List<Object[]> rows = new ArrayList<>();
    int done = 0;
    for (int window = 0; window < model.parts().size(); window++) {
      Window part = model.parts().get(window);
      Evaluation evaluation = new Evaluation(part.process(), Measuring.setup(spectra, values), job);
      Series cut = part.cut(series);
      for (Map.Entry<Node, List<Pair>> source : bySource.entrySet()) {
        job.report(STEP, (double) done++ / (model.parts().size() * bySource.size()));
        int[] kept = Indices.others(series.size(), source.getKey().channels());
        Var reduced = fit(cut.select(kept), model, values, job);
        Var placed = placed(reduced, kept, part.process().noiseScales());
        for (Pair pair : source.getValue()) {
          double[] spectrum = TwoFitGc.spectrum(evaluation, pair, placed);
          for (int f = 0; f < spectrum.length; f++) {
            rows.add(
                new Object[] {
                  window,
                  pair.source().name(),
                  pair.target().name(),
                  spectra.frequencies()[f],
                  spectrum[f],
                  reduced.order()
                });
          }
        }
      }
    }
    job.report(STEP, 1);
    return Schema.byWindow("two-fits", model, rows);
  }

  /** At the order that the full model's criterion chooses anew; at the same order if none chose. */
  private static Var fit(Series series, VarModel full, Values values, Job job) {
    int order =
        full.chosenBy(values)
            .filter(criterion -> !full.windowed())
            .map(
                criterion ->
                    Criteria.best(
                        Regression.of(series, full.criteria().size(), full.ridge(), job).criteria(),
                        criterion))
            .orElse(full.process().order());
    return Regression.of(series, order, full.ridge(), job).process();
  }

  /**
   * Among all the channels, and in the units in which the full model's innovations have variance 1.
   */
  private static Var placed(Var reduced, int[] kept, double[] scales) {
    double[][][] coefficients = Dense.zeros(reduced.order(), scales.length, scales.length);
    double[][] covariance = Dense.zeros(scales.length, scales.length);
    for (int i = 0; i < kept.length; i++) {
      for (int j = 0; j < kept.length; j++) {
        covariance[kept[i]][kept[j]] =
            reduced.covariance()[i][j] / (scales[kept[i]] * scales[kept[j]]);
        for (int k = 0; k < coefficients.length; k++) {
          coefficients[k][kept[i]][kept[j]] =
              reduced.coefficients()[k][i][j] * scales[kept[j]] / scales[kept[i]];
        }
      }
    }
    return new Var(coefficients, covariance);
  }
}
