package org.blockgc.internal.figure;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.blockgc.data.Figure;
import org.blockgc.internal.figure.draw.Colors;
import org.blockgc.internal.figure.draw.Drawing;
import org.blockgc.internal.figure.draw.Pen;
import org.blockgc.internal.figure.plot.Axis;
import org.blockgc.internal.figure.plot.Extent;
import org.blockgc.internal.figure.plot.Legend;
import org.blockgc.internal.figure.plot.Panel;
import org.blockgc.internal.figure.plot.Picture;
import org.blockgc.internal.figure.plot.Sheet;
import org.blockgc.internal.figure.plot.Theme;
import org.blockgc.internal.measure.Band;
import org.blockgc.internal.option.Words;
import org.blockgc.internal.significance.TestedLink;
import org.blockgc.internal.significance.TestedLinks;

/** Each pair's measure by frequency, with its threshold, confidence interval and bands. */
final class SpectraFigure {
  static final Pen THRESHOLD = Pen.dashed(Theme.INK, 0.8);
  static final int INTERVAL = Colors.withOpacity(Theme.INK, 0.16);

  /** Blue and orange are kept for verdicts. */
  private static final int[] BAND_COLORS = {
    Theme.GREEN, Theme.PINK, Theme.series(6), Theme.series(7), Theme.SKY, Theme.RED
  };

  /** More frequencies than this are thinned out, keeping each stretch's highest. */
  private static final int MOST_POINTS = 520;

  private final ShownLinks links;
  private final PairGrid grid;
  private final double[] frequencies;
  private boolean thresholds;
  private boolean intervals;

  private SpectraFigure(ShownLinks links) {
    this.links = links;
    grid = new PairGrid(links);
    frequencies = links.spectra().frequencies();
    for (List<ShownLink> pair : grid.pairs()) {
      thresholds |= pair.get(0).limits().thresholds().length > 0;
      intervals |= pair.get(0).limits().low().length > 0;
    }
  }

  static Figure of(ShownLinks links) {
    SpectraFigure figure = new SpectraFigure(links);
    String title = links.terms().heading() + " by frequency";
    return new Picture(
        "spectra-" + links.measure().name(), title, figure.caption(), () -> figure.draw(title));
  }

  static int bandColor(int band) {
    return BAND_COLORS[band % BAND_COLORS.length];
  }

  private String caption() {
    return "Each panel shows one pair, from slow changes on the left to the fastest that the"
        + " sampling can follow. A peak marks a rhythm at which the link is strongest; a"
        + " flat curve means that it favours none."
        + (links.tested()
            ? " Colour marks the links that are significant, judged by their "
                + (links.judgedByPeak() ? "peak" : "mean")
                + " over "
                + (links.banded() ? "each band." : "all frequencies.")
            : "")
        + (thresholds
            ? " The thin dashed line is the level that chance reaches at each frequency. It is not"
                + " corrected for the number of tests, so a short rise above it means little."
            : "")
        + (intervals ? " The grey ribbon is the confidence interval." : "")
        + (links.banded() ? " The strips along the top are the bands." : "");
  }

  private Drawing draw(String title) {
    Extent values = new Extent();
    Extent peaks = new Extent();
    Set<Verdict> verdicts = EnumSet.noneOf(Verdict.class);
    for (List<ShownLink> pair : grid.pairs()) {
      ShownLink best = pair.get(0);
      values
          .add(best.curve().spectrum())
          .add(best.limits().thresholds())
          .add(best.limits().low())
          .add(best.limits().high());
      if (best.verdict().significant()) {
        peaks.add(new Extent().add(best.curve().spectrum()).high());
      }
      pair.forEach(link -> verdicts.add(link.verdict()));
    }
    Axis x = links.units().frequencyAxis(frequencies);
    Axis y = Scales.of(links, values, peaks.low());
    Legend legend = new Legend();
    verdicts.forEach(verdict -> legend.line(verdict.words(), Pen.solid(verdict.color(), 2.2)));
    if (thresholds) {
      legend.line("threshold, uncorrected", THRESHOLD);
    }
    if (intervals) {
      legend.patch("confidence interval", INTERVAL);
    }
    for (int band = 0; links.banded() && band < links.bands().size(); band++) {
      legend.patch(links.units().band(links.bands().get(band)), bandColor(band));
    }
    String note = grid.note() + (links.windowed() ? " Each pair is shown in its best window." : "");
    return Sheet.of(title, note.strip(), grid.draw(x, y, pair -> panel(pair, x, y)), legend);
  }

