package org.blockgc.fiji;

import ij.ImagePlus;
import ij.gui.Arrow;
import ij.gui.TextRoi;
import java.awt.Color;
import java.awt.Font;
import java.awt.font.FontRenderContext;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;

/**
 * Arrows and text in proportion to an image, so that they look the same on any once it fills a
 * window.
 *
 * @param unit the image pixels that one screen pixel covers
 * @param heads whether arrows have them
 */
record Pen(double unit, boolean heads) {
  private static final Color STRONG = new Color(255, 221, 0);
  private static final Color DOUBTFUL = new Color(170, 200, 255);

  static Pen of(ImagePlus image, boolean heads) {
    int side = Math.max(image.getWidth(), image.getHeight());
    // ImageJ opens a mid-sized image at 100%; users enlarge small ones, and it shrinks large ones.
    return new Pen(Math.max(side / 600.0, Math.min(1, side / 450.0)), heads);
  }

  /** A link that failed time reversal differs in both colour and head, for colour-blind eyes. */
  Arrow arrow(Point2D from, Point2D to, double width, Link.Evidence evidence) {
    // An arrow is drawn through pixel centres, half a pixel off its coordinates.
    Arrow arrow = new Arrow(from.getX() - 0.5, from.getY() - 0.5, to.getX() - 0.5, to.getY() - 0.5);
    boolean doubtful = evidence == Link.Evidence.NOT_ROBUST;
    int head = doubtful ? Arrow.OPEN : Arrow.FILLED;
    arrow.setStyle(heads ? head : Arrow.HEADLESS);
    arrow.setDoubleHeaded(false);
    arrow.setOutline(false);
    arrow.setStrokeColor(doubtful ? DOUBTFUL : STRONG);
    arrow.setStrokeWidth(width);
    // Solves ImageJ's rule, length = (8 + 5·width)·size/10 − 1.42·width, for the size.
    double length = Math.min(8 * unit + 1.2 * width, from.distance(to) / 2);
    arrow.setHeadSize(10 * (length + 1.42 * width) / (8 + 5 * width));
    return arrow;
  }

  /** Text whose left edge is at x and whose middle is at y. */
  TextRoi text(String text, double x, double y, Color colour) {
    TextRoi roi = new TextRoi(x, y - size(text).getHeight() / 2, text, font());
    roi.setStrokeColor(colour);
    roi.setJustification(TextRoi.LEFT);
    roi.setAntialiased(true);
    return roi;
  }

  Rectangle2D size(String text) {
    return font().getStringBounds(text, new FontRenderContext(null, true, true));
  }

  private Font font() {
    return new Font(Font.SANS_SERIF, Font.PLAIN, (int) Math.max(3, Math.round(13 * unit)));
  }
}
