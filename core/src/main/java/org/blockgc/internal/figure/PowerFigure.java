package org.blockgc.internal.figure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.blockgc.data.Figure;
import org.blockgc.internal.figure.draw.Drawing;
import org.blockgc.internal.figure.draw.Pen;
import org.blockgc.internal.figure.plot.Axis;
import org.blockgc.internal.figure.plot.Extent;
import org.blockgc.internal.figure.plot.Legend;
import org.blockgc.internal.figure.plot.Panel;
import org.blockgc.internal.figure.plot.PanelGrid;
import org.blockgc.internal.figure.plot.Picture;
import org.blockgc.internal.figure.plot.Sheet;
import org.blockgc.internal.figure.plot.Theme;
import org.blockgc.internal.measure.Spectra;
import org.blockgc.internal.model.Blocks;
import org.blockgc.internal.model.Node;
import org.blockgc.internal.model.Pair;

/**
 * Each channel's spectrum as a stack of the parts that come from each source, and the inverse
 * spectrum's likewise.
 */
final class PowerFigure {
  private static final int MOST_PANELS = 24;

  private final ShownLinks links;
  private final boolean inverse;
  private final List<Node> channels;

  /** The layers' names. The first is a channel's own part, and the last is all the rest. */
  private final List<String> layers = new ArrayList<>();

  /** By channel of the model. */
  private final int[] layerOf;

  private PowerFigure(ShownLinks links, boolean inverse) {
    this.links = links;
    this.inverse = inverse;
    int count = links.nodes().size();
    int shown = Math.min(count, MOST_PANELS);
    channels =
        IntStream.range(0, shown).mapToObj(i -> links.nodes().get(i * count / shown)).toList();
    layerOf = new int[links.spectra().model().blocks().channels().size()];
  }

  /** With epochs, a figure's name ends in its epoch's number. */
  static List<Figure> of(ShownLinks links, int epoch) {
    String name = links.measure().name() + (links.epoch().isEmpty() ? "" : "-" + (epoch + 1));
    String when = links.epoch().isEmpty() ? "" : ", in " + links.epoch();
    Figure power =
        new Picture(
            "spectra-" + name,
            "Power by source" + when,
            "The top of each stack is a channel's spectrum: how its variance is spread over"
                + " frequency. The layers show where that activity starts, whether it arrives"
                + " directly or by way of others. Light grey is the channel's own. The split takes"
                + " the channels' noises to be unrelated.",
            () -> new PowerFigure(links, false).draw("Power by source" + when));
    Figure inverse =
        new Picture(
            "inverse-" + name,
            "Inverse power by target" + when,
            "The top of each stack is a channel's inverse spectrum, which is low where the channel"
                + " has activity that the others do not explain. The layers show where the channel"
                + " sends its activity directly. Light grey is what it keeps.",
            () -> new PowerFigure(links, true).draw("Inverse power by target" + when));
    return links.spectra().powerParts().isEmpty() ? List.of(power) : List.of(power, inverse);
  }

  private Drawing draw(String title) {
    chooseLayers();
    double[] frequencies = links.spectra().frequencies();
    double[][][] stacks = stacks();
    Axis x = links.units().frequencyAxis(frequencies);
    String label =
        inverse
            ? "Inverse power"
            : "Power per " + (links.units().rate().isPresent() ? "Hz" : "unit of frequency");
    PanelGrid grid = PanelGrid.fitting(channels.size());
    boolean[] used = new boolean[layers.size()];
    for (int c = 0; c < stacks.length; c++) {
      double[][] stack = stacks[c];
      double[] total = stack[stack.length - 1];
      int[] points = SpectraFigure.points(total, 0, total.length);
      double[] xs = SpectraFigure.at(frequencies, points);
      Panel panel =
          new Panel(channels.get(c).name(), x, new Extent().add(0).add(total).axis(label));
      // From the top down and each to the floor, so that no seam shows between layers.
      for (int layer = stack.length - 1; layer >= 0; layer--) {
        if (layer == 0 || !Arrays.equals(stack[layer], stack[layer - 1])) {
          used[layer] = true;
          panel.area(
              xs, new double[xs.length], SpectraFigure.at(stack[layer], points), color(layer));
        }
      }
      grid.add(panel.line(xs, SpectraFigure.at(total, points), Pen.solid(Theme.INK, 0.8)));
    }
    Legend legend = new Legend();
    for (int layer = 0; layer < used.length; layer++) {
      if (used[layer]) {
        legend.patch(layers.get(layer), color(layer));
      }
    }
    String note =
        (channels.size() < links.nodes().size()
                ? channels.size()
                    + " of the "
                    + links.nodes().size()
                    + " channels; power-parts.csv has all. "
                : "")
            + (links.windowed() ? "The mean over the windows. " : "")
            + "Each panel has its own scale.";
    return Sheet.of(title, note, grid.draw(), legend);
  }

