package org.blockgc.fiji.network;

import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * What to draw of a network.
 *
 * @param title what the links are, for the legend
 * @param absence what the legend says if there are none
 * @param directed whether the measure's links have heads
 * @param links the most important first
 * @param most how many of them to draw
 * @param selected the nodes to mark
 * @param chosen the link to mark
 */
public record ShownLinks(
    String title,
    String absence,
    boolean directed,
    List<NetworkLink> links,
    int most,
    Set<String> selected,
    Optional<NetworkLink> chosen) {
  /** More arrows than this hide the image and each other. */
  private static final int MOST_ARROWS = 150;

  /** With nothing selected. */
  public static ShownLinks of(String title, boolean directed, List<NetworkLink> links) {
    return new ShownLinks(
        title, "no significant link", directed, links, MOST_ARROWS, Set.of(), Optional.empty());
  }
}
