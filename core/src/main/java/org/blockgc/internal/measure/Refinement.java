package org.blockgc.internal.measure;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Finds how much finer the grid must be for the bands' values not to depend on it. The strongest
 * curves are measured on a grid that resolves every pole and band, and coarser ones compared with
 * that. A band that the grid resolves already keeps its points, and so its value.
 *
 * @param factor each step of the grid is cut into this many
 * @param refined by band, whether it needs the finer grid
 * @param reached whether that is fine enough; else size ruled out a finer one
 */
record Refinement(int factor, List<Boolean> refined, boolean reached) {
  /** A value within this share of the true mean is resolved. */
  private static final double RESOLVED = 0.05;

  /** One that is not is refined to within this. */
  private static final double REFINED = 0.01;

  /** Below this share of a measure's strongest link, errors are weighed against that share. */
  private static final double SMALL = 0.1;

  private static final double ROUNDING = 1e-10;
  private static final int STEPS_IN_BAND = 256;
  private static final int COMPARED_CURVES = 64;
  private static final int MOST_FREQUENCIES = 32_769;

  /**
   * Works it out.
   *
   * @param grid the frequencies that were asked for
   * @param eligible by band, whether it may be refined
   * @param radius the largest spectral radius of the windows
   * @param mostProbed the most frequencies that a few curves may be measured at
   * @param mostKept the most that all may
   * @param measure measures some of the curves again, at so many frequencies
   */
  static Refinement of(
      Spectra grid,
      List<Boolean> eligible,
      double radius,
      int mostProbed,
      int mostKept,
      BiFunction<List<Curve>, Integer, List<Curve>> measure) {
    List<Band> bands = grid.bands();
    int steps = grid.frequencies().length - 1;
    double nyquist = grid.frequencies()[steps];
    double needed = 0;
    for (int b = 0; b < bands.size(); b++) {
      double width = (bands.get(b).high() - bands.get(b).low()) / nyquist;
      if (eligible.get(b) && width > 0) {
        // A pole at radius r makes a peak 2(1 − r) radians wide.
        double forPoles = Math.PI / Math.max(1e-9, 1 - radius);
        needed =
            Math.max(needed, width > 0.999 ? forPoles : Math.max(forPoles, STEPS_IN_BAND / width));
      }
    }
    int finest = 1;
    while (finest * steps < needed
        && 2L * finest * steps < Math.min(MOST_FREQUENCIES, mostProbed)) {
      finest *= 2;
    }
    List<Curve> strongest = finest == 1 ? List.of() : strongest(grid, eligible);
    if (strongest.isEmpty()) {
      return new Refinement(1, bands.stream().map(band -> false).toList(), true);
    }
    Probe probe = new Probe(measure.apply(strongest, finest * steps + 1), steps, finest, nyquist);
    List<Boolean> refined =
        IntStream.range(0, bands.size())
            .mapToObj(b -> eligible.get(b) && !(probe.error(bands.get(b), 1) <= RESOLVED))
            .toList();
    int factor = 1;
    boolean reached = !refined.contains(true);
    while (!reached && 2L * factor * steps < mostKept) {
      factor *= 2;
      int tried = factor;
      reached =
          factor == finest
              || IntStream.range(0, bands.size())
                  .allMatch(b -> !refined.get(b) || probe.error(bands.get(b), tried) <= REFINED);
    }
    return new Refinement(factor, refined, reached);
  }

  /** Those of ffdtf and ddtf are left out: they are shares of a sum over the grid. */
  private static List<Curve> strongest(Spectra spectra, List<Boolean> eligible) {
    List<Band> bands =
        IntStream.range(0, eligible.size())
            .filter(eligible::get)
            .mapToObj(spectra.bands()::get)
            .toList();
    ToDoubleFunction<Curve> peaks =
        curve ->
            bands.stream().mapToDouble(band -> curve.spectrum()[band.peak(curve.spectrum())]).sum();
    return spectra.measures().stream()
        .filter(
            measure ->
                measure.is(MeasureDescription.Trait.SPECTRAL)
                    && !measure.is(MeasureDescription.Trait.PER_POINT))
        .flatMap(
            measure ->
                spectra.curves().stream()
                    .filter(curve -> curve.measure().equals(measure))
                    .map(curve -> Map.entry(-peaks.applyAsDouble(curve), curve))
                    .sorted(Map.Entry.comparingByKey())
                    .limit(COMPARED_CURVES)
                    .map(Map.Entry::getValue))
        .sorted(Comparator.comparingInt(Curve::window))
        .toList();
  }

  /** Some curves on the finest grid, which holds the points of all the coarser ones. */
  private record Probe(List<Curve> curves, int steps, int finest, double nyquist) {
    /** The largest relative error of a band's values, with each step cut into so many. */
    double error(Band band, int factor) {
      Band coarse = Bands.onGrid(band, steps * factor, nyquist).onFinerGrid(finest / factor);
      Band fine = Bands.onGrid(band, steps * finest, nyquist);
      if (coarse.from() >= coarse.to()) {
        return Double.POSITIVE_INFINITY;
      }
      Map<MeasureDescription, Double> largest =
          curves.stream()
              .collect(
                  Collectors.toMap(
                      Curve::measure, curve -> Math.abs(curve.value(fine)), Math::max));
      return curves.stream()
          .filter(
              curve ->
                  curve.measure().equals(Power.DESCRIPTION)
                      || Math.abs(curve.value(fine)) > ROUNDING)
          .mapToDouble(
              curve ->
                  Math.abs(curve.value(coarse) - curve.value(fine))
                      / Math.max(
                          Math.abs(curve.value(fine)),
                          SMALL * largest.getOrDefault(curve.measure(), 0.0)))
          .filter(error -> !Double.isNaN(error))
          .max()
          .orElse(0);
    }
  }
}
