package org.blockgc.internal.compare;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.blockgc.internal.measure.MeasureDescription;
import org.blockgc.internal.measure.Spectra;
import org.blockgc.internal.model.Series;
import org.blockgc.internal.option.Values;
import org.blockgc.internal.run.Job;
import org.blockgc.internal.significance.TestedLink;
import org.blockgc.internal.significance.TestedLinks;

/**
 * Frees the links that are there of their own bias. A null's mean is the bias of an absent link. A
 * strong link's is far less, so subtracting the null's mean would make it weaker the shorter the
 * recording is.
 */
public final class Excess {
  private static final String STEP = "Estimating the bias";
  private static final double STANDS_OUT = 0.05;

  private Excess() {}

  /** The edges, with a jackknife's excess where the p-value is low. Windows stay as they are. */
  public static TestedLinks refined(TestedLinks edges, Series series, Values values, Job job) {
    Spectra spectra = edges.spectra();
    if (spectra.model().windowed()) {
      return edges;
    }
    Predicate<TestedLink> there = edge -> edge.pValue() <= STANDS_OUT;
    int[] starts = starts(spectra);
    int[] curves =
        IntStream.range(0, spectra.curves().size())
            .filter(c -> edges.edges().subList(starts[c], starts[c + 1]).stream().anyMatch(there))
            .toArray();
    if (curves.length == 0) {
      return edges;
    }
    Iterator<Estimate> estimates =
        new Jackknife(spectra, series, values, job)
            .estimates(
                IntStream.of(curves).mapToObj(spectra.curves()::get).toList(),
                stretches(series.size()),
                share -> job.report(STEP, share))
            .iterator();
    job.report(STEP, 1);
    List<TestedLink> refined = new ArrayList<>(edges.edges());
    for (int curve : curves) {
      for (int e = starts[curve]; e < starts[curve + 1]; e++) {
        double excess = estimates.next().unbiased();
        if (there.test(refined.get(e)) && sensible(refined.get(e), excess)) {
          refined.set(e, with(refined.get(e), excess));
        }
      }
    }
    return edges.withEdges(List.copyOf(refined));
  }

  /** The edges with these estimates, one for each, so that they agree with a comparison. */
  static TestedLinks of(TestedLinks edges, List<Estimate> estimates) {
    return edges.withEdges(
        IntStream.range(0, estimates.size())
            .mapToObj(
                e -> {
                  TestedLink edge = edges.edges().get(e);
                  double excess = estimates.get(e).unbiased();
                  return edge.significant() && !sensible(edge, excess) ? edge : with(edge, excess);
                })
            .toList());
  }

  /** An excess is a part of its value, though a share among many channels can be too low. */
  private static TestedLink with(TestedLink edge, double excess) {
    boolean signed = edge.curve().measure().is(MeasureDescription.Trait.SIGNED);
    return edge.withExcess(signed ? excess : Math.min(excess, edge.value()));
  }

  /** Where a link rests on one or two events, the refits can take away more than it has. */
  private static boolean sensible(TestedLink edge, double excess) {
    return excess * edge.value() > 0;
  }

  /** A bias is small beside a link that stands out, so large models can make do with few refits. */
  private static int stretches(int channels) {
    return channels <= 32 ? 16 : channels <= 200 ? 6 : 4;
  }

  /** Where each curve's edges start, and then their number. */
  private static int[] starts(Spectra spectra) {
    int[] starts = new int[spectra.curves().size() + 1];
    for (int c = 1; c < starts.length; c++) {
      starts[c] = starts[c - 1] + spectra.bandsOf(spectra.curves().get(c - 1)).size();
    }
    return starts;
  }
}
