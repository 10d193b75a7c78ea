package org.blockgc.fiji.network;

import ij.ImagePlus;
import ij.gui.OvalRoi;
import ij.gui.PointRoi;
import ij.gui.Roi;
import ij.gui.ShapeRoi;
import ij.process.ImageProcessor;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.blockgc.data.Backdrop;
import org.blockgc.data.Position;
import org.blockgc.fiji.movie.MovieCells;
import org.blockgc.fiji.movie.Region;

/** Where a network is drawn: the cells' outlines, and the picture behind them if there is one. */
public final class Stage {
  /** Of a stage that has no picture to take its size from. */
  private static final int SIDE = 600;

  private static final int MARGIN = 40;

  private final int width;
  private final int height;
  private final List<Region> cells;
  private final Optional<ImagePlus> picture;
  private final Map<String, Shape> shapes = new LinkedHashMap<>();

  private Stage(int width, int height, List<Region> cells, Optional<ImagePlus> picture) {
    this.width = width;
    this.height = height;
    this.cells = cells;
    this.picture = picture;
    cells.forEach(cell -> shapes.put(cell.name(), shape(cell.roi())));
  }

  public static Stage of(MovieCells movieCells) {
    ImagePlus mean = movieCells.mean();
    return new Stage(mean.getWidth(), mean.getHeight(), movieCells.regions(), Optional.of(mean));
  }

  /**
   * For traces without ROIs: a dot for each cell, where it lies if that is known of all, and else
   * around a ring.
   *
   * @param blocks the cells of each block
   */
  public static Stage of(
      Map<String, List<String>> blocks, Map<String, Position> known, Optional<Backdrop> backdrop) {
    List<String> names = blocks.values().stream().flatMap(List::stream).distinct().toList();
    boolean placed = known.keySet().containsAll(names);
    Optional<ImagePlus> picture =
        backdrop.filter(any -> placed).map(image -> new ImagePlus("", MovieCells.plane(image)));
    int width = picture.map(ImagePlus::getWidth).orElse(SIDE);
    int height = picture.map(ImagePlus::getHeight).orElse(SIDE);
    Map<String, Position> places =
        placed ? (picture.isPresent() ? known : fitted(known)) : ring(blocks);
    double radius =
        Math.max(width, height)
            * Math.min(
                0.018, (placed ? 0.07 / Math.sqrt(names.size()) : 0.9 / names.size()) + 0.002);
    List<Region> dots = new ArrayList<>();
    for (String name : names) {
      Position at = Objects.requireNonNull(places.get(name));
      Roi dot = new OvalRoi(at.x() - radius, at.y() - radius, 2 * radius, 2 * radius);
      dots.add(new Region(name, dot, dot));
    }
    return new Stage(width, height, dots, picture);
  }

  public int width() {
    return width;
  }

  public int height() {
    return height;
  }

  public List<Region> cells() {
    return cells;
  }

  /** The outline of each cell, by name. */
  public Map<String, Shape> shapes() {
    return shapes;
  }

  public Optional<ImagePlus> picture() {
    return picture;
  }

  /** The picture in grey, with its contrast set and dimmed so that lines stand out on it. */
  public Optional<BufferedImage> background() {
    return picture.map(
        image -> {
          ImageProcessor plane = image.getProcessor().duplicate();
          float[] sorted = ((float[]) plane.convertToFloat().getPixels()).clone();
          Arrays.sort(sorted);
          double low = sorted[sorted.length / 200];
          double high = sorted[sorted.length - 1 - sorted.length / 400];
          plane.setMinAndMax(low, low + 1.6 * (high - low));
          return plane.convertToRGB().getBufferedImage();
        });
  }

  private static Shape shape(Roi roi) {
    Roi area = roi.isLine() ? Roi.convertLineToArea(roi) : roi;
    Rectangle2D bounds = area.getFloatBounds();
    if (area instanceof ShapeRoi composite) {
      return AffineTransform.getTranslateInstance(bounds.getX(), bounds.getY())
          .createTransformedShape(composite.getShape());
    }
    if (area instanceof PointRoi) {
      return new Ellipse2D.Double(bounds.getX() - 2, bounds.getY() - 2, 5, 5);
    }
    if (area instanceof OvalRoi) {
      return new Ellipse2D.Double(
          bounds.getX(), bounds.getY(), bounds.getWidth(), bounds.getHeight());
    }
    return area.getPolygon();
  }

  private static Map<String, Position> fitted(Map<String, Position> places) {
    DoubleSummaryStatistics x =
        places.values().stream().mapToDouble(Position::x).summaryStatistics();
    DoubleSummaryStatistics y =
        places.values().stream().mapToDouble(Position::y).summaryStatistics();
    double extent = Math.max(x.getMax() - x.getMin(), y.getMax() - y.getMin());
    double scale = extent > 0 ? (SIDE - 2 * MARGIN) / extent : 0;
    Map<String, Position> fitted = new HashMap<>();
    places.forEach(
        (name, at) ->
            fitted.put(
                name,
                new Position(
                    SIDE / 2.0 + scale * (at.x() - (x.getMin() + x.getMax()) / 2),
                    SIDE / 2.0 + scale * (at.y() - (y.getMin() + y.getMax()) / 2))));
    return fitted;
  }

  /** A block's cells stand side by side, in a stretch of the ring that is the same for each. */
  private static Map<String, Position> ring(Map<String, List<String>> blocks) {
    Map<String, Position> places = new HashMap<>();
    double radius = SIDE / 2.0 - MARGIN;
    int block = 0;
    for (List<String> members : blocks.values()) {
      for (int i = 0; i < members.size(); i++) {
        double within = 0.6 * ((i + 0.5) / members.size() - 0.5);
        double angle = 2 * Math.PI * (block + within) / blocks.size() + Math.PI;
        places.put(
            members.get(i),
            new Position(
                SIDE / 2.0 + radius * Math.cos(angle), SIDE / 2.0 + radius * Math.sin(angle)));
      }
      block++;
    }
    return places;
  }
}
