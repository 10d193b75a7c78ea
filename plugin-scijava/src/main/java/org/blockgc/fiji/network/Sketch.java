package org.blockgc.fiji.network;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.blockgc.fiji.host.Amounts;
import org.blockgc.fiji.host.Palette;
import org.blockgc.fiji.movie.Region;

/** A network as outlines, lines and names, for the movie, the viewer and a figure to draw alike. */
public final class Sketch {
  private static final int MOST_NAMES = 30;

  private final NodeLayout layout;
  private final ShownLinks shown;
  private final boolean dark;
  private final List<Outline> outlines = new ArrayList<>();
  private final List<Trail> trails = new ArrayList<>();
  private final List<Name> names = new ArrayList<>();
  private final List<Key> keys = new ArrayList<>();
  private final String title;

  /** A cell, which is filled if it is selected. */
  record Outline(Region cell, Shape shape, Color colour, boolean selected) {}

  /** A link's line, which has a head if it has a direction. */
  public record Trail(
      NetworkLink link, Point2D from, Point2D to, double width, boolean head, boolean chosen) {
    double headLength(double unit) {
      return Math.min(8 * unit + 1.2 * width, from.distance(to) / 2);
    }
  }

  /** A node's name: on a badge of its colour for a population, and else in that colour. */
  record Name(String text, Rectangle2D box, Color colour, boolean badge) {}

  /** A row of the legend. */
  record Key(String text, double width, NetworkLink example, boolean head) {
    Trail sample(double x, double y, double length) {
      return new Trail(
          example, new Point2D.Double(x, y), new Point2D.Double(x + length, y), width, head, false);
    }
  }

  public Sketch(NodeLayout layout, ShownLinks shown) {
    this.layout = layout;
    this.shown = shown;
    dark = layout.stage().picture().isPresent();
    List<NetworkLink> placed =
        shown.links().stream()
            .filter(link -> layout.nodes().containsKey(link.source()))
            .filter(link -> layout.nodes().containsKey(link.target()))
            .toList();
    Map<Boolean, List<NetworkLink>> kinds =
        placed.stream()
            .collect(Collectors.partitioningBy(link -> link.verdict() == LinkVerdict.SAME_FRAME));
    List<NetworkLink> together = kinds.getOrDefault(true, List.of());
    List<NetworkLink> lagged = kinds.getOrDefault(false, List.of());
    List<NetworkLink> drawn = first(lagged, shown.most());
    addTrails(first(together, (shown.most() + 1) / 2), false, together.size() > 10 ? 1.5 : 2.5);
    addTrails(drawn, shown.directed(), drawn.size() > 20 ? 2 : drawn.size() > 10 ? 4 : 7);
    addKeys(together.size());
    addCellsAndNames();
    String none = ": " + shown.absence();
    String some =
        drawn.size() < lagged.size() ? ", strongest " + drawn.size() + " of " + lagged.size() : "";
    title = shown.title() + (lagged.isEmpty() ? none : some);
  }

  public NodeLayout layout() {
    return layout;
  }

  /** Whether it is for a picture's black, or for white. */
  boolean dark() {
    return dark;
  }

  public String title() {
    return title;
  }

  List<Outline> outlines() {
    return outlines;
  }

  /** The most important last, to lie on top. */
  public List<Trail> trails() {
    return trails;
  }

  List<Name> names() {
    return names;
  }

  List<Key> keys() {
    return keys;
  }

  /** The node whose badge or cell is at a point or, failing that, next to it. */
  public Optional<String> nodeAt(Point2D point, double slack) {
    for (Name name : names) {
      if (name.badge() && name.box().contains(point)) {
        return Optional.of(name.text());
      }
    }
    Rectangle2D near =
        new Rectangle2D.Double(point.getX() - slack, point.getY() - slack, 2 * slack, 2 * slack);
    Map<String, Shape> shapes = layout.stage().shapes();
    return layout.nodes().values().stream()
        .filter(node -> node.cells().stream().map(shapes::get).anyMatch(s -> s.intersects(near)))
        .min(Comparator.comparingDouble(node -> node.centre().distance(point)))
        .map(NodeLayout.Node::name);
  }

  public Optional<NetworkLink> linkAt(Point2D point, double slack) {
    ToDoubleFunction<Trail> distance =
        trail -> new Line2D.Double(trail.from(), trail.to()).ptSegDist(point) - trail.width() / 2;
    return trails.stream()
        .filter(trail -> distance.applyAsDouble(trail) <= slack)
        .min(Comparator.comparingDouble(distance))
        .map(Trail::link);
  }

  /** The chosen link is drawn however weak it is. */
  private List<NetworkLink> first(List<NetworkLink> links, int count) {
    return IntStream.range(0, links.size())
        .filter(i -> i < count || isChosen(links.get(i)))
        .mapToObj(links::get)
        .toList();
  }

