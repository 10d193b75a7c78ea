package org.blockgc.fiji.viewer;

import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.GridLayout;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import javax.swing.BorderFactory;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import org.blockgc.BlockGC;
import org.blockgc.fiji.host.Amounts;
import org.blockgc.fiji.host.Widgets;
import org.blockgc.fiji.network.Layer;
import org.blockgc.fiji.network.LinkVerdict;
import org.blockgc.fiji.network.NetworkLink;
import org.blockgc.fiji.network.Period;
import org.blockgc.fiji.network.SpectrumIndex;
import org.blockgc.fiji.plot.PlotPanel;
import org.blockgc.fiji.plot.Plots;
import org.blockgc.fiji.plot.TimeAxis;
import org.blockgc.fiji.plot.Trace;

/** The selection in words, the chosen link's spectrum, and the traces of its ends. */
final class SelectionPanel {
  private static final int MOST_PARTNERS = 5;
  private static final int MOST_TRACES = 3;
  private static final int FEWEST_FRAMES = 30;

  private final Exploration exploration;
  private final JTextArea words = Widgets.paragraph(2);
  private final PlotPanel spectrum = new PlotPanel(440, 170);
  private final PlotPanel traces = new PlotPanel(440, 170);
  private List<Trace> shown = List.of();

  /** The stretch of the traces that is on show, as shares of their length. */
  private double from = 0;

  private double to = 1;

  /**
   * Builds the panel.
   *
   * @param toFrame moves the movie to a frame
   */
  SelectionPanel(Exploration exploration, IntConsumer toFrame) {
    this.exploration = exploration;
    words.setName("selection");
    spectrum.setName("spectrum");
    traces.setName("traces");
    traces.setToolTipText("The wheel zooms in time. A click moves the movie there.");
    traces.addMouseWheelListener(
        event ->
            traces
                .valueAt(event.getX())
                .ifPresent(time -> zoom(time, Math.pow(1.3, event.getPreciseWheelRotation()))));
    traces.addMouseListener(
        new MouseAdapter() {
          @Override
          public void mousePressed(MouseEvent event) {
            traces
                .valueAt(event.getX())
                .ifPresent(time -> toFrame.accept((int) Math.round(axis().frameAt(time))));
          }
        });
    exploration.follow(this::update);
  }

  JPanel panel() {
    JPanel plots = new JPanel(new GridLayout(2, 1));
    plots.add(spectrum);
    plots.add(traces);
    JScrollPane text = Widgets.scrolling(words);
    text.setBorder(BorderFactory.createEmptyBorder(2, 4, 2, 4));
    JPanel panel = new JPanel(new BorderLayout());
    panel.add(text, BorderLayout.NORTH);
    panel.add(plots);
    return panel;
  }

  /** Marks the frame that the movie shows. */
  void markFrame(int frame) {
    double time = axis().timeOf(frame);
    traces.shade(List.of(new PlotPanel.Span(time, time, "", Color.RED)));
  }

  static String name(Exploration exploration, NetworkLink link) {
    boolean directed =
        link.verdict() != LinkVerdict.SAME_FRAME && BlockGC.directed(exploration.layer().measure());
    return link.source() + (directed ? " → " : " – ") + link.target();
  }

  private TimeAxis axis() {
    return new TimeAxis(exploration.viewed().rate());
  }

  private void update() {
    Optional<NetworkLink> chosen = exploration.chosen();
    words.setText(chosen.map(this::describe).orElseGet(this::describeSelection));
    words.setCaretPosition(0);
    chosen.ifPresentOrElse(
        this::showSpectrum,
        () -> spectrum.showPlot("Click a link for its spectrum.", Optional.empty()));
    List<String> nodes =
        chosen
            .map(link -> List.of(link.source(), link.target()))
            .orElse(exploration.selected().stream().limit(MOST_TRACES).toList());
    List<Trace> rows = new ArrayList<>();
    for (String node : nodes) {
      List<String> cells = exploration.nodes().getOrDefault(node, List.of(node));
      exploration
          .viewed()
          .traces()
          .flatMap(all -> Trace.meanOf(all, node, cells, Plots.colour(rows.size())))
          .ifPresent(rows::add);
    }
    shown = rows;
    showTraces();
  }

