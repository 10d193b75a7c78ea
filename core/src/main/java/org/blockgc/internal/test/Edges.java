package org.blockgc.internal.test;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.blockgc.data.Table;
import org.blockgc.internal.measure.Band;
import org.blockgc.internal.measure.Curve;
import org.blockgc.internal.measure.Spectra;

/**
 * The verdicts on a model's spectra.
 *
 * @param spectra what was tested
 * @param edges by curve, then band
 * @param limits one for each curve of the spectra
 * @param details the further tables that the options asked for
 */
public record Edges(Spectra spectra, List<Edge> edges, List<Limits> limits, List<Table> details) {
  /**
   * A curve's uncorrected test and confidence interval, by frequency. What was not computed is
   * empty.
   */
  public record Limits(double[] thresholds, double[] pValues, double[] low, double[] high) {
    public static final Limits NONE =
        new Limits(new double[0], new double[0], new double[0], new double[0]);
  }

  /** The band values alone. */
  public static Edges untested(Spectra spectra) {

    List<Edge> edges = new ArrayList<>();
    for (Curve curve : spectra.curves()) {
      for (Band band : spectra.bandsOf(curve)) {
        edges.add(Edge.untested(curve, band, Double.NaN, Double.NaN));
      }
    }
    return new Edges(
        spectra, edges, Collections.nCopies(spectra.curves().size(), Limits.NONE), List.of());
  }
}
