package org.blockgc.internal.significance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.blockgc.internal.measure.Curve;
import org.blockgc.internal.option.OptionName;
import org.blockgc.internal.run.Job;
import org.blockgc.internal.run.Meter;
import org.blockgc.internal.surrogate.Draw;
import org.blockgc.internal.surrogate.Draws;
import org.blockgc.internal.surrogate.FittedWindow;
import org.blockgc.internal.surrogate.NullModel;
import org.blockgc.internal.surrogate.PlacedLink;
import org.blockgc.options.Null;

/**
 * Tests by surrogates. A null gives draws, each link's measure scores them, and its tally gives the
 * outcome. Links that need the same surrogates share them.
 */
final class DrawnTest {
  /**
   * The share of the heap that the open tallies may take. Links past it draw their shared
   * surrogates again.
   */
  private static final double HEAP_SHARE = 0.2;

  /** A curve of a family, and the null that it draws from. */
  record Question(Family family, Curve curve, NullModel model) {}

  private final FittedWindows fits;
  private final int window;
  private final FittedWindow fit;
  private final Stopping stopping;
  private final Meter meter;
  private final Job job;

  DrawnTest(FittedWindows fits, int window, Stopping stopping, Meter meter) {
    this.fits = fits;
    this.window = window;
    this.stopping = stopping;
    this.meter = meter;
    fit = fits.get(window);
    job = fit.job();
  }

  /** The outcome of each question. */
  List<Outcome> answer(List<Question> questions) {
    List<String> names =
        job.map(
            questions.size(),
            i -> {
              Question question = questions.get(i);
              return PlacedLink.surrogates(
                  question.model, fit, question.family.link(question.curve));
            });
    Map<String, List<Integer>> byName = new LinkedHashMap<>();
    for (int i = 0; i < names.size(); i++) {
      byName.computeIfAbsent(names.get(i), unused -> new ArrayList<>()).add(i);
    }
    List<List<Integer>> groups = new ArrayList<>();
    for (List<Integer> sharing : byName.values()) {
      int points =
          sharing.stream()
              .mapToInt(i -> questions.get(i).curve.values().length)
              .max()
              .orElseThrow();
      int most =
          (int)
              Math.max(
                  1,
                  Math.min(
                      sharing.size(),
                      HEAP_SHARE
                          * Runtime.getRuntime().maxMemory()
                          / job.threads()
                          / Tally.bytes(points, stopping)));
      for (int i = 0; i < sharing.size(); i += most) {
        groups.add(sharing.subList(i, Math.min(sharing.size(), i + most)));
      }
    }
    Outcome[] outcomes = new Outcome[questions.size()];
    List<Doubts> doubts =
        job.map(
            groups.size(),
            g -> {
              List<Integer> group = groups.get(g);
              Drawn drawn =
                  draw(group.stream().map(questions::get).toList(), names.get(group.get(0)));
              IntStream.range(0, group.size())
                  .forEach(i -> outcomes[group.get(i)] = drawn.tallies.get(i).outcome());
              return new Doubts(
                  drawn.fit.damped(),
                  drawn.tallies.stream().anyMatch(tally -> tally.undefined() > 0));
            });
    warn(doubts);
    return Arrays.asList(outcomes);
  }

  private record Drawn(FittedWindow fit, List<Tally> tallies) {}

  private record Doubts(boolean damped, boolean undefined) {}

  private Drawn draw(List<Question> group, String surrogates) {
    NullModel model = group.get(0).model;
    PlacedLink first = new PlacedLink(fit, group.get(0).family.link(group.get(0).curve));
    PlacedLink placed = model.modelBased() ? PlacedLink.of(fit, first.link()) : first;
    boolean alone = !placed.fit().equals(fit);
    List<Tally> tallies = new ArrayList<>();
    List<Function<Draw, double[]>> scorers = new ArrayList<>();
    List<DoubleConsumer> progress = new ArrayList<>();
    for (Question question : group) {
      PlacedLink link = alone ? placed : new PlacedLink(fit, question.family.link(question.curve));
      double[] values = alone ? placed.observed() : question.curve.values();
      tallies.add(
          new Tally(question.curve.measure(), values, question.family.bands(), model, stopping));
      scorers.add(link.scorer());
      progress.add(meter.part(question.family.cost() / question.family.curves().size()));
    }
    Draws draws = model.open(placed.fit(), placed.link());
    long seed = fits.seed(window, surrogates);
    int[] open = IntStream.range(0, group.size()).toArray();
    for (int next = 0; open.length > 0; ) {
      int[] scored = open;
      int end = (int) Math.min(stopping.most(), (long) next + draws.batch(next));
      List<double[][]> scores =
          draws.score(
              seed,
              next,
              end,
              draw ->
                  Arrays.stream(scored)
                      .mapToObj(i -> scorers.get(i).apply(draw))
                      .toArray(double[][]::new));
      for (int k = 0; k < scored.length; k++) {
        Tally tally = tallies.get(scored[k]);
        double before = tally.shareDone();
        for (double[][] score : scores) {
          tally.add(score[k]);
        }
        progress.get(scored[k]).accept(tally.shareDone() - before);
      }
      open = Arrays.stream(scored).filter(i -> !tallies.get(i).done()).toArray();
      next = end;
    }
    return new Drawn(placed.fit(), tallies);
  }

  private void warn(List<Doubts> doubts) {
    if (doubts.stream().anyMatch(Doubts::damped)) {
      job.warn(
          "Without the link under test, some null models were unstable, so their dynamics were"
              + " damped. Their p-values are approximate. ",
          OptionName.NULL.with(Null.ANALYTIC),
          " needs no such model.");
    }
    if (doubts.stream().anyMatch(Doubts::undefined)) {
      job.warn(
          "Some surrogates gave no value, since their fit was singular or unstable. They count"
              + " against their link, so the test is on the safe side.");
    }
  }
}
