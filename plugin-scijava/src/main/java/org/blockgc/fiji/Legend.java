package org.blockgc.fiji;

import ij.gui.Roi;
import java.awt.Color;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** The key to the arrows, in the corner of the image where it hides the least. */
final class Legend {
  private static final Color BACKDROP = new Color(0, 0, 0, 190);
  private static final Color CAUTION = new Color(255, 140, 120);

  private final Pen pen;
  private final String title;
  private final String caution;
  private final List<Row> rows = new ArrayList<>();

  private record Row(String text, double width, Link.Evidence evidence) {}

  Legend(Pen pen, String title, String caution) {
    this.caution = caution;
    this.pen = pen;
    this.title = title;
  }

  void add(String text, double arrowWidth, Link.Evidence evidence) {
    rows.add(new Row(text, arrowWidth, evidence));
  }

  List<Roi> draw(int imageWidth, int imageHeight, List<Roi> avoid) {
    double margin = 6 * pen.unit();
    double sample = 42 * pen.unit();
    double line = 1.3 * pen.size(title).getHeight();
    double inner = Math.max(pen.size(title).getWidth(), pen.size(caution).getWidth());
    for (Row row : rows) {
      inner = Math.max(inner, sample + margin + pen.size(row.text()).getWidth());
    }
    // Screen fonts run a little wider than their outlines.
    double width = 1.05 * inner + 2 * margin;
    double height = (rows.size() + (caution.isEmpty() ? 1 : 2)) * line + margin;
    double right = Math.max(0, imageWidth - width);
    double bottom = Math.max(0, imageHeight - height);
    Rectangle2D box =
        Stream.of(
                new Rectangle2D.Double(0, bottom, width, height),
                new Rectangle2D.Double(right, bottom, width, height),
                new Rectangle2D.Double(0, 0, width, height),
                new Rectangle2D.Double(right, 0, width, height))
            .min(Comparator.comparingLong(corner -> hidden(corner, avoid)))
            .orElseThrow();

    Roi backdrop = new Roi(box.getX(), box.getY(), width, height);
    backdrop.setFillColor(BACKDROP);
    List<Roi> parts = new ArrayList<>(List.of(backdrop));
    double x = box.getX() + margin;
    double y = box.getY() + (margin + line) / 2;
    parts.add(pen.text(title, x, y, Color.WHITE));
    for (Row row : rows) {
      y += line;
      Point2D tip = new Point2D.Double(x + sample, y);
      parts.add(pen.arrow(new Point2D.Double(x, y), tip, row.width(), row.evidence()));
      parts.add(pen.text(row.text(), x + sample + margin, y, Color.WHITE));
    }
    if (!caution.isEmpty()) {
      parts.add(pen.text(caution, x, y + line, CAUTION));
    }
    parts.forEach(part -> part.setName("legend"));
    return parts;
  }

  private static long hidden(Rectangle2D box, List<Roi> rois) {
    return rois.stream().filter(roi -> box.intersects(roi.getBounds())).count();
  }
}
