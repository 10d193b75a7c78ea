package org.blockgc.internal.significance;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.blockgc.data.Table;
import org.blockgc.internal.measure.Band;
import org.blockgc.internal.measure.Curve;
import org.blockgc.internal.measure.Hypothesis;
import org.blockgc.internal.measure.Spectra;

/**
 * The verdicts on a model's spectra.
 *
 * @param spectra what was tested
 * @param edges by curve, then band
 * @param limits one for each curve of the spectra
 * @param details the further tables that the options asked for
 * @param zeroLag the links within one frame, if they were looked for or lag zero dominates
 */
public record TestedLinks(
    Spectra spectra,
    List<TestedLink> edges,
    List<Limits> limits,
    List<Table> details,
    Optional<ZeroLag> zeroLag) {
  public TestedLinks withEdges(List<TestedLink> others) {
    return new TestedLinks(spectra, others, limits, details, zeroLag);
  }

  /**
   * A curve's uncorrected test and confidence interval, by frequency. What was not computed is
   * empty.
   */
  public record Limits(double[] thresholds, double[] pValues, double[] low, double[] high) {
    public static final Limits NONE =
        new Limits(new double[0], new double[0], new double[0], new double[0]);

    static Limits of(double[] thresholds, double[] pValues) {
      return new Limits(thresholds, pValues, NONE.low, NONE.high);
    }
  }

  /** The places of the curves that the table of spectra lists. */
  public int[] listedCurves() {
    IntStream.Builder listed = IntStream.builder();
    int next = 0;
    for (int c = 0; c < spectra.curves().size(); c++) {
      Curve curve = spectra.curves().get(c);
      List<TestedLink> own = edges.subList(next, next + spectra.bandsOf(curve).size());
      next += own.size();
      boolean wanted =
          switch (spectra.rows()) {
            case AUTO, ALL -> true;
            case SIGNIFICANT ->
                own.stream().anyMatch(TestedLink::significant)
                    || curve.measure().hypothesis() == Hypothesis.NONE;
            case NONE -> false;
          };
      if (wanted && curve.spectral()) {
        listed.add(c);
      }
    }
    return listed.build().toArray();
  }

  /** The band values alone. */
  public static TestedLinks untested(Spectra spectra) {

    List<TestedLink> edges = new ArrayList<>();
    for (Curve curve : spectra.curves()) {
      for (Band band : spectra.bandsOf(curve)) {
        edges.add(TestedLink.untested(curve, band, Double.NaN, Double.NaN));
      }
    }
    return new TestedLinks(
        spectra,
        edges,
        Collections.nCopies(spectra.curves().size(), Limits.NONE),
        List.of(),
        Optional.empty());
  }
}
