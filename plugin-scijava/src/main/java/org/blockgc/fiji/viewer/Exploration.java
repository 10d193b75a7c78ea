package org.blockgc.fiji.viewer;

import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.blockgc.BlockGC;
import org.blockgc.data.BlockGcException;
import org.blockgc.fiji.host.Amounts;
import org.blockgc.fiji.network.Layer;
import org.blockgc.fiji.network.LinkVerdict;
import org.blockgc.fiji.network.NetworkLayers;
import org.blockgc.fiji.network.NetworkLink;
import org.blockgc.fiji.network.ShownLinks;
import org.blockgc.fiji.network.Sketch;
import org.blockgc.fiji.network.SpectrumIndex;
import org.blockgc.fiji.network.Stage;

/** What is on show in a viewer and what is selected. Every part of the viewer follows this. */
public final class Exploration {
  /** Few enough to tell apart across a full field; a click on a cell shows the rest of its own. */
  static final int FIRST_ARROWS = 50;

  private final ViewedResult viewed;
  private final NetworkLayers network;
  private final SpectrumIndex spectra;
  private final List<Runnable> followers = new ArrayList<>();
  private final Map<Map<String, List<String>>, Stage> stages = new HashMap<>();
  private Layer layer;
  private Map<String, List<String>> nodes;
  private boolean robustOnly;
  private boolean sameFrame = true;
  private int most = FIRST_ARROWS;
  private Set<String> selected = Set.of();
  private Optional<NetworkLink> chosen = Optional.empty();

  /** Starts on a measure or, if the result lacks that, on its first. It may take seconds. */
  public Exploration(ViewedResult viewed, String measure) {
    this.viewed = viewed;
    network = new NetworkLayers(viewed.result(), viewed.blocks());
    if (network.measures().isEmpty()) {
      throw new BlockGcException(
          "'" + viewed.name() + "' has no links. Analyse two blocks or more.");
    }
    spectra = new SpectrumIndex(viewed.result());
    String first = network.measures().contains(measure) ? measure : network.measures().get(0);
    layer =
        new Layer(
            first, network.bands(first).get(0), network.periods().get(0), network.times().get(0));
    nodes = network.nodes(first);
  }

  public void follow(Runnable follower) {
    followers.add(follower);
    follower.run();
  }

  ViewedResult viewed() {
    return viewed;
  }

  public NetworkLayers network() {
    return network;
  }

  public SpectrumIndex spectra() {
    return spectra;
  }

  Layer layer() {
    return layer;
  }

  /** The cells of each node. */
  public Map<String, List<String>> nodes() {
    return nodes;
  }

  public Stage stage() {
    return stages.computeIfAbsent(nodes, viewed::stage);
  }

  public Set<String> selected() {
    return selected;
  }

  public Optional<NetworkLink> chosen() {
    return chosen;
  }

  /** The links on show, the most important first and those without direction last. */
  public List<NetworkLink> links() {
    return Stream.concat(
            network.links(layer).stream()
                .filter(link -> !robustOnly || link.verdict() != LinkVerdict.NOT_ROBUST),
            sameFrame ? network.sameFrame(layer).stream() : Stream.empty())
        .filter(link -> selected.isEmpty() || link.touches(selected))
        .toList();
  }

  public ShownLinks shown() {
    String absence =
        layer.period().isChange()
            ? "no significant change"
            : robustOnly ? "no robust link" : "no significant link";
    return new ShownLinks(
        title(),
        absence + (selected.isEmpty() ? "" : " here"),
        BlockGC.directed(layer.measure()),
        links(),
        most,
        selected,
        chosen);
  }

  /** The selection survives a change of layer, so that a link can be followed through them. */
  public void show(Layer other) {
    List<String> bands = network.bands(other.measure());
    Layer next =
        bands.contains(other.band())
            ? other
            : new Layer(other.measure(), bands.get(0), other.period(), other.time());
    if (!next.equals(layer)) {
      layer = next;
      nodes = network.nodes(layer.measure());
      if (!nodes.keySet().containsAll(selected)) {
        selected = Set.of();
      }
      chosen = chosen.filter(link -> nodes.containsKey(link.source()));
      changed();
    }
  }

  /** Shows the window nearest to a frame, counted from 1. */
  void showFrame(int frame) {
    network.times().stream()
        .min(Comparator.comparingDouble(time -> Math.abs(frameAt(time) - frame)))
        .ifPresent(time -> show(new Layer(layer.measure(), layer.band(), layer.period(), time)));
  }

  /** The frame, counted from 1, at a time of the result's tables. */
  public double frameAt(double time) {
    return 1 + time * viewed.rate().orElse(1);
  }

  void showRobustOnly(boolean only) {
    robustOnly = only;
    changed();
  }

  void showSameFrame(boolean shown) {
    sameFrame = shown;
    changed();
  }

  void showAtMost(int arrows) {
    most = arrows;
    changed();
  }

  /** Shows only the links of these nodes, or all links for none. */
  public void select(Set<String> names) {
    selected = Collections.unmodifiableSet(new LinkedHashSet<>(names));
    chosen = Optional.empty();
    changed();
  }

  public void choose(NetworkLink link) {
    chosen = Optional.of(link);
    changed();
  }

  /**
   * A click on a drawing: a cell comes before a link, and bare ground clears the selection.
   *
   * @param slack how far the click may miss, in image pixels
   * @param adding whether a node joins or leaves the selection, in place of replacing it
   */
  public void click(Sketch sketch, Point2D point, double slack, boolean adding) {
    Optional<String> hit = sketch.nodeAt(point, slack / 4);
    Optional<NetworkLink> link = sketch.linkAt(point, slack);
    if (hit.isEmpty() && link.isPresent()) {
      choose(link.get());
      return;
    }
    Set<String> names = new LinkedHashSet<>(adding ? selected : Set.of());
    hit.or(() -> sketch.nodeAt(point, slack))
        .ifPresent(
            name -> {
              if (!names.remove(name)) {
                names.add(name);
              }
            });
    select(names);
  }

  /** The window's time with its unit, or nothing. */
  String when() {
    if (Double.isNaN(layer.time())) {
      return "";
    }
    return viewed.rate().isPresent()
        ? Amounts.rounded(layer.time(), 4) + " s"
        : "frame " + Math.round(frameAt(layer.time()));
  }

  private String title() {
    String band = network.bands(layer.measure()).size() > 1 ? layer.band() : "";
    return Stream.of(layer.measure(), band, layer.period().toString(), when())
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining(", "));
  }

  private void changed() {
    followers.forEach(Runnable::run);
  }
}
