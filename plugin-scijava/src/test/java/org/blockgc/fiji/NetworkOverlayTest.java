package org.blockgc.fiji;

import static org.assertj.core.api.Assertions.assertThat;

import ij.ImagePlus;
import ij.gui.Arrow;
import ij.gui.OvalRoi;
import ij.gui.Overlay;
import ij.gui.Roi;
import ij.gui.TextRoi;
import ij.io.FileSaver;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class NetworkOverlayTest {
  private final ImagePlus image = Movies.noise(8, 300, 300, 2);
  private final Map<String, List<Roi>> blocks = new LinkedHashMap<>();

  private void block(String name, int... corners) {
    for (int i = 0; i < corners.length; i += 2) {
      blocks
          .computeIfAbsent(name, key -> new ArrayList<>())
          .add(Movies.named(new OvalRoi(corners[i], corners[i + 1], 10, 10), name + i, 0));
    }
  }

  private Arrow arrow(String name) {
    return (Arrow) image.getOverlay().get(name);
  }

  private List<String> texts() {
    return Arrays.stream(image.getOverlay().toArray())
        .filter(TextRoi.class::isInstance)
        .map(roi -> ((TextRoi) roi).getText().strip())
        .toList();
  }

  @Test
  void arrowsRunFromSourceToTargetWithWidthByStrengthAndRobustOnesSetApart() {
    block("A", 20, 100, 20, 140);
    block("B", 250, 100, 250, 140);
    NetworkOverlay.draw(
        image,
        blocks,
        List.of(
            new Link("A", "B", 0.4, Link.Evidence.ROBUST),
            new Link("B", "A", 0.2, Link.Evidence.NOT_ROBUST),
            new Link("A", "no ROI", 0.9, Link.Evidence.ROBUST)),
        new NetworkOverlay.Caption("bpdc", true, ""));
    Arrow robust = arrow("A>B robust");
    Arrow doubtful = arrow("B>A significant");
    assertThat(robust.x1d).isLessThan(60);
    assertThat(robust.x2d).isGreaterThan(220);
    assertThat(doubtful.x1d).isGreaterThan(doubtful.x2d);
    assertThat(Math.abs(robust.y1d - doubtful.y1d)).isGreaterThan(robust.getStrokeWidth());
    assertThat(robust.getStrokeWidth()).isEqualTo(2 * doubtful.getStrokeWidth());
    assertThat(robust.getStrokeColor()).isNotEqualTo(doubtful.getStrokeColor());
    assertThat(robust.getStyle()).isNotEqualTo(doubtful.getStyle());
    assertThat(texts()).contains("A", "B", "bpdc", "robust", "significant only", "strongest: 0.40");
  }

  @Test
  void drawingAgainReplacesTheNetworkAndKeepsTheUsersRoisEvenAfterSaving() {
    block("A", 20, 100);
    block("B", 250, 100);
    Roi own = blocks.get("A").get(0);
    own.setProperty("note", "mine");
    image.setOverlay(new Overlay(own));
    NetworkOverlay.draw(
        image,
        blocks,
        List.of(new Link("A", "B", 0.4, Link.Evidence.SIGNIFICANT)),
        new NetworkOverlay.Caption("bpdc", true, ""));
    ImagePlus reopened = new ij.io.Opener().deserialize(new FileSaver(image).serialize());
    assertThat(RoiSource.read("overlay", reopened)).extracting(Region::name).containsExactly("A0");
    NetworkOverlay.draw(image, blocks, List.of(), new NetworkOverlay.Caption("bpdc", true, ""));
    assertThat(arrow("A>B significant")).isNull();
    assertThat(texts()).containsExactly("A", "B", "bpdc: no significant link");
    assertThat(RoiSource.read("overlay", image)).extracting(Region::name).containsExactly("A0");
  }

  @Test
  void mingledPopulationsStillGetAVisibleArrow() {
    block("A", 100, 100, 200, 200);
    block("B", 100, 200, 200, 100);
    NetworkOverlay.draw(
        image,
        blocks,
        List.of(new Link("A", "B", 0.4, Link.Evidence.ROBUST)),
        new NetworkOverlay.Caption("bpdc", true, ""));
    assertThat(arrow("A>B robust").getLength()).isGreaterThan(20);
  }

  @Test
  void aDenseNetworkShowsItsStrongestLinksAndSaysSo() {
    List<Link> links = new ArrayList<>();
    for (int source = 0; source < 20; source++) {
      block("c" + source, 14 * source, 14 * (source * 7 % 20));
      for (int target = 0; target < source; target++) {
        links.add(new Link("c" + source, "c" + target, links.size() + 1, Link.Evidence.ROBUST));
      }
    }
    NetworkOverlay.draw(image, blocks, links, new NetworkOverlay.Caption("bpdc", true, ""));
    assertThat(arrow("c19>c18 robust")).isNotNull();
    assertThat(arrow("c1>c0 robust")).isNull();
    assertThat(texts()).contains("bpdc, strongest 150 of 190");
  }
}