  private String describe(NetworkLink chosen) {
    String name = name(exploration, chosen);
    return exploration.links().stream()
        .filter(chosen::joinsTheSameAs)
        .findFirst()
        .map(
            link ->
                name
                    + switch (link.verdict()) {
                      case SAME_FRAME ->
                          " fire together within one frame. That has no direction, and shared light"
                              + " can make it.";
                      case STRONGER, WEAKER ->
                          " is %s in '%s' than in '%s', by %s."
                              .formatted(
                                  link.verdict().words(),
                                  exploration.layer().period().epoch(),
                                  exploration.layer().period().baseline(),
                                  Amounts.rounded(link.strength(), 2));
                      case NOT_ROBUST ->
                          " is significant, but not clearly weaker with time reversed: neuropil,"
                              + " motion or flicker could have made it.";
                      default ->
                          " is %s. Its value is %s."
                              .formatted(link.verdict().words(), Amounts.rounded(link.value(), 3));
                    })
        .orElse(name + " is not among the links here.");
  }

  private String describeSelection() {
    Set<String> selected = exploration.selected();
    if (selected.isEmpty()) {
      return "Click a cell, a block or a link. Shift adds to the selection, and a click on bare"
          + " ground clears it. The wheel zooms.";
    }
    String who = selected.size() == 1 ? selected.iterator().next() : "The selection";
    List<NetworkLink> lagged =
        exploration.links().stream().filter(l -> l.verdict() != LinkVerdict.SAME_FRAME).toList();
    if (exploration.layer().period().isChange()
        || !BlockGC.directed(exploration.layer().measure())) {
      return who + " has " + Amounts.count(lagged.size(), "link") + " here.";
    }
    return who
        + " is driven by "
        + partners(lagged, NetworkLink::target, NetworkLink::source)
        + ".\n"
        + who
        + " drives "
        + partners(lagged, NetworkLink::source, NetworkLink::target)
        + ".";
  }

  private String partners(
      List<NetworkLink> links,
      Function<NetworkLink, String> own,
      Function<NetworkLink, String> other) {
    List<String> names =
        links.stream()
            .filter(link -> exploration.selected().contains(own.apply(link)))
            .map(other)
            .distinct()
            .toList();
    int more = names.size() - MOST_PARTNERS;
    return names.isEmpty()
        ? "none of the others"
        : names.stream().limit(MOST_PARTNERS).collect(Collectors.joining(", "))
            + (more > 0 ? " and " + more + " more" : "");
  }

  private void showSpectrum(NetworkLink link) {
    if (link.verdict() == LinkVerdict.SAME_FRAME) {
      spectrum.showPlot("A link within one frame has no spectrum.", Optional.empty());
      return;
    }
    Layer layer = exploration.layer();
    Period period = layer.period();
    Map<String, SpectrumIndex.Curve> curves = new LinkedHashMap<>();
    for (String epoch :
        period.isChange() ? List.of(period.baseline(), period.epoch()) : List.of(period.epoch())) {
      exploration
          .spectra()
          .of(layer.in(new Period(epoch, "")), link)
          .ifPresent(curve -> curves.put(period.isChange() ? epoch : "link", curve));
    }
    if (curves.isEmpty()) {
      spectrum.showPlot("The result has no spectrum of this link here.", Optional.empty());
      return;
    }
    spectrum.showPlot(
        name(exploration, link) + " by frequency",
        Optional.of(
            Plots.curves("", layer.measure(), curves, exploration.viewed().rate().isPresent())));
  }

  private void showTraces() {
    if (shown.isEmpty()) {
      traces.showPlot(
          exploration.viewed().traces().isPresent()
              ? "Click a cell or a link for its traces."
              : "This results folder holds no traces.",
          Optional.empty());
      return;
    }
    int frames = shown.get(0).values().length;
    traces.showTraces(
        "Traces as read", shown, axis(), 1 + from * (frames - 1), 1 + to * (frames - 1));
  }

  private void zoom(double time, double factor) {
    int frames = shown.get(0).values().length;
    double at = (axis().frameAt(time) - 1) / (frames - 1);
    if (factor > 1 || (to - from) * factor * frames > FEWEST_FRAMES) {
      from = Math.max(0, at - (at - from) * factor - (factor > 1 ? 0.002 : 0));
      to = Math.min(1, at + (to - at) * factor + (factor > 1 ? 0.002 : 0));
      showTraces();
    }
  }
}
