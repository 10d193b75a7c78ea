package org.blockgc.fiji;

import ij.ImagePlus;
import ij.gui.OvalRoi;
import ij.gui.Overlay;
import ij.gui.Roi;
import ij.io.RoiDecoder;
import ij.io.RoiEncoder;
import java.awt.Color;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Draws a network on its movie. It replaces an earlier network and leaves other ROIs alone. */
final class NetworkOverlay {
  /** More arrows than this hide the image and each other. */
  static final int MOST_ARROWS = 150;

  private static final int MOST_LABELS = 30;
  private static final String MARK = "blockgc.drawn";

  /** Okabe and Ito's colour-blind-safe hues that show on black, less the arrows' yellow. */
  private static final List<Color> COLOURS =
      List.of(
          new Color(0xE69F00),
          new Color(0x56B4E9),
          new Color(0x00C08B),
          new Color(0xE48BBB),
          new Color(0xF26522),
          new Color(0xDDDDDD));

  private final ImagePlus image;
  private final Caption caption;
  private final Pen pen;
  private final Map<String, List<Roi>> blocks;
  private final Map<String, Node> nodes = new LinkedHashMap<>();
  private final List<Roi> drawing = new ArrayList<>();

  /** They go on top of the arrows. */
  private final List<Roi> labels = new ArrayList<>();

  /**
   * What the legend says.
   *
   * @param directed whether the measure's links have arrowheads
   * @param caution a last line, or nothing
   */
  record Caption(String measure, boolean directed, String caution) {}

  /** Where a block's arrows meet, and how far from there they stop. */
  private record Node(Point2D centre, double radius) {}

  private NetworkOverlay(ImagePlus image, Map<String, List<Roi>> blocks, Caption caption) {
    this.image = image;
    this.caption = caption;
    this.pen = Pen.of(image, caption.directed());
    this.blocks = blocks;
  }

  static boolean drew(Roi roi) {
    return roi.getProperty(MARK) != null;
  }

  /** Draws the links whose two blocks have ROIs. */
  static void draw(
      ImagePlus image, Map<String, List<Roi>> blocks, List<Link> links, Caption caption) {
    NetworkOverlay network = new NetworkOverlay(image, blocks, caption);
    network.placeNodes();
    network.drawBlocks();
    network.drawLinks(
        links.stream()
            .filter(link -> blocks.containsKey(link.source()) && blocks.containsKey(link.target()))
            .toList());
    network.replaceEarlierDrawing();
  }

  private void placeNodes() {
    blocks.forEach(
        (name, rois) -> {
          double x = rois.stream().mapToDouble(r -> r.getBounds().getCenterX()).sum();
          double y = rois.stream().mapToDouble(r -> r.getBounds().getCenterY()).sum();
          Rectangle2D around = rois.size() == 1 ? rois.get(0).getBounds() : pen.size(name);
          double radius = Math.max(around.getWidth(), around.getHeight()) / 2 + 3 * pen.unit();
          if (rois.size() == 1) {
            radius = Math.min(radius, 20 * pen.unit());
          }
          nodes.put(name, new Node(new Point2D.Double(x / rois.size(), y / rois.size()), radius));
        });
    separateMingledBlocks();
  }

  /** Populations that are mixed in space share a centre, which leaves no room for an arrow. */
  private void separateMingledBlocks() {
    List<Node> movable =
        blocks.keySet().stream().filter(this::isPopulation).map(this::node).toList();
    for (int round = 0; round < 50; round++) {
      for (int i = 0; i < movable.size(); i++) {
        for (int j = 0; j < i; j++) {
          Point2D a = movable.get(i).centre();
          Point2D b = movable.get(j).centre();
          double room = movable.get(i).radius() + movable.get(j).radius() + 50 * pen.unit();
          double push = (room - a.distance(b)) / 2;
          if (push > 0) {
            double angle = a.equals(b) ? i : Math.atan2(a.getY() - b.getY(), a.getX() - b.getX());
            a.setLocation(step(a, angle, push));
            b.setLocation(step(b, angle, -push));
          }
        }
      }
    }
  }

