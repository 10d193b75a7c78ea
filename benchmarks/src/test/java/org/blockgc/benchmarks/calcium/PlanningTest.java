package org.blockgc.benchmarks.calcium;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.blockgc.benchmarks.calcium.Score.Call;
import org.blockgc.benchmarks.calcium.WiredRecording.Pair;
import org.blockgc.data.Recording;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** Small seeded versions of what the guide to planning rests on. */
class PlanningTest {
  private static final Set<Pair> LINK = Set.of(new Pair("a", "b"));
  private static final WiredRecording TINY =
      new WiredRecording(
          Recording.of(List.of("a", "b"), new double[][] {{1, 3, 5, 7, 9}, {0, 0, 2, 4, 0}})
              .withRate(2),
          LINK,
          LINK);

  private static double found(Score score) {
    return score.only("bpdc").found(Call::robust);
  }

  @Test
  void aLongerRecordingShowsMoreOfTheWeakLinks() {
    Score brief = Planning.simulated(10, 100, 0.1, 100, 3);
    Score longer = Planning.simulated(10, 1600, 0.1, 100, 3);
    assertThat(found(longer)).isGreaterThan(found(brief) + 0.3);
    assertThat(longer.only("bpdc").invented(Call::robust)).isLessThan(0.02);
  }

  @Test
  void aLinkMuchQuickerThanAFrameShowsOnlyWithoutADirection() {
    Score quick = Planning.simulated(10, 400, 0.35, 5, 12);
    assertThat(found(quick)).isLessThan(found(Planning.simulated(10, 400, 0.35, 100, 3)) / 2);
    assertThat(quick.only("zero-lag").found(Call::significant)).isGreaterThan(0.7);
  }

  @Test
  @EnabledIfSystemProperty(named = "blockgc.data", matches = ".+")
  void realCellsLoseLinksToAShortRecordingAndToASlowCamera() {
    List<WiredRecording> cells =
        WiredRecording.readSet(Path.of(System.getProperty("blockgc.data"), "known-wiring", "cells"))
            .subList(0, 4);
    double whole = found(Planning.score(cells.stream(), 400));
    assertThat(found(Planning.score(cells.stream(), 100))).isLessThan(whole - 0.1);
    assertThat(found(Planning.score(cells.stream().map(each -> each.slowed(5)), 400)))
        .isLessThan(whole - 0.1);
  }

  @Test
  void piecesFollowOneAnotherAndSlowFramesAreMeans() {
    assertThat(TINY.pieces(1).map(piece -> piece.recording().trace(0)))
        .containsExactly(new double[] {1, 3}, new double[] {5, 7});
    Recording slow = TINY.slowed(2).recording();
    assertThat(slow.trace(0)).containsExactly(2, 6);
    assertThat(slow.rate()).hasValue(1);
  }

  @Test
  void recordingsSideBySideKeepTheirOwnLinksOnly() {
    WiredRecording field = WiredRecording.sideBySide(List.of(TINY, TINY));
    List<String> cells = field.recording().channels();
    assertThat(field.direct())
        .containsExactlyInAnyOrder(
            new Pair(cells.get(0), cells.get(1)), new Pair(cells.get(2), cells.get(3)));
  }

  @Test
  void thinnedBlocksShareNoCell() {
    WiredRecording block = TINY.with(TINY.recording().withBlocks(Map.of("A", List.of("a", "b"))));
    assertThat(block.thinned(1).map(each -> each.recording().blocks()))
        .containsExactly(Map.of("A", List.of("a")), Map.of("A", List.of("b")));
  }
}