  private Panel panel(List<ShownLink> pair, Axis x, Axis y) {
    ShownLink best = pair.get(0);
    String when =
        links.windowed()
            ? ", "
                + Words.rounded(links.spectra().time(best.curve().window()), 4)
                + (links.units().rate().isPresent() ? " s" : "")
            : "";
    Panel panel = grid.panel(pair, when, x, y);
    double[] spectrum = best.curve().spectrum();
    int[] all = points(spectrum, 0, spectrum.length);
    TestedLinks.Limits limits = best.limits();
    if (limits.low().length > 0) {
      panel.area(at(frequencies, all), at(limits.low(), all), at(limits.high(), all), INTERVAL);
    }
    if (links.banded()) {
      strips(panel);
    }
    if (y.low() < 0) {
      panel.horizontal(0, Pen.solid(Theme.FRAME, 0.8));
    }
    if (links.banded() || !best.verdict().significant()) {
      panel.line(
          at(frequencies, all),
          at(spectrum, all),
          best.verdict() == Verdict.UNTESTED ? Verdict.UNTESTED.pen() : Pen.solid(Theme.GREY, 1.2));
    }
    for (int i = pair.size() - 1; i >= 0; i--) {
      // The verdict in the window that is drawn, which need not be this band's best.
      TestedLink edge = pair.get(i).course().get(best.curve().window());
      if (edge.significant()) {
        int color = Verdict.of(edge).color();
        int[] inBand = points(spectrum, edge.band().from(), edge.band().to());
        if (limits.low().length == 0) {
          panel.area(
              at(frequencies, inBand),
              new double[inBand.length],
              at(spectrum, inBand),
              Colors.withOpacity(color, 0.16));
        }
        panel.line(
            at(frequencies, inBand),
            at(spectrum, inBand),
            Pen.solid(color, inBand.length > 1 ? 1.7 : 5));
      }
    }
    if (limits.thresholds().length > 0) {
      panel.line(at(frequencies, all), at(limits.thresholds(), all), THRESHOLD);
    }

    return panel;
  }

  /** A band that overlaps an earlier one takes the next lane. */
  private void strips(Panel panel) {
    List<Band> bands = links.bands();
    int[] lanes = new int[bands.size()];
    for (int b = 0; b < bands.size(); b++) {
      Band band = bands.get(b);
      for (int earlier = 0; earlier < b; earlier++) {
        if (bands.get(earlier).low() < band.high() && band.low() < bands.get(earlier).high()) {
          lanes[b] = Math.max(lanes[b], lanes[earlier] + 1);
        }
      }
      panel.strip(
          band.low(),
          Math.min(band.high(), frequencies[frequencies.length - 1]),
          lanes[b],
          bandColor(b));
    }
  }

  /** The places to plot, from one up to another. */
  static int[] points(double[] values, int from, int to) {
    int stride = (values.length + MOST_POINTS - 1) / MOST_POINTS;
    int[] points = new int[(to - from + stride - 1) / stride];
    for (int i = 0; i < points.length; i++) {
      int start = from + i * stride;
      points[i] = new Band("", 0, 0, start, Math.min(to, start + stride)).peak(values);
    }
    return points;
  }

  static double[] at(double[] values, int[] points) {
    double[] chosen = new double[points.length];
    for (int i = 0; i < points.length; i++) {
      chosen[i] = values[points[i]];
    }
    return chosen;
  }
}