  private int color(int layer) {
    return layer == 0
        ? Theme.FRAME
        : layer == layers.size() - 1 ? Theme.MUTED : Theme.series(layer - 1);
  }

  /** Channels if they are few, else blocks, and of many blocks those with the largest parts. */
  private void chooseLayers() {
    Blocks blocks = links.spectra().model().blocks();
    List<Node> groups =
        new ArrayList<>(
            (blocks.channels().size() <= Theme.SERIES_COUNT
                    ? Blocks.eachAlone(blocks.channels())
                    : blocks)
                .nodes());
    if (groups.size() > Theme.SERIES_COUNT) {
      double[] shares = shares();
      groups.sort(
          Comparator.comparingDouble(
              group -> -Arrays.stream(group.channels()).mapToDouble(c -> shares[c]).sum()));
      groups = groups.subList(0, Theme.SERIES_COUNT);
    }
    String word = inverse ? "to " : "from ";
    layers.add("its own");
    Arrays.fill(layerOf, groups.size() + 1);
    for (Node group : groups) {
      for (int channel : group.channels()) {
        layerOf[channel] = layers.size();
      }
      layers.add(word + group.name());
    }
    layers.add(word + "the others");
  }

  /** By channel, the sum of its shares in the panels of the other channels. */
  private double[] shares() {
    double[] shares = new double[layerOf.length];
    double[][] sums = new double[channels.size()][layerOf.length];
    eachPart(
        (panel, other, values) ->
            sums[panel][other] += Arrays.stream(values).filter(Double::isFinite).sum());
    for (int panel = 0; panel < sums.length; panel++) {
      double total = Arrays.stream(sums[panel]).sum();
      for (int other = 0; other < shares.length; other++) {
        shares[other] +=
            other == channels.get(panel).channels()[0] ? 0 : sums[panel][other] / total;
      }
    }
    return shares;
  }

  /** As {@code [panel][layer][frequency]}, each layer added to those below it. */
  private double[][][] stacks() {
    double[][][] stacks =
        new double[channels.size()][layers.size()][links.spectra().frequencies().length];
    double weight = 1.0 / links.spectra().model().parts().size();
    eachPart(
        (panel, other, values) -> {
          double[] layer =
              stacks[panel][other == channels.get(panel).channels()[0] ? 0 : layerOf[other]];
          for (int f = 0; f < values.length; f++) {
            layer[f] += weight * values[f];
          }
        });
    for (double[][] stack : stacks) {
      for (int layer = 1; layer < stack.length; layer++) {
        for (int f = 0; f < stack[0].length; f++) {
          stack[layer][f] += stack[layer - 1][f];
        }
      }
    }
    return stacks;
  }

  private interface Visitor {
    void visit(int panel, int otherChannel, double[] values);
  }

  private void eachPart(Visitor visitor) {
    int[] panelOf = new int[layerOf.length];
    Arrays.fill(panelOf, -1);
    for (int panel = 0; panel < channels.size(); panel++) {
      panelOf[channels.get(panel).channels()[0]] = panel;
    }
    for (Spectra.PowerPart part : links.spectra().powerParts()) {
      Pair pair = inverse ? part.pair().reversed() : part.pair();
      int panel = panelOf[pair.target().channels()[0]];
      if (panel >= 0) {
        visitor.visit(
            panel, pair.source().channels()[0], inverse ? part.inversePower() : part.power());
      }
    }
  }
}
