package org.blockgc.benchmarks.blocks;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.blockgc.benchmarks.calcium.WiredRecording;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

class FoundBlocksTest {
  @Test
  void simulatedGroupsAndTheirLinksAreFoundAtTheTestsLevel() {
    FoundBlocks.Marks marks =
        FoundBlocks.marks(seed -> Crowd.simulated(seed, 6, 10, 6, 3000, true), 3, true);
    assertThat(marks.placed()).isGreaterThan(0.95);
    assertThat(marks.found()).isGreaterThan(0.85);
    assertThat(marks.bold()).isLessThan(0.12);
  }

  @Test
  @EnabledIfSystemProperty(named = "blockgc.data", matches = ".+")
  void soAreThoseOfRealCells() {
    Path folder = Path.of(System.getProperty("blockgc.data"), "known-wiring", "crowd");
    FoundBlocks.Marks marks = FoundBlocks.marks(WiredRecording.readSet(folder)::get, 3, true);
    assertThat(marks.placed()).isGreaterThan(0.9);
    assertThat(marks.found()).isGreaterThan(0.9);
  }
}
