package org.blockgc.internal.figure;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.blockgc.data.Figure;
import org.blockgc.internal.figure.draw.Drawing;
import org.blockgc.internal.figure.draw.Pen;
import org.blockgc.internal.figure.plot.Axis;
import org.blockgc.internal.figure.plot.Extent;
import org.blockgc.internal.figure.plot.Legend;
import org.blockgc.internal.figure.plot.Panel;
import org.blockgc.internal.figure.plot.Picture;
import org.blockgc.internal.figure.plot.Sheet;
import org.blockgc.internal.figure.plot.Theme;
import org.blockgc.internal.significance.TestedLink;

/** Each pair's band values from window to window. */
final class TimeCourseFigure {
  private TimeCourseFigure() {}

  static Figure of(ShownLinks links) {
    String title = links.terms().heading() + " through time";
    String caption =
        "Each panel follows one pair from window to window"
            + (links.bands().size() > 1 ? ", with a line for each band." : ".")
            + (links.tested() ? " Dots mark the windows in which it is significant." : "")
            + (hasThresholds(links)
                ? " The thin dashed line is the level that chance reaches."
                : "")
            + " Overlapping windows share samples, so neighbours agree even by chance.";
    return new Picture(
        "time-course-" + links.measure().name(), title, caption, () -> draw(links, title));
  }

  private static Drawing draw(ShownLinks links, String title) {
    PairGrid grid = new PairGrid(links);
    Extent values = new Extent();
    Set<Verdict> verdicts = EnumSet.noneOf(Verdict.class);
    boolean intervals = false;
    for (List<ShownLink> pair : grid.pairs()) {
      for (ShownLink link : pair) {
        for (TestedLink edge : link.course()) {
          values.add(edge.value(), threshold(links, edge), edge.low(), edge.high());
          verdicts.add(Verdict.of(edge));
          intervals |= !Double.isNaN(edge.low());
        }
      }
    }
    Axis x = TimeFrequencyFigure.timeAxis(links);
    Axis y = Scales.of(links, values, Double.NaN);
    Legend legend = new Legend();
    for (int band = 0; links.banded() && band < links.bands().size(); band++) {
      legend.line(links.units().band(links.bands().get(band)), Pen.solid(color(links, band), 2));
    }
    verdicts.stream()
        .filter(Verdict::significant)
        .forEach(verdict -> legend.dot(verdict.words(), verdict.color()));
    if (hasThresholds(links)) {
      legend.line("threshold, uncorrected", SpectraFigure.THRESHOLD);
    }
    if (intervals) {
      legend.patch("confidence interval", SpectraFigure.INTERVAL);
    }
    return Sheet.of(
        title,
        grid.note(),
        grid.draw(x, y, pair -> plot(links, pair, grid.panel(pair, "", x, y))),
        legend);
  }

  private static Panel plot(ShownLinks links, List<ShownLink> pair, Panel panel) {
    for (ShownLink link : pair) {
      List<TestedLink> course = link.course();
      int color = color(links, links.bandOf(link));
      double[] times = each(course, edge -> links.spectra().time(edge.curve().window()));
      panel.area(
          times,
          each(course, TestedLink::low),
          each(course, TestedLink::high),
          SpectraFigure.INTERVAL);
      Pen threshold = links.bands().size() > 1 ? Pen.dashed(color, 0.7) : SpectraFigure.THRESHOLD;
      panel.line(times, each(course, edge -> threshold(links, edge)), threshold);
      panel.line(
          times, each(course, TestedLink::value), Pen.solid(color, course.size() > 1 ? 1.3 : 4));
      for (Verdict verdict : List.of(Verdict.NOT_ROBUST, Verdict.SIGNIFICANT, Verdict.ROBUST)) {
        panel.dots(
            times,
            each(course, edge -> Verdict.of(edge) == verdict ? edge.value() : Double.NaN),
            course.size() > 40 ? 1.4 : 2.3,
            verdict.color());
      }
    }
    return panel;
  }

  /** A correlation is tested by its size, and a peak's threshold does not bound a mean. */
  private static double threshold(ShownLinks links, TestedLink edge) {
    boolean mirrored = !links.directed() && edge.value() < 0;
    return links.judgedByPeak() ? Double.NaN : mirrored ? -edge.threshold() : edge.threshold();
  }

  private static boolean hasThresholds(ShownLinks links) {
    return links.tested() && !Double.isNaN(threshold(links, links.ranked().get(0).edge()));
  }

  private static int color(ShownLinks links, int band) {
    return links.bands().size() > 1 ? SpectraFigure.bandColor(band) : Theme.MUTED;
  }

  private static double[] each(List<TestedLink> course, ToDoubleFunction<TestedLink> value) {
    return course.stream().mapToDouble(value).toArray();
  }
}
