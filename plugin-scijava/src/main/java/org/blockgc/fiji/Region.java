package org.blockgc.fiji;

import ij.gui.Roi;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** A ROI and the name of its trace. */
record Region(String name, Roi roi) {
  /** Copies the ROIs and names them. ImageJ lets names repeat or be absent; channels cannot. */
  static List<Region> of(List<Roi> rois) {
    Set<String> given = new HashSet<>();
    rois.forEach(roi -> given.add(nameOf(roi)));
    Set<String> taken = new HashSet<>();
    List<Region> regions = new ArrayList<>();
    for (Roi roi : rois) {
      String own = nameOf(roi);
      String stem = own.isEmpty() ? "ROI" + (regions.size() + 1) : own;
      String name = stem;
      for (int copy = 2; taken.contains(name) || (!name.equals(own) && given.contains(name)); ) {
        name = stem + "-" + copy++;
      }
      taken.add(name);
      regions.add(new Region(name, (Roi) roi.clone()));
    }
    return List.copyOf(regions);
  }

  private static String nameOf(Roi roi) {
    return roi.getName() == null ? "" : roi.getName().strip();
  }
}
