package org.blockgc.internal.figure;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.blockgc.data.Figure;
import org.blockgc.internal.figure.draw.Drawing;
import org.blockgc.internal.figure.plot.Axis;
import org.blockgc.internal.figure.plot.ColorScale;
import org.blockgc.internal.figure.plot.Extent;
import org.blockgc.internal.figure.plot.Legend;
import org.blockgc.internal.figure.plot.Panel;
import org.blockgc.internal.figure.plot.Picture;
import org.blockgc.internal.figure.plot.Sheet;
import org.blockgc.internal.measure.Hypothesis;
import org.blockgc.internal.measure.Spectra;
import org.blockgc.internal.significance.TestedLink;

/** Each pair's spectrum in each window, as colour. */
final class TimeFrequencyFigure {
  private static final int MOST_ROWS = 129;
  private static final int MOST_COLUMNS = 400;

  /** The room above the highest frequency, as a share of it, for the marks of one band. */
  private static final double LANE = 0.06;

  private final ShownLinks links;
  private final PairGrid grid;
  private final boolean decibels;

  private TimeFrequencyFigure(ShownLinks links) {
    this.links = links;
    grid = new PairGrid(links);
    decibels = links.measure().hypothesis() == Hypothesis.NONE;
  }

  static Figure of(ShownLinks links) {
    TimeFrequencyFigure figure = new TimeFrequencyFigure(links);
    String title =
        (figure.decibels ? links.terms().axis() : links.terms().heading())
            + " by time and frequency";
    String caption =
        "Each column of a panel is one window, placed at its middle, and the darker it is, the "
            + (figure.decibels ? "more power" : "stronger the link")
            + " at that frequency. A change is smeared over the length of a window."
            + (links.tested() ? marks(links) : "");
    return new Picture(
        "time-frequency-" + links.measure().name(), title, caption, () -> figure.draw(title));
  }

  private static String marks(ShownLinks links) {
    if (links.significant().isEmpty()) {
      return " No window is significant, so any patch may be chance, however dark.";
    }
    return " The marks above a panel are the windows in which the link is significant"
        + (links.bands().size() > 1 ? ", one line a band, the first on top." : ".");
  }

  /** From the start of the first window's share of the time to the end of the last one's. */
  static Axis timeAxis(ShownLinks links) {
    Spectra spectra = links.spectra();
    int last = spectra.model().windows().size() - 1;
    double half = last == 0 ? spectra.time(0) : (spectra.time(last) - spectra.time(0)) / last / 2;
    return links.units().timeAxis(spectra.time(0) - half, spectra.time(last) + half);
  }

  private Drawing draw(String title) {
    Extent values = new Extent();
    Set<Verdict> verdicts = EnumSet.noneOf(Verdict.class);
    for (List<ShownLink> pair : grid.pairs()) {
      pair.get(0).course().forEach(edge -> values.add(edge.curve().spectrum()));
      pair.forEach(link -> link.course().forEach(edge -> verdicts.add(Verdict.of(edge))));
    }
    ColorScale scale =
        decibels
            ? ColorScale.sequential(
                Axis.covering(
                    links.terms().axis() + " (dB)", shown(values.low()), shown(values.high())))
            : Scales.colors(links, links.terms().axis(), values, Double.NaN);
    Axis x = timeAxis(links);
    Axis frequencies = links.units().frequencyAxis(links.spectra().frequencies());
    Axis y =
        Axis.exactly(
            frequencies.label(),
            frequencies.low(),
            frequencies.high() * (links.tested() ? 1.02 + LANE * links.bands().size() : 1));
    Legend legend = new Legend();
    verdicts.stream()
        .filter(Verdict::significant)
        .forEach(verdict -> legend.patch(verdict.words(), verdict.color()));
    Drawing body =
        grid.draw(
            x,
            y,
            pair ->
                marked(
                    grid.panel(pair, "", x, y)
                        .cells(cells(pair.get(0).course(), scale), frequencies.high()),
                    pair));
    return Sheet.of(
        title,
        grid.note(),
        Sheet.beside(body, scale.bar(Math.min(220, body.height() - 30))),
        legend);
  }

  private double shown(double value) {
    return decibels ? 10 * Math.log10(value) : value;
  }

  private int[][] cells(List<TestedLink> course, ColorScale scale) {
    int frequencies = links.spectra().frequencies().length;
    int[][] colors =
        new int[Math.min(MOST_ROWS, frequencies)][Math.min(MOST_COLUMNS, course.size())];
    for (int column = 0; column < colors[0].length; column++) {
      double[] spectrum =
          course.get((int) ((column + 0.5) * course.size() / colors[0].length)).curve().spectrum();
      for (int row = 0; row < colors.length; row++) {
        colors[colors.length - 1 - row][column] =
            scale.color(shown(spectrum[(int) ((row + 0.5) * frequencies / colors.length)]));
      }
    }
    return colors;
  }

  /** Adds a strip for each run of windows that have the same significant verdict. */
  private Panel marked(Panel panel, List<ShownLink> pair) {
    Axis x = panel.x();
    for (ShownLink link : pair) {
      List<TestedLink> course = link.course();
      double width = (x.high() - x.low()) / course.size();
      int from = 0;
      for (int end = 1; end <= course.size(); end++) {
        Verdict verdict = Verdict.of(course.get(from));
        if (end == course.size() || Verdict.of(course.get(end)) != verdict) {
          if (verdict.significant()) {
            panel.strip(
                x.low() + from * width, x.low() + end * width, links.bandOf(link), verdict.color());
          }
          from = end;
        }
      }
    }
    return panel;
  }
}
