package org.blockgc.fiji.network;

import static org.assertj.core.api.Assertions.assertThat;

import ij.ImagePlus;
import ij.gui.Arrow;
import ij.gui.OvalRoi;
import ij.gui.Overlay;
import ij.gui.Roi;
import ij.gui.TextRoi;
import ij.io.FileSaver;
import ij.io.Opener;
import java.awt.Rectangle;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.blockgc.data.Backdrop;
import org.blockgc.fiji.movie.MovieCells;
import org.blockgc.fiji.movie.Movies;
import org.blockgc.fiji.movie.Region;
import org.blockgc.fiji.movie.RoiGroups;
import org.blockgc.fiji.movie.RoiSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NetworkOverlayTest {
  private final ImagePlus image = Movies.noise(8, 300, 300, 2);
  private final Map<String, List<String>> blocks = new LinkedHashMap<>();
  private final List<Roi> cells = new ArrayList<>();

  private void block(String name, int... corners) {
    for (int i = 0; i < corners.length; i += 2) {
      cells.add(Movies.named(new OvalRoi(corners[i], corners[i + 1], 10, 10), name + "_" + i, 0));
      blocks.computeIfAbsent(name, key -> new ArrayList<>()).add(name + "_" + i);
    }
  }

  private static NetworkLink link(
      String source, String target, double strength, LinkVerdict verdict) {
    return new NetworkLink(source, target, 1, strength, 0.01, verdict);
  }

  private Sketch draw(NetworkLink... links) {
    Stage stage =
        Stage.of(MovieCells.of(image, Region.of(cells), Backdrop.of(300, 300, new float[90_000])));
    Sketch sketch =
        new Sketch(
            new NodeLayout(stage, blocks, NetworkOverlay.unit(stage)),
            ShownLinks.of(
                "bpdc", true, Stream.of(links).sorted(NetworkLink.BY_IMPORTANCE).toList()));
    NetworkOverlay.draw(image, sketch, List.of());
    return sketch;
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

  private void grid(int side, int step) {
    for (int i = 0; i < side * side; i++) {
      block("cell" + i, 5 + step * (i % side), 5 + step * (i / side));
    }
  }

  @Test
  void arrowsRunFromSourceToTargetWithWidthByExcessAndRobustOnesSetApart() {
    block("A", 20, 100, 20, 140);
    block("B", 250, 100, 250, 140);
    draw(
        link("A", "B", 0.4, LinkVerdict.ROBUST),
        link("B", "A", 0.2, LinkVerdict.NOT_ROBUST),
        link("A", "no ROI", 0.9, LinkVerdict.ROBUST));
    Arrow robust = arrow("A>B robust");
    Arrow doubtful = arrow("B>A significant");
    assertThat(robust.x1d).isLessThan(60);
    assertThat(robust.x2d).isGreaterThan(220);
    assertThat(doubtful.x1d).isGreaterThan(doubtful.x2d);
    assertThat(Math.abs(robust.y1d - doubtful.y1d)).isGreaterThan(robust.getStrokeWidth());
    assertThat(robust.getStrokeWidth()).isEqualTo(2 * doubtful.getStrokeWidth());
    assertThat(robust.getStrokeColor()).isNotEqualTo(doubtful.getStrokeColor());
    assertThat(robust.getStyle()).isNotEqualTo(doubtful.getStyle());
    assertThat(texts()).contains("A", "B", "bpdc", "robust", "significant only", "strongest: 0.4");
  }

  @Test
  void aLinkWithinOneFrameHasNoHeadAndIsNotHiddenByAnArrow() {
    block("A", 20, 100);
    block("B", 250, 100);
    draw(link("A", "B", 0.1, LinkVerdict.ROBUST), link("A", "B", 0.5, LinkVerdict.SAME_FRAME));
    Arrow line = arrow("A-B zero-lag");
    assertThat(line.getStyle()).isEqualTo(Arrow.HEADLESS);
    assertThat(Math.abs(line.y1d - arrow("A>B robust").y1d)).isGreaterThan(3);
    assertThat(texts()).contains("same frame, no direction", "strongest: 0.1");
  }

  @Test
  void drawingAgainReplacesTheNetworkAndKeepsTheUsersRoisEvenAfterSaving() {
    block("A", 20, 100);
    block("B", 250, 100);
    cells.get(0).setProperty("note", "mine");
    image.setOverlay(new Overlay(cells.get(0)));
    draw(link("A", "B", 0.4, LinkVerdict.SIGNIFICANT));
    ImagePlus reopened = new Opener().deserialize(new FileSaver(image).serialize());
    assertThat(RoiSource.read("overlay", reopened)).extracting(Region::name).containsExactly("A_0");
    draw();
    assertThat(arrow("A>B significant")).isNull();
    assertThat(texts()).containsExactly("A", "B", "bpdc: no significant link");
    assertThat(RoiSource.read("overlay", image)).extracting(Region::name).containsExactly("A_0");
  }

  @Test
  void aDrawingSavedAsRoisGivesBackTheCellsAndTheirGroupsAlone(@TempDir Path folder)
      throws IOException {
    block("L", 20, 100, 20, 140);
    block("R", 250, 100, 250, 140);
    cells.forEach(cell -> cell.setGroup(cell.getName().startsWith("L") ? 1 : 2));
    cells.add(Movies.named(new Roi(140, 10, 9, 9), "background", 0));
    draw(link("L", "R", 0.4, LinkVerdict.ROBUST));
    List<Roi> drawing = List.of(image.getOverlay().toArray());
    drawing.stream()
        .filter(roi -> roi.getName() == null || roi.getName().equals("legend"))
        .forEach(roi -> roi.setName("part" + System.identityHashCode(roi)));
    List<Region> read =
        RoiSource.read(Movies.zip(folder.resolve("all.zip"), drawing).toString(), image);
    assertThat(read)
        .extracting(Region::name)
        .containsExactly("L_0", "L_2", "R_0", "R_2", "background");
    assertThat(RoiGroups.blocks(read)).isEqualTo(blocks);
  }

  @Test
  void mingledPopulationsStillGetAVisibleArrow() {
    block("A", 100, 100, 200, 200);
    block("B", 100, 200, 200, 100);
    draw(link("A", "B", 0.4, LinkVerdict.ROBUST));
    assertThat(arrow("A>B robust").getLength()).isGreaterThan(20);
  }

  @Test
  void aDenseNetworkShowsItsStrongestLinksAndSaysSo() {
    List<NetworkLink> links = new ArrayList<>();
    for (int source = 0; source < 20; source++) {
      block("c" + source, 14 * source, 9 * (source * 7 % 20));
      for (int target = 0; target < source; target++) {
        links.add(link("c" + source, "c" + target, links.size() + 1, LinkVerdict.ROBUST));
      }
    }
    draw(links.toArray(NetworkLink[]::new));
    assertThat(arrow("c19>c18 robust")).isNotNull();
    assertThat(arrow("c1>c0 robust")).isNull();
    assertThat(texts()).contains("bpdc, strongest 150 of 190");
  }

  @Test
  void namesOfCrowdedCellsDoNotCollide() {
    grid(5, 14);
    List<Rectangle2D> boxes = draw().names().stream().map(Sketch.Name::box).toList();
    assertThat(boxes)
        .hasSizeGreaterThan(8)
        .allMatch(box -> boxes.stream().filter(box::intersects).count() == 1);
  }

  @Test
  void theLegendAvoidsCellsInAllFourCorners() {
    grid(2, 275);
    draw(link("cell0", "cell1", 0.4, LinkVerdict.ROBUST));
    Rectangle legend = image.getOverlay().get("legend").getBounds();
    assertThat(cells).noneMatch(cell -> cell.getBounds().intersects(legend));
  }

  @Test
  void aFullFieldGetsNoLegend() {
    grid(12, 25);
    draw(link("cell0", "cell1", 0.4, LinkVerdict.ROBUST));
    assertThat(image.getOverlay().get("legend")).isNull();
  }
}
