package org.blockgc.internal.figure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.blockgc.data.Figure;
import org.blockgc.internal.figure.draw.Colors;
import org.blockgc.internal.figure.draw.Drawing;
import org.blockgc.internal.figure.draw.Pen;
import org.blockgc.internal.figure.plot.Legend;
import org.blockgc.internal.figure.plot.Network;
import org.blockgc.internal.figure.plot.Picture;
import org.blockgc.internal.figure.plot.Sheet;
import org.blockgc.internal.figure.plot.Theme;
import org.blockgc.internal.measure.About;
import org.blockgc.internal.model.Blocks;
import org.blockgc.internal.option.Words;

/** The significant links of a measure, or its strongest if it was not tested; a circle a band. */
final class NetworkFigure {
  private static final int MOST_LINKS = 250;
  private static final int MOST_NODES = 160;
  private static final int MOST_LABELLED = 14;
  private static final int CROWD = 25;

  /** An untested link is left out below this share of the strongest. */
  private static final double FAINTEST = 0.02;

  private final Links links;
  private final List<Link> shown = new ArrayList<>();

  /** The nodes that are drawn, by their places among the measure's. */
  private final BitSet nodes = new BitSet();

  private double strongest;

  /** The most links in one band. */
  private int busiest;

  private NetworkFigure(Links links) {
    this.links = links;
    int count = links.nodes().size();
    int most = links.tested() ? MOST_LINKS : Math.min(MOST_LINKS, Math.max(20, count));
    int[] inBand = new int[links.bands().size()];
    for (Link link : links.tested() ? links.significant() : links.ranked()) {
      int band = links.bandOf(link);
      boolean faint = !links.tested() && link.size() <= Math.max(1e-12, FAINTEST * strongest);
      boolean crowded = count > MOST_NODES && nodes.cardinality() >= MOST_NODES - 1;
      if (inBand[band] < most && !faint && !crowded) {
        busiest = Math.max(busiest, ++inBand[band]);
        shown.add(link);
        nodes.set(link.source());
        nodes.set(link.target());
        strongest = Math.max(strongest, link.size());
      }
    }
    if (count <= MOST_NODES || shown.isEmpty()) {
      nodes.set(0, Math.min(count, MOST_NODES));
    }
  }

  static Figure of(Links links) {
    NetworkFigure figure = new NetworkFigure(links);
    return new Picture(
        "network-" + links.measure().name(),
        "Network of " + links.terms().kind() + "s (" + links.terms().label() + ")",
        figure.caption(),
        figure::draw);
  }

  private String caption() {
    String caption =
        links.directed()
            ? "An arrow runs from the source to the target that it drives; the wider, the stronger."
            : "A line joins two that vary together; the wider, the stronger. It has no direction.";
    if (!links.tested()) {
      caption += " Nothing here was tested, so any of them may be chance.";
    } else if (has(Verdict.NOT_ROBUST)) {
      caption +=
          " Solid blue arrows are robust. Dashed orange ones are significant too, but failed the"
              + " check that plays the recording backwards, so shared noise could explain them.";
    } else {
      caption +=
          has(Verdict.ROBUST)
              ? " Only significant links are drawn, and all of these are robust."
              : " Only those that are significant are drawn.";
    }
    return caption
        + " Places on the circle follow the order of the names, and say nothing of anatomy.";
  }

  private String note() {
    int all = links.ranked().size();
    int bands = links.bands().size();
    int found = links.significant().size();
    String total =
        Words.count(all, "link")
            + (bands > 1
                ? " (" + Words.count(all / bands, "pair") + " in " + bands + " bands)"
                : "");
    List<String> notes = new ArrayList<>();
    if (!links.tested()) {
      notes.add(
          shown.size() == all
              ? "Not tested."
              : "Not tested. The strongest " + shown.size() + " of " + total + ".");
    } else {
      notes.add(
          (found == 0 ? "None" : Words.number(found))
              + " of "
              + total
              + (found <= 1 ? " is" : " are")
              + " significant.");
      if (shown.size() < found) {
        notes.add("The " + shown.size() + " surest and strongest are drawn.");
      }
    }
    if (labelled() && links.spectral() && !shown.isEmpty()) {
      notes.add("Numbers are mean values.");
    }
    if (nodes.cardinality() < links.nodes().size()) {
      notes.add(
          "Only " + nodes.cardinality() + " of the " + links.nodes().size() + " names are shown.");
    }
    if (links.windowed() && !shown.isEmpty()) {
      notes.add("Each is shown in its best window.");
    }
    return String.join(" ", notes);
  }

