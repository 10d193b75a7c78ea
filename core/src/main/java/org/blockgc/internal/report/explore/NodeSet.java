package org.blockgc.internal.report.explore;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.blockgc.data.Recording;
import org.blockgc.internal.figure.NodePlaces;
import org.blockgc.internal.figure.TimeScale;
import org.blockgc.internal.figure.Units;
import org.blockgc.internal.figure.draw.Box;
import org.blockgc.internal.figure.draw.Colors;
import org.blockgc.internal.figure.draw.Drawing;
import org.blockgc.internal.figure.plot.Axis;
import org.blockgc.internal.figure.plot.FieldOfView;
import org.blockgc.internal.model.Node;
import org.blockgc.internal.network.Nodes;
import org.blockgc.internal.option.Words;
import org.blockgc.internal.prepare.Prepared;
import org.jspecify.annotations.Nullable;

/**
 * The nodes of some views. The scripts read them under these names.
 *
 * @param descriptions a sentence for each, or ""
 * @param field where their cells are, if that is known
 * @param traces if there are any
 */
record NodeSet(
    List<String> names,
    List<String> colors,
    List<String> descriptions,
    @Nullable PackedField field,
    @Nullable Traces traces) {
  private static final double SIDE = 568;

  /** All the traces together have at most about this many points. */
  private static final int MOST_POINTS = 300_000;

  private static final int LONGEST_TRACE = 24_000;

  /** A {@link FieldOfView}. A cell is its x, y and colour. */
  record PackedField(
      double width,
      double height,
      double radius,
      List<double[]> places,
      List<List<Object>> cells,
      @Nullable String image,
      double[] frame) {
    static PackedField of(FieldOfView field, int nodes) {
      Box frame = field.frame();
      return new PackedField(
          field.width(),
          field.height(),
          field.radius(),
          IntStream.range(0, nodes)
              .mapToObj(node -> new double[] {field.node(node).x(), field.node(node).y()})
              .toList(),
          field.cells().stream()
              .map(
                  cell ->
                      List.<Object>of(
                          Math.round(cell.x()), Math.round(cell.y()), Colors.css(cell.color())))
              .toList(),
          field.image().map(Drawing::dataUrl).orElse(null),
          new double[] {frame.left(), frame.top(), frame.width(), frame.height()});
    }
  }

  /** A curve for each node, from one time to another. */
  record Traces(String title, String unit, double from, double to, List<Packed> curves) {}

  /** Nodes without traces. */
  static NodeSet of(NodePlaces nodePlaces) {
    return of(nodePlaces, Collections.nCopies(nodePlaces.sites().size(), ""), null);
  }

  /** A block's trace is the mean of its cells', each scaled to a variance of 1. */
  static NodeSet of(NodePlaces nodePlaces, List<Node> nodes, Prepared prepared) {
    Recording read = prepared.before();
    Map<String, Integer> places = new HashMap<>();
    read.channels().forEach(name -> places.put(name, places.size()));
    int points = Math.min(LONGEST_TRACE, MOST_POINTS / nodes.size());
    List<String> descriptions = new ArrayList<>();
    List<Packed> curves = new ArrayList<>();
    TimeScale times = TimeScale.of(read);
    boolean blocks = false;
    for (Node node : nodes) {
      List<String> cells = Nodes.cells(node, prepared);
      double[] sum = new double[read.samples()];
      cells.stream()
          .map(places::get)
          .filter(Objects::nonNull)
          .forEach(channel -> addScaled(read.trace(channel), sum));
      curves.add(Packed.trace(times.spread(sum), points));
      blocks |= cells.size() > 1;
      descriptions.add(
          cells.size() > 1
              ? Words.count(cells.size(), "channel") + ": " + Words.list(cells) + "."
              : "");
    }
    Axis time = times.axis();
    return of(
        nodePlaces,
        descriptions,
        new Traces(
            blocks ? "Mean traces as read" : "Traces as read",
            new Units(read.rate()).time(),
            time.low(),
            time.high(),
            curves));
  }

  private static NodeSet of(
      NodePlaces nodePlaces, List<String> descriptions, @Nullable Traces traces) {
    return new NodeSet(
        nodePlaces.names(),
        Arrays.stream(nodePlaces.colors()).mapToObj(Colors::css).toList(),
        descriptions,
        nodePlaces.placed()
            ? PackedField.of(nodePlaces.field(SIDE), nodePlaces.sites().size())
            : null,
        traces);
  }

  /** A missing sample stays missing. */
  private static void addScaled(double[] trace, double[] sum) {
    double total = 0;
    int count = 0;
    for (double sample : trace) {
      total += Double.isFinite(sample) ? sample : 0;
      count += Double.isFinite(sample) ? 1 : 0;
    }
    double mean = total / count;
    double squares = 0;
    for (double sample : trace) {
      squares += Double.isFinite(sample) ? (sample - mean) * (sample - mean) : 0;
    }
    double deviation = Math.sqrt(squares / count);
    for (int t = 0; deviation > 0 && t < sum.length; t++) {
      sum[t] += (trace[t] - mean) / deviation;
    }
  }
}
