package org.blockgc.fiji;

import ij.IJ;
import ij.ImagePlus;
import ij.WindowManager;
import ij.gui.GUI;
import ij.gui.ImageWindow;
import ij.measure.ResultsTable;
import java.awt.Frame;
import java.awt.Point;
import java.awt.Rectangle;

/**
 * Opens windows in a column at the right of the screen, which leaves the left to the movie. ImageJ
 * would pile them up in the middle. A window that is already open stays where the user put it.
 */
final class Tiling {
  private static final int TITLE_BAR = 26;
  private static final int PLOT_HEIGHT = 420;

  private int tables;
  private int pictures;

  /** Has the next image open at the left. */
  static void nextAtLeft() {
    if (Dialogs.possible()) {
      ImageWindow.setNextLocation(screen().x, column().y);
    }
  }

  /**
   * Between the plots and the tables or, on a small screen, over all of the plots but their title.
   */
  static Rectangle logBounds() {
    Rectangle column = column();
    int top = column.height > 2 * PLOT_HEIGHT ? PLOT_HEIGHT : TITLE_BAR;
    return new Rectangle(
        column.x, column.y + top, column.width, column.height - top - tableHeight(column));
  }

  void showTable(String title, ResultsTable table) {
    boolean fresh = WindowManager.getFrame(title) == null;
    table.show(title);
    Frame window = WindowManager.getFrame(title);
    if (fresh && window != null) {
      Rectangle column = column();
      int height = tableHeight(column) - TITLE_BAR * Math.min(tables++, 2);
      window.setBounds(column.x, column.y + column.height - height, column.width, height);
    }
  }

  /**
   * A picture takes the place of its earlier version.
   *
   * @param left whether it stands where a movie would
   */
  void show(String title, boolean left, Runnable opening) {
    Point place = left ? new Point(screen().x, column().y) : column().getLocation();
    place.translate(0, TITLE_BAR * Math.min(pictures, 10));
    pictures++;
    ImagePlus earlier = WindowManager.getImage(title);
    if (earlier != null && earlier.getWindow() != null && !earlier.changes) {
      place = earlier.getWindow().getLocation();
      earlier.close();
    }
    ImageWindow.setNextLocation(place);
    opening.run();
  }

  private static int tableHeight(Rectangle column) {
    return column.height * 3 / 10;
  }

  private static Rectangle screen() {
    return GUI.getMaxWindowBounds(IJ.getInstance());
  }

  /** It starts below the toolbar, if that is near the top. */
  private static Rectangle column() {
    Rectangle screen = screen();
    int below = (int) IJ.getInstance().getBounds().getMaxY();
    int top = below < screen.y + screen.height / 4 ? Math.max(screen.y, below) : screen.y;
    int width = Math.max(640, Math.min(screen.width - 500, 900));
    return new Rectangle(
        Math.max(screen.x, screen.x + screen.width - width),
        top,
        width,
        screen.y + screen.height - top);
  }
}
