package org.blockgc.fiji;

import ij.ImagePlus;
import ij.gui.Roi;
import java.lang.ref.WeakReference;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.blockgc.Analysis;
import org.blockgc.BlockGC;
import org.blockgc.data.Notice;
import org.blockgc.data.Table;

/** The movie and ROIs that traces came from. It does not keep a closed movie in memory. */
record Scene(WeakReference<ImagePlus> movie, List<Region> regions) {
  /**
   * Draws one measure's significant links. A link is drawn once, at its strongest band or window.
   */
  void draw(Analysis analysis, String measure) {
    ImagePlus image = movie.get();
    if (image == null) {
      return;
    }
    Table edges = analysis.table("edges");
    Map<String, List<String>> members = analysis.measurement().blocks();
    Map<String, Roi> byChannel =
        regions.stream().collect(Collectors.toMap(Region::name, Region::roi));
    Map<String, List<Roi>> blocks = new LinkedHashMap<>();
    for (int row = 0; row < edges.rows(); row++) {
      if (edges.text(row, "measure").equals(measure)) {
        for (String end : List.of(edges.text(row, "source"), edges.text(row, "target"))) {
          // The ends of a measure between channels are channels.
          blocks.computeIfAbsent(
              end,
              name ->
                  members.getOrDefault(name, List.of(name)).stream()
                      .filter(byChannel::containsKey)
                      .map(byChannel::get)
                      .toList());
        }
      }
    }
    blocks.values().removeIf(List::isEmpty);
    long warnings = analysis.notices().stream().filter(Notice::warning).count();
    String caution =
        warnings == 0
            ? ""
            : warnings + (warnings == 1 ? " warning" : " warnings") + ": see the Log";
    NetworkOverlay.draw(
        image,
        blocks,
        Link.significant(edges, measure),
        new NetworkOverlay.Caption(measure, BlockGC.directed(measure), caution));
  }
}
