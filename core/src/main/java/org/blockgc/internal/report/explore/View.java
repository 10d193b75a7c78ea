package org.blockgc.internal.report.explore;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.blockgc.internal.figure.Look;
import org.blockgc.internal.figure.Terms;
import org.blockgc.internal.figure.draw.Colors;
import org.jspecify.annotations.Nullable;

/**
 * One network that the reader can choose. The scripts read it under these names.
 *
 * @param choices what selects it, such as Measure and Band, in the order of the menus
 * @param nodeSet its nodes, by their place in the {@link Explorer}
 * @param directed whether links have heads
 * @param signed whether a weight below 0 counts by its size, and not as none
 * @param weight what the widths show
 * @param strongest the weight of the widest link
 * @param levels how much can be shown, the least first
 * @param level the one that is shown at first
 * @param styles of the rows
 * @param columns of the rows' cells
 * @param rows the surest and strongest first
 * @param spectrum how to draw the rows' curves, if they have any
 * @param windows the times of the rows' windows, if there are any
 * @param points how to draw the rows' points, if they have any
 * @param spans the stretches of the traces, from and to, that the network is of; none for all
 * @param meaning what a link means
 * @param note what is left out, or ""
 * @param help what the columns mean
 */
public record View(
    Map<String, String> choices,
    int nodeSet,
    boolean directed,
    boolean signed,
    String weight,
    double strongest,
    List<String> levels,
    int level,
    List<Style> styles,
    List<Heading> columns,
    List<Row> rows,
    @Nullable SpectrumChart spectrum,
    @Nullable Windows windows,
    @Nullable Points points,
    List<double[]> spans,
    String meaning,
    String note,
    String help) {

  /** What selects a view. The network, which is an epoch or a contrast, and the band may be "". */
  public static Map<String, String> choices(Terms terms, String network, String band) {
    Map<String, String> choices = new LinkedHashMap<>();
    choices.put("Measure", terms.heading());
    choices.put("Network", network);
    choices.put("Band", band);
    choices.values().removeIf(String::isEmpty);
    return choices;
  }

  /** How a link is drawn, and the first of the levels at which it is. */
  public record Style(String label, String color, boolean dashed, int level) {
    public static Style of(Look look, int level) {
      return new Style(look.words(), Colors.css(look.pen().color()), look.pen().dash() > 0, level);
    }
  }

  /** A column of numbers. */
  public record Heading(String name, boolean probability) {}

  /**
   * A link in one window. Nodes, the style and curves are given by their places; a curve that is
   * missing by -1.
   */
  public record Row(
      int source,
      int target,
      int window,
      int style,
      double weight,
      double[] cells,
      int[] curves,
      double[][] points) {}

  /** How one of a row's curves is drawn. Without a label it has no place in the key. */
  record CurveStyle(String label, String color, boolean dashed, double width) {}

  /** The curves run from 0 to the highest frequency. The band is its two ends, or empty. */
  public record SpectrumChart(
      String label, String unit, double highest, double[] band, List<CurveStyle> lines) {}

  /** The windows' middles, and the length to mark on the traces; 0 for none. */
  public record Windows(double[] times, String unit, double length) {}

  /** A row has a point for each member of each group. A member's two points are joined. */
  public record Points(
      String title, String label, List<String> groups, List<List<String>> members) {}
}
