package org.blockgc.internal.measure;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.blockgc.data.BlockGcException;
import org.blockgc.data.Message;
import org.blockgc.data.Table;
import org.blockgc.internal.fit.VarModel;
import org.blockgc.internal.model.Pair;
import org.blockgc.internal.option.OptionName;
import org.blockgc.internal.option.Values;
import org.blockgc.internal.option.Words;
import org.blockgc.internal.run.Job;
import org.blockgc.internal.schema.Schema;

/** The tables that only some options ask for, gathered window by window. */
final class Details {
  private static final double MOST_ROUTE_STEPS = 2e8;
  private static final double MOST_ROWS = 5e6;

  private final Values values;
  private final PairChoice pairs;
  private final List<Band> bands;
  private final List<Object[]> correlations = new ArrayList<>();
  private final List<Object[]> routes = new ArrayList<>();

  /** Refuses what would be too much. */
  Details(VarModel model, Values values, PairChoice pairs, List<Band> bands, Job job) {
    this.values = values;
    this.pairs = pairs;
    this.bands = bands;
    double links = pairs.bound(TotalNewCausality.DESCRIPTION) * model.parts().size();
    if (links * values.get(MeasureOptions.LAGS).orElse(0) > MOST_ROWS) {
      throw new BlockGcException(
          Message.of(
              "The table of correlations would pass 5 million rows. Lower ",
              OptionName.LAGS,
              ", or choose ",
              OptionName.PAIRS,
              "."));
    }
    boolean listed = values.get(MeasureOptions.ROUTES);
    if (listed
        || values.get(MeasureOptions.MEASURES).contains(TotalNewCausality.DESCRIPTION.name())) {
      int longest = values.get(MeasureOptions.ROUTE_LENGTH);
      double count = links * TotalNewCausality.routeCount(model.process().size(), longest);
      if (count > (listed ? MOST_ROWS / (bands.size() + 1) : MOST_ROUTE_STEPS)) {
        throw new BlockGcException(
            Message.of(
                "There are ",
                Words.rounded(count, 2),
                " routes of up to ",
                Words.count(longest, "link"),
                ", too many to ",
                listed ? "list" : "follow",
                ". Lower ",
                OptionName.ROUTE_LENGTH,
                ", or choose ",
                OptionName.PAIRS,
                "."));
      }
      if (longest < model.process().size() - 1) {
        job.inform(
            "Total new causality follows routes of up to ",
            Words.count(longest, "link"),
            ". ",
            OptionName.ROUTE_LENGTH,
            " allows longer ones.");
      }
    }
  }

  void add(Evaluation evaluation, int window) {
    values
        .get(MeasureOptions.LAGS)
        .ifPresent(
            lags -> {
              for (Pair pair :
                  pairs.of(SpectralShare.DC.description(), values.get(MeasureOptions.SELF))) {
                for (int lag = 0; lag <= lags; lag++) {
                  correlations.add(
                      new Object[] {
                        window,
                        pair.source().name(),
                        pair.target().name(),
                        lag,
                        Correlation.atLag(evaluation.autocovariance(lags), pair, lag),
                        PartialCorrelation.atLag(evaluation, pair, lag)
                      });
                }
              }
            });
    if (values.get(MeasureOptions.ROUTES)) {
      for (Pair pair : pairs.of(TotalNewCausality.DESCRIPTION, false)) {
        addRoutes(evaluation, window, pair, false);
        addRoutes(evaluation, window, pair, true);
      }
    }
  }

  private void addRoutes(Evaluation evaluation, int window, Pair pair, boolean spectral) {
    Formula measure = new TotalNewCausality();
    double[] total =
        spectral
            ? measure.spectrum(evaluation, pair)
            : new double[] {measure.timeDomain(evaluation, pair)};
    List<String> names = evaluation.setup().blocks().channels();
    TotalNewCausality.eachRoute(
        evaluation,
        pair,
        spectral,
        (route, product) -> {
          String text = route.stream().map(names::get).collect(Collectors.joining(">"));
          for (Band band : spectral ? bands : List.of(Band.TIME_DOMAIN)) {
            double value = band.mean(product);
            if (value > 0) {
              routes.add(
                  new Object[] {
                    window,
                    pair.source().name(),
                    pair.target().name(),
                    text,
                    spectral ? band.name() : null,
                    value,
                    value / band.mean(total)
                  });
            }
          }
        });
  }

  List<Table> tables(VarModel model) {
    List<Table> tables = new ArrayList<>();
    if (values.get(MeasureOptions.LAGS).isPresent()) {
      tables.add(Schema.byWindow("correlations", model, correlations));
    }
    if (values.get(MeasureOptions.ROUTES)) {
      tables.add(Schema.byWindow("routes", model, routes));
    }
    return tables;
  }
}
