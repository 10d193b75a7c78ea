package org.blockgc.internal.figure.draw;

import java.awt.AWTError;
import java.awt.font.FontRenderContext;
import java.awt.font.TextLayout;
import java.awt.geom.PathIterator;

/**
 * Outlines of text in scripts that the bundled typeface lacks. Only this class touches AWT, and
 * only for such a text. It changes none of its settings.
 */
final class SystemText {
  private static final int SIZE = 100;
  private static final double FLATNESS = 0.3;

  private SystemText() {}

  /**
   * Adds the text to a shape, in ems, narrowed if need be to the room that the layout gave it.
   *
   * @return false if the system cannot draw it
   */
  static boolean trace(String text, double room, Shape shape) {
    try {
      java.awt.Font font = new java.awt.Font(java.awt.Font.SANS_SERIF, java.awt.Font.PLAIN, SIZE);
      if (font.canDisplayUpTo(text) >= 0) {
        return false;
      }
      TextLayout layout = new TextLayout(text, font, new FontRenderContext(null, true, true));
      double across = Math.min(1.0 / SIZE, room / layout.getAdvance());
      double left = (room - across * layout.getAdvance()) / 2;
      double[] point = new double[6];
      for (PathIterator path = layout.getOutline(null).getPathIterator(null, FLATNESS);
          !path.isDone();
          path.next()) {
        switch (path.currentSegment(point)) {
          case PathIterator.SEG_MOVETO -> shape.moveTo(left + point[0] * across, point[1] / SIZE);
          case PathIterator.SEG_LINETO -> shape.lineTo(left + point[0] * across, point[1] / SIZE);
          default -> shape.close();
        }
      }
      return true;
    } catch (RuntimeException | InternalError | AWTError noFonts) {
      // These are AWT's ways of saying that the fonts or the display are missing.
      return false;
    }
  }
}