  /** Whether the values are written on the links, so that no key to the widths is needed. */
  private boolean labelled() {
    return busiest <= MOST_LABELLED && nodes.cardinality() <= 10;
  }

  private boolean has(Verdict verdict) {
    for (Link link : shown) {
      if (link.verdict() == verdict) {
        return true;
      }
    }
    return false;
  }

  private Drawing draw() {
    Legend legend = new Legend();
    for (Verdict verdict : Verdict.values()) {
      if (has(verdict)) {
        legend.line(verdict.words(), verdict.pen().withWidth(2.2));
      }
    }
    if (shown.stream().anyMatch(NetworkFigure::negative)) {
      legend.line("negative", Pen.dashed(Theme.RED, 2.2));
    }
    List<String> names = new ArrayList<>();
    int[] places = new int[links.nodes().size()];
    for (int node = nodes.nextSetBit(0); node >= 0; node = nodes.nextSetBit(node + 1)) {
      places[node] = names.size();
      names.add(links.nodes().get(node).name());
    }
    Network network = new Network(names, colors(legend), links.bands().size() > 1);
    if (strongest > 0 && !labelled()) {
      for (double share : shown.size() > 1 ? new double[] {1, 0.25} : new double[] {1}) {
        double value = Double.parseDouble(Words.rounded(strongest * share, share == 1 ? 2 : 1));
        legend.line(
            (share == 1 ? links.terms().label() + " " : "") + Words.rounded(value),
            Pen.solid(Theme.GREY, network.width(value / strongest)));
      }
    }
    List<Drawing> circles = new ArrayList<>();
    for (int band = 0; band < links.bands().size(); band++) {
      List<Network.Arrow> arrows = arrows(band, network, places);
      Drawing circle =
          network.draw(
              arrows, !arrows.isEmpty() ? "" : links.tested() ? "No significant link" : "No link");
      circles.add(
          links.banded()
              ? Sheet.headed(links.units().band(links.bands().get(band)), circle)
              : circle);
    }
    return Sheet.of(links.terms().heading(), note(), Sheet.tiled(circles, 1000), legend);
  }

  private List<Network.Arrow> arrows(int band, Network network, int[] places) {
    List<Link> inBand = new ArrayList<>(shown);
    inBand.removeIf(link -> links.bandOf(link) != band);
    long sure = inBand.stream().filter(link -> link.verdict() != Verdict.NOT_ROBUST).count();
    Collections.reverse(inBand); // The surest end on top.
    List<Network.Arrow> arrows = new ArrayList<>();
    for (Link link : inBand) {
      Pen pen =
          (negative(link) ? Pen.dashed(Theme.RED, 1) : link.verdict().pen())
              .withWidth(network.width(link.size() / strongest));
      // In a crowd the doubtful links recede, and crossing ones show through each other.
      boolean doubtful = link.verdict() == Verdict.NOT_ROBUST;
      if (doubtful ? inBand.size() > CROWD : sure > 2 * CROWD) {
        pen =
            new Pen(
                Colors.withOpacity(pen.color(), doubtful && sure > 0 ? 0.45 : 0.7),
                pen.width(),
                pen.dash(),
                pen.gap());
      }
      String value = Words.rounded(link.value(), 2).replace('-', '−');

      arrows.add(
          new Network.Arrow(
              places[link.source()],
              places[link.target()],
              pen,
              links.directed(),
              labelled() ? value : "",
              link.name() + ": " + value + ", " + link.verdict().words()));
    }
    return arrows;
  }

  private static boolean negative(Link link) {
    return link.value() < 0 && link.verdict() != Verdict.NOT_ROBUST;
  }

  /** Blocks and their channels have the colours that they have in the traces. */
  private int[] colors(Legend legend) {
    Blocks blocks = links.spectra().model().blocks();
    int[] byChannel = new int[blocks.channels().size()];
    Arrays.fill(byChannel, Theme.MUTED);
    int count = blocks.nodes().size();
    if (count <= Theme.SERIES_COUNT
        && blocks.nodes().stream().anyMatch(block -> block.size() > 1)) {
      for (int block = 0; block < count; block++) {
        if (links.measure().is(About.Trait.CHANNELS)) {
          legend.dot(blocks.nodes().get(block).name(), Theme.series(block));
        }
        for (int channel : blocks.nodes().get(block).channels()) {
          byChannel[channel] = Theme.series(block);
        }
      }
    }
    return nodes.stream().map(node -> byChannel[links.nodes().get(node).channels()[0]]).toArray();
  }
}
