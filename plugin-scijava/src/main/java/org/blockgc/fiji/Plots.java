package org.blockgc.fiji;

import ij.gui.Plot;
import java.awt.Color;
import java.awt.Font;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blockgc.BlockGC;
import org.blockgc.Model;
import org.blockgc.Result;
import org.blockgc.data.Recording;
import org.blockgc.data.Table;

/** ImageJ plot windows, drawn from the core's tables. */
final class Plots {
  private static final int MOST_TRACES = 30;

  /** Okabe and Ito's colour-blind-safe hues that show on white. */
  private static final List<Color> COLOURS =
      Stream.of(0xE69F00, 0x56B4E9, 0x009E73, 0xCC79A7, 0xD55E00, 0x0072B2, 0x000000)
          .map(Color::new)
          .toList();

  private Plots() {}

  /** The first traces, one below the other, each scaled to its own range and coloured by block. */
  static Optional<Plot> traces(String title, Recording recording) {
    int count = Math.min(MOST_TRACES, recording.channels().size());
    Plot plot =
        plot(
            title,
            recording.rate().isPresent() ? "Time (s)" : "Frame",
            "Each trace scaled to its range");
    double[] time =
        IntStream.range(0, recording.samples())
            .mapToDouble(
                i -> recording.rate().isPresent() ? i / recording.rate().getAsDouble() : i + 1)
            .toArray();
    double span = time[time.length - 1];
    List<List<String>> blocks = List.copyOf(recording.blocks().values());
    for (int c = 0; c < count; c++) {
      String channel = recording.channels().get(c);
      DoubleSummaryStatistics range =
          Arrays.stream(recording.trace(c)).filter(Double::isFinite).summaryStatistics();
      double height = range.getMax() > range.getMin() ? range.getMax() - range.getMin() : 1;
      int floor = count - 1 - c;
      int block =
          IntStream.range(0, blocks.size())
              .filter(b -> blocks.get(b).contains(channel))
              .findFirst()
              .orElse(c);
      plot.setColor(COLOURS.get(block % COLOURS.size()));
      plot.add(
          "line",
          time,
          Arrays.stream(recording.trace(c))
              .map(value -> floor + (value - range.getMin()) / height)
              .toArray());
      plot.setLabel(-1, channel);
      plot.setFont(Font.PLAIN, 10);
      plot.addText(channel, 1.01 * span, floor + 0.5 - count / 50.0);
    }
    plot.setFormatFlags(Plot.X_NUMBERS | Plot.X_TICKS);
    int longest =
        recording.channels().stream().limit(count).mapToInt(String::length).max().orElse(0);
    plot.setLimits(0, (1.03 + 0.016 * longest) * span, 0, count);
    return Optional.of(plot);
  }

  static Optional<Plot> orders(String title, Model model) {
    Table orders = model.table("orders");
    if (orders.rows() < 2) {
      return Optional.empty();
    }
    Plot plot =
        plot(title, "Order (the model has " + model.order() + ")", "Criterion (lower is better)");
    List<String> criteria = List.of("aic", "bic", "hq");
    List<Integer> rows = IntStream.range(0, orders.rows()).boxed().toList();
    for (String criterion : criteria) {
      Color colour = COLOURS.get(criteria.indexOf(criterion));
      plot.setColor(colour, colour);
      plot.add("connected circle", column(orders, rows, "order"), column(orders, rows, criterion));
    }
    addLegend(plot, criteria);
    return Optional.of(plot);
  }

  /**
   * The spectra of the significant links or, with none, of the strongest. Windows need the core's
   * figure.
   */
  static Optional<Plot> spectra(String title, Result result, String measure, boolean hertz) {
    Table spectra = result.table("spectra");
    if (spectra.indexOf("time") >= 0) {
      return Optional.empty();
    }
    List<Link> significant = Link.significant(result.table("edges"), measure);
    List<Link> links =
        significant.isEmpty() ? Link.strongest(result.table("edges"), measure) : significant;
    Map<List<String>, List<Integer>> rows = new LinkedHashMap<>();
    links.stream()
        .limit(COLOURS.size())
        .forEach(link -> rows.put(List.of(link.source(), link.target()), new ArrayList<>()));
    for (int row = 0; row < spectra.rows(); row++) {
      List<Integer> own =
          spectra.text(row, "measure").equals(measure)
              ? rows.get(List.of(spectra.text(row, "source"), spectra.text(row, "target")))
              : null;
      if (own != null) {
        own.add(row);
      }
    }
    rows.values().removeIf(List::isEmpty);
    if (rows.isEmpty()) {
      return Optional.empty();
    }
    String kind = significant.isEmpty() ? " links" : " significant links";
    String which =
        rows.size() < links.size()
            ? "top " + rows.size() + " of " + links.size() + kind
            : "all" + kind;
    Plot plot =
        plot(
            title,
            hertz ? "Frequency (Hz)" : "Frequency (cycles per sample)",
            measure + ", " + which);
    List<String> labels = new ArrayList<>();
    plot.setLineWidth(2);
    rows.forEach(
        (ends, own) -> {
          plot.setColor(COLOURS.get(labels.size()));
          plot.add("line", column(spectra, own, "frequency"), column(spectra, own, "value"));
          labels.add(String.join(BlockGC.directed(measure) ? " → " : " – ", ends));
        });
    plot.setLineWidth(1);
    addLegend(plot, labels);
    return Optional.of(plot);
  }

  private static Plot plot(String title, String x, String y) {
    Plot plot = new Plot(title, x, y);
    plot.setFrameSize(560, 300);
    return plot;
  }

  private static void addLegend(Plot plot, List<String> labels) {
    plot.setColor(Color.BLACK);
    plot.addLegend(String.join("\n", labels), "top-right");
    plot.setLimitsToFit(true);
    double[] limits = plot.getLimits();
    double margin = 0.04 * (limits[3] - limits[2]);
    // Room on the right for the legend.
    plot.setLimits(
        limits[0],
        limits[1] + 0.25 * (limits[1] - limits[0]),
        limits[2] == 0 ? 0 : limits[2] - margin,
        limits[3] + margin);
  }

  private static double[] column(Table table, List<Integer> rows, String name) {
    return rows.stream().mapToDouble(row -> table.number(row, name)).toArray();
  }
}
