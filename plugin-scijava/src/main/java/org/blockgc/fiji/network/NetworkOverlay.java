package org.blockgc.fiji.network;

import ij.ImagePlus;
import ij.gui.Arrow;
import ij.gui.OvalRoi;
import ij.gui.Roi;
import ij.gui.TextRoi;
import java.awt.Color;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.blockgc.data.Notice;
import org.blockgc.fiji.host.Amounts;
import org.blockgc.fiji.movie.DrawnRois;

/** Draws a network on its movie. It replaces an earlier network and leaves other ROIs alone. */
public final class NetworkOverlay {
  private NetworkOverlay() {}

  /** The image pixels that one screen pixel covers, once the image fills a window. */
  public static double unit(Stage stage) {
    int side = Math.max(stage.width(), stage.height());
    // ImageJ opens a mid-sized image at 100%; users enlarge small ones, and it shrinks large ones.
    return Math.max(side / 600.0, Math.min(1, side / 450.0));
  }

  /**
   * Draws a sketch.
   *
   * @param notices the result's, whose warnings the legend counts
   * @return whether there was room for the legend between the cells
   */
  public static boolean draw(ImagePlus image, Sketch sketch, List<Notice> notices) {
    int warnings = Notice.ranked(notices).size();
    String caution = warnings == 0 ? "" : Amounts.count(warnings, "warning") + ": see the Log";
    NodeLayout layout = sketch.layout();
    List<Roi> drawing = new ArrayList<>();
    for (Sketch.Outline cell : sketch.outlines()) {
      Roi outline = DrawnRois.outline(cell.cell(), cell.selected() ? Color.WHITE : cell.colour());
      if (cell.selected() && outline.isArea()) {
        outline.setStrokeWidth(2.5 * layout.unit());
      }
      drawing.add(outline);
    }
    for (Sketch.Trail trail : sketch.trails()) {
      NetworkLink link = trail.link();
      Roi arrow = arrow(trail, layout.unit());
      arrow.setName(
          link.source()
              + (link.verdict() == LinkVerdict.SAME_FRAME ? "-" : ">")
              + link.target()
              + " "
              + verdict(link));
      drawing.add(arrow);
    }
    for (Sketch.Name name : sketch.names()) {
      Rectangle2D box = name.box();
      if (name.badge()) {
        Roi badge = new OvalRoi(box.getX(), box.getY(), box.getWidth(), box.getHeight());
        badge.setFillColor(name.colour());
        drawing.add(badge);
      }
      double left = box.getCenterX() - layout.size(name.text()).getWidth() / 2;
      drawing.add(
          text(
              layout,
              name.text(),
              left,
              box.getCenterY(),
              name.badge() ? Color.BLACK : name.colour()));
    }
    List<Roi> legend = OverlayLegend.draw(sketch, caution);
    drawing.addAll(legend);
    DrawnRois.replace(image, drawing);
    return !legend.isEmpty();
  }

  static Arrow arrow(Sketch.Trail trail, double unit) {
    Point2D from = trail.from();
    Point2D to = trail.to();
    LinkVerdict verdict = trail.link().verdict();
    // An arrow is drawn through pixel centres, half a pixel off its coordinates.
    Arrow arrow = new Arrow(from.getX() - 0.5, from.getY() - 0.5, to.getX() - 0.5, to.getY() - 0.5);
    int head = verdict.open() ? Arrow.OPEN : Arrow.FILLED;
    arrow.setStyle(trail.head() ? head : Arrow.HEADLESS);
    arrow.setDoubleHeaded(false);
    arrow.setOutline(false);
    arrow.setStrokeColor(trail.chosen() ? Color.WHITE : verdict.colour(true));
    double width = trail.width();
    arrow.setStrokeWidth(width);
    // Solves ImageJ's rule, length = (8 + 5·width)·size/10 − 1.42·width, for the size.
    arrow.setHeadSize(10 * (trail.headLength(unit) + 1.42 * width) / (8 + 5 * width));
    return arrow;
  }

  /** Text whose left edge is at x and whose middle is at y. */
  static TextRoi text(NodeLayout layout, String text, double x, double y, Color colour) {
    TextRoi roi = new TextRoi(x, y - layout.size(text).getHeight() / 2, text, layout.font());
    roi.setStrokeColor(colour);
    roi.setJustification(TextRoi.LEFT);
    roi.setAntialiased(true);
    return roi;
  }

  /** Macros find arrows by name. */
  private static String verdict(NetworkLink link) {
    return switch (link.verdict()) {
      case NOT_ROBUST -> LinkVerdict.SIGNIFICANT.words();
      case SAME_FRAME -> "zero-lag";
      default -> link.verdict().words();
    };
  }
}
