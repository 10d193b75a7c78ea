package org.blockgc.internal.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.blockgc.data.Figure;
import org.blockgc.internal.figure.Terms;
import org.blockgc.internal.figure.draw.Colors;
import org.blockgc.internal.figure.draw.Drawing;
import org.blockgc.internal.figure.draw.Pen;
import org.blockgc.internal.figure.plot.Axis;
import org.blockgc.internal.figure.plot.Legend;
import org.blockgc.internal.figure.plot.Panel;
import org.blockgc.internal.figure.plot.PanelGrid;
import org.blockgc.internal.figure.plot.Picture;
import org.blockgc.internal.figure.plot.Sheet;
import org.blockgc.internal.figure.plot.Theme;
import org.blockgc.internal.study.Group.Row;

/** The figures that give a panel to each of a measure's leading links. */
final class LinkPanels {
  private static final int MOST_PANELS = 12;

  /** One recording's value of a link. */
  private record Point(double value, boolean significant) {}

  private LinkPanels() {}

  static Figure byRecording(GroupLinks links) {
    String title = "Each recording's " + links.strengthLabel();
    return new Picture(
        StudyFigures.fileName("values", links.measure()),
        title,
        "The leading pairs, in both directions. A line joins one recording's two values, and a bar"
            + " marks the mean.",
        () ->
            Sheet.of(
                title,
                "",
                pairs(links),
                new Legend()
                    .dot("significant", Theme.BLUE)
                    .dot("not significant, or untested", Theme.GREY)
                    .line("mean", Pen.solid(Theme.INK, 2))));
  }

  private static Drawing pairs(GroupLinks links) {
    List<LinkName> leading = new ArrayList<>();
    Map<LinkName, Map<Integer, Point>> points = new LinkedHashMap<>();
    for (Row row : links.ranked()) {
      if (leading.size() < MOST_PANELS && !points.containsKey(row.link())) {
        leading.add(row.link());
        points.put(row.link(), new LinkedHashMap<>());
        points.putIfAbsent(row.link().reversed(), new LinkedHashMap<>());
      }
    }
    DoubleSummaryStatistics range = new DoubleSummaryStatistics();
    range.accept(0);
    Map<LinkName, int[]> rows = links.rowsOf(points.keySet());
    points.forEach(
        (link, byRecording) -> {
          int[] found = rows.getOrDefault(link, new int[0]);
          for (int recording = 0; recording < found.length; recording++) {
            double value = links.strength(found[recording]);
            if (!Double.isNaN(value)) {
              byRecording.put(
                  recording,
                  new Point(value, links.group().edges().flag(found[recording], "significant")));
              range.accept(value);
            }
          }
        });
    Axis y =
        Axis.covering(Terms.capital(links.strengthLabel()), range.getMin(), range.getMax() * 1.04);
    PanelGrid grid = PanelGrid.fitting(leading.size());
    for (LinkName link : leading) {
      Map<Integer, Point> forward = points.getOrDefault(link, Map.of());
      Map<Integer, Point> reverse =
          link.equals(link.reversed()) ? Map.of() : points.getOrDefault(link.reversed(), Map.of());
      grid.add(pair(link, forward, reverse, y));
    }
    return grid.draw();
  }

  private static Panel pair(
      LinkName link, Map<Integer, Point> forward, Map<Integer, Point> reverse, Axis y) {
    List<String> sides =
        reverse.isEmpty() ? List.of(link.ends()) : List.of(link.ends(), link.reversed().ends());
    Panel panel = new Panel(link.name(), Axis.categories("", sides), y);
    Pen thread = Pen.solid(Theme.FRAME, 0.8);
    forward.forEach(
        (recording, point) -> {
          Point back = reverse.get(recording);
          if (back != null) {
            panel.line(new double[] {0, 1}, new double[] {point.value(), back.value()}, thread);
          }
        });
    side(panel, 0, forward);
    side(panel, 1, reverse);
    return panel;
  }

  private static void side(Panel panel, double at, Map<Integer, Point> points) {
    points.values().stream()
        .mapToDouble(Point::value)
        .average()
        .ifPresent(
            mean ->
                panel.line(
                    new double[] {at - 0.16, at + 0.16},
                    new double[] {mean, mean},
                    Pen.solid(Theme.INK, 2)));
    for (Point point : points.values()) {
      int color = Colors.withOpacity(point.significant() ? Theme.BLUE : Theme.GREY, 0.75);
      panel.dots(new double[] {at}, new double[] {point.value()}, 3, color);
    }
  }

  static Figure overTime(GroupLinks links) {
    String title = "Mean " + links.strengthLabel() + " through time";
    return new Picture(
        StudyFigures.fileName("time", links.measure()),
        title,
        "The leading links' mean over recordings in each window, with one standard deviation either"
            + " side.",
        () ->
            Sheet.of(
                title,
                "",
                courses(links),
                new Legend()
                    .line("mean", Pen.solid(Theme.INK, 1.5))
                    .dot("significant in most recordings", Theme.BLUE)));
  }

  private static Drawing courses(GroupLinks links) {
    Map<LinkName, List<Row>> courses = new LinkedHashMap<>();
    DoubleSummaryStatistics times = new DoubleSummaryStatistics();
    DoubleSummaryStatistics values = new DoubleSummaryStatistics();
    values.accept(0);
    for (Row row : links.ranked()) {
      LinkName link = row.link().timeless();
      if (courses.size() < MOST_PANELS || courses.containsKey(link)) {
        List<Row> course = courses.computeIfAbsent(link, added -> new ArrayList<>());
        if (!Double.isNaN(row.link().time() + row.tally().strength())) {
          course.add(row);
          times.accept(row.link().time());
          values.accept(row.tally().strength() + spread(row));
          values.accept(row.tally().strength());
        }
      }
    }
    Axis x =
        times.getCount() == 0
            ? Axis.covering("Time", 0, 1)
            : Axis.covering("Time", times.getMin(), times.getMax());
    Axis y = Axis.covering(Terms.capital(links.strengthLabel()), values.getMin(), values.getMax());
    PanelGrid grid = PanelGrid.fitting(courses.size());
    courses.forEach(
        (link, course) -> grid.add(course(new Panel(link.name(), x, y), course, y.low())));
    return grid.draw();
  }

  private static Panel course(Panel panel, List<Row> rows, double floor) {
    rows.sort(Comparator.comparingDouble(row -> row.link().time()));
    double[] times = rows.stream().mapToDouble(row -> row.link().time()).toArray();
    panel.area(
        times,
        rows.stream().mapToDouble(r -> Math.max(floor, r.tally().strength() - spread(r))).toArray(),
        rows.stream().mapToDouble(r -> r.tally().strength() + spread(r)).toArray(),
        Colors.withOpacity(Theme.GREY, 0.3));
    panel.line(
        times,
        rows.stream().mapToDouble(r -> r.tally().strength()).toArray(),
        Pen.solid(Theme.INK, 1.5));
    List<Row> usual = rows.stream().filter(row -> row.tally().usual()).toList();
    return panel.dots(
        usual.stream().mapToDouble(row -> row.link().time()).toArray(),
        usual.stream().mapToDouble(row -> row.tally().strength()).toArray(),
        3,
        Theme.BLUE);
  }

  private static double spread(Row row) {
    double deviation = row.tally().strengthDeviation();
    return Double.isNaN(deviation) ? 0 : deviation;
  }
}