  private void drawBlocks() {
    int index = 0;
    for (Map.Entry<String, List<Roi>> block : blocks.entrySet()) {
      String name = block.getKey();
      Color colour = COLOURS.get(index++ % COLOURS.size());
      for (Roi roi : block.getValue()) {
        // A clone would share its properties with the original, which would then count as drawn.
        Roi outline = RoiDecoder.openFromByteArray(RoiEncoder.saveAsByteArray(roi));
        outline.setGroup(0);
        outline.setFillColor(null);
        outline.setStrokeColor(colour);
        drawing.add(outline);
      }
      Point2D at = node(name).centre();
      double radius = node(name).radius();
      double left = at.getX() - pen.size(name).getWidth() / 2;
      if (isPopulation(name)) {
        double half = pen.size(name).getHeight() / 2 + 3 * pen.unit();
        Roi badge = new OvalRoi(at.getX() - radius, at.getY() - half, 2 * radius, 2 * half);
        badge.setFillColor(colour);
        labels.add(badge);
        labels.add(pen.text(name, left, at.getY(), Color.BLACK));
      } else if (blocks.size() <= MOST_LABELS) {
        labels.add(pen.text(name, left, at.getY() - radius - 6 * pen.unit(), colour));
      }
    }
  }

  private void drawLinks(List<Link> all) {
    String title = caption.measure();
    List<Link> links =
        all.stream()
            .sorted(Link.BY_IMPORTANCE)
            .skip(Math.max(0, all.size() - MOST_ARROWS))
            .toList();
    Optional<Link> top =
        links.stream().max(Comparator.comparingDouble(link -> Math.abs(link.value())));
    double strongest = top.map(link -> Math.abs(link.value())).orElse(0.0);
    double widest = (links.size() > 20 ? 3.5 : 7) * pen.unit();
    Set<List<String>> pairs =
        links.stream()
            .map(link -> List.of(link.source(), link.target()))
            .collect(Collectors.toSet());
    for (Link link : links) {
      double share = strongest > 0 ? Math.abs(link.value()) / strongest : 1;
      boolean twoWay = pairs.contains(List.of(link.target(), link.source()));
      drawArrow(link, Math.max(pen.unit(), share * widest), twoWay ? widest : 0);
    }

    String note =
        links.size() < all.size() ? ", strongest " + links.size() + " of " + all.size() : "";
    Legend legend =
        new Legend(
            pen,
            links.isEmpty() ? title + ": no significant link" : title + note,
            caption.caution());
    Set<Link.Evidence> shown = links.stream().map(Link::evidence).collect(Collectors.toSet());
    if (shown.contains(Link.Evidence.SIGNIFICANT)) {
      legend.add("significant", 2 * pen.unit(), Link.Evidence.SIGNIFICANT);
    } else if (!links.isEmpty()) {
      legend.add("robust", 2 * pen.unit(), Link.Evidence.ROBUST);
      legend.add("significant only", 2 * pen.unit(), Link.Evidence.NOT_ROBUST);
    }
    top.ifPresent(
        link ->
            legend.add(
                String.format(Locale.ROOT, "strongest: %.2g", link.value()),
                widest,
                link.evidence()));
    drawing.addAll(labels);
    drawing.addAll(legend.draw(image.getWidth(), image.getHeight(), List.copyOf(drawing)));
  }

  private void drawArrow(Link link, double width, double sideways) {
    Node source = node(link.source());
    Node target = node(link.target());
    Point2D from = source.centre();
    Point2D to = target.centre();
    double angle = Math.atan2(to.getY() - from.getY(), to.getX() - from.getX());
    // Cells that touch still get an arrow, half as long as the way between their centres.
    double limit = from.distance(to) / 4;
    double aside = angle + Math.PI / 2;
    Point2D tail = step(step(from, angle, Math.min(source.radius(), limit)), aside, sideways);
    Point2D tip = step(step(to, angle, -Math.min(target.radius(), limit)), aside, sideways);
    Roi arrow = pen.arrow(tail, tip, width, link.evidence());
    boolean robust = link.evidence() == Link.Evidence.ROBUST;
    arrow.setName(link.source() + ">" + link.target() + (robust ? " robust" : " significant"));
    drawing.add(arrow);
  }

  private void replaceEarlierDrawing() {
    Overlay overlay = image.getOverlay() == null ? new Overlay() : image.getOverlay().create();
    if (image.getOverlay() != null) {
      for (Roi roi : image.getOverlay()) {
        if (!drew(roi)) {
          overlay.add(roi);
        }
      }
    }
    for (Roi roi : drawing) {
      roi.setProperty(MARK, "true");
      roi.setPosition(0);
      overlay.add(roi);
    }
    // Labels would number every arrow and every line of the legend.
    overlay.drawLabels(false);
    overlay.drawNames(false);
    image.setOverlay(overlay);
    image.setHideOverlay(false);
  }

  private boolean isPopulation(String block) {
    return blocks.getOrDefault(block, List.of()).size() > 1;
  }

  private Node node(String block) {
    return Objects.requireNonNull(nodes.get(block));
  }

  private static Point2D step(Point2D from, double angle, double distance) {
    return new Point2D.Double(
        from.getX() + distance * Math.cos(angle), from.getY() + distance * Math.sin(angle));
  }
}
