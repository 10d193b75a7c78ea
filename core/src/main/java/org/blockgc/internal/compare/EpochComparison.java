package org.blockgc.internal.compare;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.blockgc.internal.measure.Curve;
import org.blockgc.internal.option.Values;
import org.blockgc.internal.run.Job;
import org.blockgc.internal.significance.TestOptions;
import org.blockgc.internal.significance.TestedLink;

/** Compares each link between each two epochs of a recording. */
public final class EpochComparison {
  private static final String STEP = "Comparing epochs";
  private static final double FAR_TAIL = 0.01;
  private static final double[] NO_POINTS = {};

  private EpochComparison() {}

  public static ComparedLinks of(List<Epoch> epochs, Values values, Job job) {
    job.report(STEP, 0);
    List<TestedLink> edges = epochs.get(0).edges().edges();
    int[] compared = distinct(edges);
    EpochDifference differences = new EpochDifference(values.get(TestOptions.ALPHA));
    List<Change> changes = new ArrayList<>();
    AnimalComparison.inPairs(
        IntStream.range(0, epochs.size()).boxed().toList(),
        (a, b) -> {
          Contrast contrast =
              new Contrast(
                  epochs.get(a).name(),
                  epochs.get(b).name(),
                  "",
                  Method.EPOCHS,
                  List.of(),
                  List.of());
          changes.addAll(
              job.map(
                  compared.length,
                  i -> {
                    int e = compared[i];
                    Difference found =
                        differences.test(
                            edges.get(e).curve().measure(),
                            epochs.get(a).estimates().get(e),
                            epochs.get(b).estimates().get(e));
                    Difference backed =
                        backed(
                            found,
                            epochs.get(a).edges().edges().get(e),
                            epochs.get(b).edges().edges().get(e));
                    return Change.of(contrast, subject(edges.get(e)), backed, NO_POINTS, NO_POINTS);
                  }));
        });
    job.report(STEP, 1);
    return ComparedLinks.of(changes, values);
  }

  /**
   * A link that changed is there in at least one epoch. Among thousands of pairs of sparse cells, a
   * few coincide by chance in a way that the jackknife takes for certain and the link's own test
   * does not. So in the far tail, a change is no surer than a link that neither epoch shows.
   */
  private static Difference backed(Difference found, TestedLink first, TestedLink second) {
    double least = Math.min(FAR_TAIL, Math.min(first.pValue(), second.pValue()));
    return !first.significant() && !second.significant() && least > found.pValue()
        ? new Difference(found.first(), found.second(), found.low(), found.high(), least)
        : found;
  }

  /** The places of the edges, without the reverse of a coupling, which is the same number. */
  private static int[] distinct(List<TestedLink> edges) {
    Set<List<Object>> seen = new HashSet<>();
    return IntStream.range(0, edges.size())
        .filter(
            e -> {
              Curve curve = edges.get(e).curve();
              return curve.measure().hypothesis().directed()
                  || seen.add(
                      List.of(
                          curve.measure().name(),
                          curve.pair().unordered(),
                          edges.get(e).band().name()));
            })
        .toArray();
  }

  private static Subject subject(TestedLink edge) {
    Curve curve = edge.curve();
    return new Subject(
        Double.NaN,
        curve.measure().name(),
        curve.pair().source().name(),
        curve.pair().target().name(),
        edge.band().name(),
        Quantity.EXCESS);
  }
}
