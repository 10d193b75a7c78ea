package org.blockgc.internal.figure.plot;

import java.util.List;
import org.blockgc.internal.figure.draw.Drawing;
import org.blockgc.internal.figure.draw.Font;

/** Puts drawings together into a figure. */
public final class Sheet {
  private static final double MARGIN = 16;
  private static final double NARROWEST = 480;
  private static final double GAP = 18;
  private static final Font TITLE = Font.of(15, Theme.INK).heavy();
  private static final Font NOTE = Font.of(11.5, Theme.MUTED);

  private Sheet() {}

  /** A title, a note that may be empty, the body and the legend, one under another. */
  public static Drawing of(String title, String note, Drawing body, Legend legend) {
    double width = Math.max(NARROWEST, body.width());
    List<String> titleLines = TITLE.wrap(title, width);
    List<String> noteLines = NOTE.wrap(note, width);
    Drawing key = legend.draw(width);
    double top = MARGIN + 20 * titleLines.size() + 16 * noteLines.size() + 10;
    double keyTop = top + body.height() + (key.height() > 0 ? 10 : 0);
    Drawing sheet = new Drawing(width + 2 * MARGIN, keyTop + key.height() + MARGIN - 4);
    double y = MARGIN + 7;
    for (String line : titleLines) {
      sheet.text(line, MARGIN, y, TITLE);
      y += 20;
    }
    for (String line : noteLines) {
      sheet.text(line, MARGIN, y, NOTE);
      y += 16;
    }
    sheet.place(body, (sheet.width() - body.width()) / 2, top);
    sheet.place(key, (sheet.width() - key.width()) / 2, keyTop);
    return sheet;
  }

  /** A drawing under a heading. */
  public static Drawing headed(String heading, Drawing body) {
    Font font = Theme.LABEL.heavy().centered();
    Drawing drawing = new Drawing(body.width(), body.height() + 22);
    drawing.text(font.fit(heading, body.width()), body.width() / 2, 9, font);
    drawing.place(body, 0, 22);
    return drawing;
  }

  /** Drawings in rows of as many as fit this width, and at least one. */
  public static Drawing tiled(List<Drawing> tiles, double room) {
    double width = 0;
    for (Drawing tile : tiles) {
      width = Math.max(width, tile.width() + GAP);
    }
    int most = Math.max(1, (int) ((room + GAP) / width));
    int rows = (tiles.size() + most - 1) / most;
    int columns = (tiles.size() + rows - 1) / rows;
    double[] tops = new double[rows + 1];
    for (int i = 0; i < tiles.size(); i++) {
      int row = i / columns;
      tops[row + 1] = Math.max(tops[row + 1], tops[row] + tiles.get(i).height() + GAP);
    }
    Drawing drawing = new Drawing(columns * width - GAP, tops[rows] - GAP);
    for (int i = 0; i < tiles.size(); i++) {
      drawing.place(tiles.get(i), (i % columns) * width, tops[i / columns]);
    }
    return drawing;
  }

  /** Two drawings side by side, with their middles level. */
  public static Drawing beside(Drawing left, Drawing right) {
    Drawing drawing =
        new Drawing(left.width() + GAP + right.width(), Math.max(left.height(), right.height()));
    drawing.place(left, 0, (drawing.height() - left.height()) / 2);
    drawing.place(right, left.width() + GAP, (drawing.height() - right.height()) / 2);
    return drawing;
  }
}
