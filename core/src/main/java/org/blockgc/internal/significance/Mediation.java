package org.blockgc.internal.significance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.blockgc.data.BlockGcException;
import org.blockgc.data.Message;
import org.blockgc.data.Table;
import org.blockgc.internal.kernel.Dense;
import org.blockgc.internal.measure.Band;
import org.blockgc.internal.measure.Evaluation;
import org.blockgc.internal.measure.Formula;
import org.blockgc.internal.measure.MeasureDescription;
import org.blockgc.internal.measure.MeasureOptions;
import org.blockgc.internal.measure.Measures;
import org.blockgc.internal.measure.MediatedGc;
import org.blockgc.internal.measure.PairChoice;
import org.blockgc.internal.measure.Spectra;
import org.blockgc.internal.model.Blocks;
import org.blockgc.internal.model.Node;
import org.blockgc.internal.model.Pair;
import org.blockgc.internal.option.OptionName;
import org.blockgc.internal.option.Values;
import org.blockgc.internal.option.Words;
import org.blockgc.internal.run.Job;
import org.blockgc.internal.run.Meter;
import org.blockgc.internal.schema.Schema;
import org.blockgc.internal.surrogate.Link;
import org.blockgc.options.Measure;

/**
 * Whether the other channels, or one named block, carry some of a link: the bootstrap of the drop
 * from gc to the conditional measure, at each band's peak of gc (Chen, Bressler and Ding 2006,
 * section 5.2).
 */
final class Mediation {
  private static final Formula PAIRWISE = Measures.of(Measure.GC);

  private record Drop(Formula conditional) implements Formula {
    @Override
    public MeasureDescription description() {
      return PAIRWISE.description();
    }

    @Override
    public double[] spectrum(Evaluation evaluation, Pair pair) {
      double[] drop = PAIRWISE.spectrum(evaluation, pair);
      Dense.addScaled(drop, -1, conditional.spectrum(evaluation, pair), 0, drop.length);
      return drop;
    }
  }

  private Mediation() {}

  private static Optional<Node> mediator(Blocks blocks, String name) {
    if (name.isEmpty()) {
      return Optional.empty();
    }
    Map<String, Node> nodes = new LinkedHashMap<>();
    blocks.nodes().forEach(node -> nodes.put(node.name(), node));
    for (int channel : blocks.condition()) {
      String own = blocks.channels().get(channel);
      nodes.putIfAbsent(own, new Node(own, new int[] {channel}));
    }
    Node found = nodes.get(name);
    if (found == null) {
      throw new BlockGcException(
          Message.of(
              OptionName.MEDIATOR,
              ": There is no block or conditioning channel '",
              name,
              "' in the model. The nearest is '",
              Words.nearest(name, nodes.keySet()),
              "'."));
    }
    return Optional.of(found);
  }

  static Table of(Spectra spectra, FittedWindows fittedWindows, Values values, Job job) {
    Blocks blocks = spectra.model().blocks();
    Optional<Node> mediator = mediator(blocks, values.get(TestOptions.MEDIATOR));
    if (blocks.withCondition().size() < 3) {
      throw new BlockGcException(
          Message.of(
              mediator.isPresent() ? OptionName.MEDIATOR : OptionName.MEDIATION,
              " needs something to mediate, and there are only two blocks. Add a third, or a ",
              OptionName.CONDITION,
              " channel."));
    }
    List<Pair> pairs =
        new PairChoice(values.get(MeasureOptions.PAIRS), blocks)
            .of(PAIRWISE.description(), false).stream()
                .filter(
                    pair ->
                        mediator.stream()
                            .noneMatch(List.of(pair.source(), pair.target())::contains))
                .toList();
    if (pairs.isEmpty()) {
      throw new BlockGcException(
          Message.of(
              OptionName.MEDIATOR,
              ": '",
              values.get(TestOptions.MEDIATOR),
              "' is an end of every chosen pair, so it can relay none. Choose ",
              OptionName.PAIRS,
              " between other blocks."));
    }
    Formula conditional =
        mediator.<Formula>map(MediatedGc::new).orElse(Measures.of(Measure.CONDITIONAL_GC));
    int resamples = values.get(TestOptions.RESAMPLES);
    double level = values.get(TestOptions.CONFIDENCE).orElse(1 - values.get(TestOptions.ALPHA));
    List<Object[]> rows = new ArrayList<>();
    Meter meter = new Meter(job, "Mediation", fittedWindows.count(), Confidence.QUICKER);
    for (int w = 0; w < fittedWindows.count(); w++) {
      int window = w;
      Evaluation observed = fittedWindows.get(w).observed();
      List<Peaks> found =
          job.map(
              pairs.size(), i -> Peaks.of(pairs.get(i), conditional, observed, spectra.bands()));
      Confidence.resample(
          fittedWindows,
          w,
          found.stream().map(Peaks::link).toList(),
          resamples,
          scores -> IntStream.range(0, scores.length).forEach(i -> found.get(i).add(scores[i])),
          meter.part(1));
      found.forEach(
          peaks -> peaks.addRows(rows, window, spectra, level, values.get(TestOptions.MEDIATOR)));
    }
    return Schema.byWindow("mediation", spectra.model(), rows);
  }

  /** A pair's values at the places of its peaks, and the resampled drops there. */
  private record Peaks(
      Link link, int[] places, double[] pairwise, double[] conditional, List<double[]> drops) {
    static Peaks of(Pair pair, Formula conditional, Evaluation observed, List<Band> bands) {
      double[] pairwise = PAIRWISE.spectrum(observed, pair);
      int[] places = bands.stream().mapToInt(band -> band.peak(pairwise)).toArray();
      return new Peaks(
          new Link(new Drop(conditional), pair),
          places,
          at(pairwise, places),
          at(conditional.spectrum(observed, pair), places),
          new ArrayList<>());
    }

    private static double[] at(double[] spectrum, int[] places) {
      return Arrays.stream(places).mapToDouble(f -> spectrum[f]).toArray();
    }

    void add(double[] draw) {
      drops.add(at(draw, places));
    }

    void addRows(List<Object[]> rows, int window, Spectra spectra, double level, String mediator) {
      double[] drop =
          IntStream.range(0, places.length)
              .mapToDouble(b -> pairwise[b] - conditional[b])
              .toArray();
      Interval interval = new Interval(drop, level, drops.size());
      drops.forEach(interval::add);
      for (int b = 0; b < places.length; b++) {
        int band = b;
        long none =
            drops.stream().filter(drawn -> !(drawn[band] - interval.shift(band) > 0)).count();
        rows.add(
            new Object[] {
              window,
              link.pair().source().name(),
              link.pair().target().name(),
              spectra.bands().get(b).name(),
              spectra.frequencies()[places[b]],
              pairwise[b],
              conditional[b],
              drop[b],
              interval.low(b),
              interval.high(b),
              (1.0 + none) / (1 + drops.size()),
              mediator.isEmpty() ? null : mediator
            });
      }
    }
  }
}