  private boolean isChosen(NetworkLink link) {
    return shown.chosen().filter(link::joinsTheSameAs).isPresent();
  }

  private void addTrails(List<NetworkLink> links, boolean heads, double widestOnScreen) {
    double unit = layout.unit();
    double widest = widestOnScreen * unit;
    double strongest = links.stream().mapToDouble(NetworkLink::strength).max().orElse(0);
    Set<List<String>> taken = new HashSet<>();
    links.forEach(link -> taken.add(List.of(link.target(), link.source())));
    for (Trail earlier : trails) {
      taken.add(List.of(earlier.link().source(), earlier.link().target()));
      taken.add(List.of(earlier.link().target(), earlier.link().source()));
    }
    for (int i = links.size() - 1; i >= 0; i--) {
      NetworkLink link = links.get(i);
      NodeLayout.Node source = Objects.requireNonNull(layout.nodes().get(link.source()));
      NodeLayout.Node target = Objects.requireNonNull(layout.nodes().get(link.target()));
      double angle = NodeLayout.angle(source.centre(), target.centre());
      // Cells that touch still get an arrow, half as long as the way between their centres.
      double limit = source.centre().distance(target.centre()) / 4;
      Point2D tail = NodeLayout.step(source.centre(), angle, Math.min(source.radius(), limit));
      Point2D tip = NodeLayout.step(target.centre(), angle, -Math.min(target.radius(), limit));
      double aside = taken.contains(List.of(link.source(), link.target())) ? widest : 0;
      trails.add(
          new Trail(
              link,
              NodeLayout.step(tail, angle + Math.PI / 2, aside),
              NodeLayout.step(tip, angle + Math.PI / 2, aside),
              Math.max(unit, widest * (strongest > 0 ? link.strength() / strongest : 1)),
              heads,
              isChosen(link)));
    }
  }

  private void addKeys(int sameFramePairs) {
    Map<LinkVerdict, List<Trail>> kinds =
        trails.stream()
            .collect(
                Collectors.groupingBy(t -> t.link().verdict(), TreeMap::new, Collectors.toList()));
    kinds.forEach(
        (verdict, drawn) -> {
          boolean part = verdict == LinkVerdict.SAME_FRAME && drawn.size() < sameFramePairs;
          String text =
              verdict.words() + (part ? " (" + drawn.size() + " of " + sameFramePairs + ")" : "");
          keys.add(new Key(text, 2 * layout.unit(), drawn.get(0).link(), drawn.get(0).head()));
        });
    trails.stream()
        .filter(trail -> trail.link().verdict() != LinkVerdict.SAME_FRAME)
        .max(Comparator.comparingDouble(trail -> trail.link().strength()))
        .ifPresent(
            top ->
                keys.add(
                    new Key(
                        "strongest: " + Amounts.rounded(top.link().strength(), 2),
                        top.width(),
                        top.link(),
                        top.head())));
  }

  private void addCellsAndNames() {
    Color alone = dark ? new Color(0xDDDDDD) : Color.DARK_GRAY;
    Map<String, Color> colours = new HashMap<>();
    Set<String> selected = new HashSet<>();
    int populations = 0;
    for (NodeLayout.Node node : layout.nodes().values()) {
      Color colour = node.isPopulation() ? Palette.ofBlock(populations++) : alone;
      node.cells().forEach(cell -> colours.put(cell, colour));
      if (shown.selected().contains(node.name())) {
        selected.addAll(node.cells());
      }
      if (node.isPopulation()) {
        names.add(new Name(node.name(), layout.badge(node), colour, true));
      }
    }
    for (Region cell : layout.stage().cells()) {
      outlines.add(
          new Outline(
              cell,
              Objects.requireNonNull(layout.stage().shapes().get(cell.name())),
              colours.getOrDefault(cell.name(), Color.GRAY),
              selected.contains(cell.name())));
    }
    List<Rectangle2D> cells = outlines.stream().map(cell -> cell.shape().getBounds2D()).toList();
    for (NodeLayout.Node node : cellsToName()) {
      layout
          .beside(node, names.stream().map(Name::box).toList(), cells)
          .ifPresent(box -> names.add(new Name(node.name(), box, alone, false)));
    }
  }

  /** All if they are few, and else those selected and their strongest partners. */
  private List<NodeLayout.Node> cellsToName() {
    Set<String> wanted = new LinkedHashSet<>(shown.selected());
    for (int i = trails.size() - 1; i >= 0; i--) {
      if (!shown.selected().isEmpty() || trails.get(i).chosen()) {
        Collections.addAll(wanted, trails.get(i).link().source(), trails.get(i).link().target());
      }
    }
    if (layout.nodes().size() <= MOST_NAMES) {
      wanted.addAll(layout.nodes().keySet());
    }
    return wanted.stream()
        .map(layout.nodes()::get)
        .filter(node -> node != null && !node.isPopulation())
        .limit(MOST_NAMES)
        .toList();
  }
}
