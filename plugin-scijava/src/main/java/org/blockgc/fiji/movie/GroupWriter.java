package org.blockgc.fiji.movie;

import ij.ImagePlus;
import ij.gui.Overlay;
import ij.gui.Roi;
import ij.plugin.frame.RoiManager;
import java.awt.Color;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.blockgc.data.BlockGcException;
import org.blockgc.fiji.host.Screen;

/** Writes blocks back as the ROIs' groups, in a place where the user can correct them. */
public final class GroupWriter {
  private static final int MOST_GROUPS = 255;

  private GroupWriter() {}

  /**
   * Sets each cell's group, and 0 for a cell in no block.
   *
   * @param source where the ROIs were read: the manager, the overlay, or a file or label image
   * @param editable whether a person will want them in the ROI Manager, if that is free
   * @return where the ROIs now are: the manager or the overlay
   */
  public static String apply(
      ImagePlus movie,
      List<Region> regions,
      Map<String, List<String>> blocks,
      String source,
      boolean editable) {
    if (blocks.size() > MOST_GROUPS) {
      throw new BlockGcException(
          "There are "
              + blocks.size()
              + " blocks, but ImageJ has only 255 ROI groups. Ask for fewer.");
    }
    List<Roi> cells = grouped(regions, blocks);
    Predicate<Roi> replaced =
        roi -> DrawnRois.is(roi) || regions.stream().anyMatch(region -> region.cameFrom(roi));
    boolean managed =
        source.equals(RoiSource.MANAGER) || (editable && RoiSource.inManager().isEmpty());
    Overlay overlay = movie.getOverlay() == null ? new Overlay() : movie.getOverlay().create();
    RoiSource.inOverlay(movie).stream().filter(replaced.negate()).forEach(overlay::add);
    if (managed) {
      List<Roi> others = RoiSource.inManager().stream().filter(replaced.negate()).toList();
      Screen.onSwingThread(() -> fillManager(movie, cells, others));
    } else {
      cells.forEach(overlay::add);
    }
    movie.setProp(RoiSource.OWN_ROIS_PROPERTY, managed ? null : RoiSource.OVERLAY);
    movie.setOverlay(overlay);
    return managed ? RoiSource.MANAGER : RoiSource.OVERLAY;
  }

  private static List<Roi> grouped(List<Region> regions, Map<String, List<String>> blocks) {
    List<String> names = List.copyOf(blocks.keySet());
    Map<String, String> blockOf = new HashMap<>();
    blocks.forEach((block, members) -> members.forEach(cell -> blockOf.put(cell, block)));
    List<Roi> cells = new ArrayList<>();
    for (Region region : regions) {
      Roi cell = region.detached();
      String block = blockOf.get(region.name());
      int group = block == null ? 0 : names.indexOf(block) + 1;
      cell.setGroup(group);
      cell.setProperty(RoiGroups.NAME_PROPERTY, block);
      if (group == 0) {
        cell.setStrokeColor(Color.GRAY);
      }
      cells.add(cell);
    }
    return cells;
  }

  private static RoiManager fillManager(ImagePlus movie, List<Roi> cells, List<Roi> others) {
    RoiManager manager = Optional.ofNullable(RoiManager.getInstance2()).orElseGet(RoiManager::new);
    manager.reset();
    Stream.concat(cells.stream(), others.stream()).forEach(roi -> manager.add(roi, -1));
    manager.runCommand(movie, "Show All without labels");
    return manager;
  }
}
