package org.blockgc.internal.figure.draw;

import java.util.List;

/**
 * Paints a drawing into pixels.
 *
 * <p>Java2D is not used, for two reasons. Even for an image in memory it starts the graphics
 * environment, which throws an AWTError where DISPLAY names a screen that is gone, as in a cluster
 * job that was sent from {@code ssh -X}; the only way round is to make the whole JVM headless,
 * which a library may not do to Fiji or KNIME. And from a cold JVM 17 it took about three times the
 * processor time for the five figures of 40 channels in 8 blocks, and 300 more classes.
 */
final class Painter {
  private static final double PIXELS_PER_UNIT = 2;

  /** A larger drawing is painted more coarsely, to bound the memory that it takes. */
  private static final double MOST_PIXELS = 16e6;

  /** Bold text is struck twice, this many ems apart. */
  private static final double BOLD_OFFSET = 0.045;

  private final double scale;
  private final Pixels pixels;
  private final Filler filler;
  private final Stroker stroker;
  private final Outline outline = new Outline();

  private Painter(double width, double height) {
    scale = Math.min(PIXELS_PER_UNIT, Math.sqrt(MOST_PIXELS / (width * height)));
    pixels = new Pixels((int) Math.ceil(width * scale), (int) Math.ceil(height * scale));
    filler = new Filler(pixels);
    stroker = new Stroker(pixels);
  }

  static byte[] png(Drawing drawing) {
    Painter painter = new Painter(Math.ceil(drawing.width()), Math.ceil(drawing.height()));
    painter.paint(drawing, 0, 0, new Clip(0, 0, painter.pixels.width(), painter.pixels.height()));
    return painter.pixels.png();
  }

  private void paint(Drawing drawing, double x, double y, Clip clip) {
    for (Mark mark : drawing.marks()) {
      outline.clear();
      if (mark instanceof Mark.Fill fill) {
        outline.add(fill.shape(), x, y, scale, scale, 0);
        filler.fill(outline, fill.color(), clip);
      } else if (mark instanceof Mark.Stroke stroke) {
        outline.add(stroke.shape(), x, y, scale, scale, 0);
        stroker.stroke(outline, stroke.pen(), scale, clip);
      } else if (mark instanceof Mark.Text text) {
        text(text.text(), x + text.x() * scale, y + text.y() * scale, text.font());
        filler.fill(outline, text.font().color(), clip);
      } else if (mark instanceof Mark.Cells cells) {
        Box box = cells.box();
        pixels.cells(
            new Box(
                x + box.left() * scale,
                y + box.top() * scale,
                box.width() * scale,
                box.height() * scale),
            cells.colors());
      } else if (mark instanceof Mark.Inset inset) {
        // Whole pixels, so that the same lines look the same in every panel.
        double left = Math.rint(x + inset.x() * scale);
        double top = Math.rint(y + inset.y() * scale);
        Drawing inner = inset.drawing();
        paint(
            inner,
            left,
            top,
            inset.clipped()
                ? clip.within(left, top, left + inner.width() * scale, top + inner.height() * scale)
                : clip);
      } else if (mark instanceof Mark.Tip tip) {
        paint(tip.drawing(), x, y, clip);
      }
    }
  }

  private void text(String text, double x, double y, Font font) {
    double em = font.size() * scale;
    double across = font.bold() ? em * Font.BOLD_STRETCH : em;
    List<Typeface.Placed> letters = Typeface.BUNDLED.outline(text);
    double width = Typeface.BUNDLED.width(text) * across;
    double start =
        switch (font.anchor()) {
          case START -> 0;
          case MIDDLE -> -width / 2;
          case END -> -width;
        };
    double radians = Math.toRadians(font.degrees());
    double cos = Math.cos(radians);
    double sin = Math.sin(radians);
    double drop = Font.BASELINE * em;
    for (int strike = 0; strike < (font.bold() ? 2 : 1); strike++) {
      double along = font.bold() ? start + (strike - 0.5) * BOLD_OFFSET * em : start;
      double left = x + cos * along - sin * drop;
      double baseline = y + sin * along + cos * drop;
      for (Typeface.Placed letter : letters) {
        outline.add(
            letter.shape(),
            left + cos * across * letter.x(),
            radians == 0 ? Math.rint(baseline) : baseline + sin * across * letter.x(),
            across,
            em,
            radians);
      }
    }
  }
}
