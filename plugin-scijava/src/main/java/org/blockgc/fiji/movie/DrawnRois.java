package org.blockgc.fiji.movie;

import ij.ImagePlus;
import ij.gui.Overlay;
import ij.gui.Roi;
import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/**
 * Tells the ROIs that this plugin drew from the user's own, wherever they have been moved since.
 * Overlay › To ROI Manager replaces the manager's cells with our drawing, so an outline remembers
 * enough to stand in for its cell.
 */
public final class DrawnRois {
  private static final String MARK = "blockgc.drawn";
  private static final String OUTLINED_GROUP = "blockgc.outlines";

  private DrawnRois() {}

  static boolean is(Roi roi) {
    return roi.getProperty(MARK) != null;
  }

  /** A cell's outline, to draw in a colour of our own. */
  public static Roi outline(Region cell, Color colour) {
    Roi outline = cell.detached();
    outline.setProperty(OUTLINED_GROUP, Integer.toString(outline.getGroup()));
    outline.setGroup(0);
    outline.setFillColor(null);
    outline.setStrokeColor(colour);
    return outline;
  }

  /** Replaces an earlier drawing, and leaves other ROIs alone. */
  public static void replace(ImagePlus image, List<Roi> drawing) {
    Overlay earlier = image.getOverlay();
    Overlay overlay = earlier == null ? new Overlay() : earlier.create();
    if (earlier != null) {
      Arrays.stream(earlier.toArray()).filter(roi -> !is(roi)).forEach(overlay::add);
    }
    for (Roi roi : drawing) {
      roi.setProperty(MARK, "true");
      if (roi.getProperty(OUTLINED_GROUP) == null || Movie.slices(image) == 1) {
        roi.setPosition(0);
      } else {
        roi.setPosition(0, Movie.ownSlice(image, roi), 0);
      }
      overlay.add(roi);
    }
    // Labels would number every arrow and every line of the legend.
    overlay.drawLabels(false);
    overlay.drawNames(false);
    image.setOverlay(overlay);
    image.setHideOverlay(false);
  }

  /** The cells that the outlines among these ROIs were drawn around. */
  static List<Roi> outlinedCells(List<Roi> rois) {
    List<Roi> cells = new ArrayList<>();
    for (Roi roi : rois) {
      String group = roi.getProperty(OUTLINED_GROUP);
      if (group != null) {
        Roi cell = new Region(Objects.toString(roi.getName(), ""), roi, roi).detached();
        cell.setProperty(MARK, null);
        cell.setProperty(OUTLINED_GROUP, null);
        cell.setGroup(roi.getGroup() > 0 ? roi.getGroup() : Integer.parseInt(group));
        cells.add(cell);
      }
    }
    return cells;
  }
}
