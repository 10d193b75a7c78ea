package org.blockgc.internal.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.blockgc.internal.run.Job;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RecordingNamesTest {
  @ParameterizedTest
  @CsvSource({
    "d/b.csv d/a.1.csv, a.1 b",
    "d/m1/traces.csv d/m2/traces.csv d/m2/other.csv, m1_traces m2_traces other",
    "d/m1/suite2p/plane0 d/m2/suite2p/plane0, m1_plane0 m2_plane0",
    "d/a.csv d/a.npy, a_csv a_npy",
    "d/a.csv d/old/a.csv, a old_a",
    "d/a.csv d/./a.csv, a",
    "d/x/a.csv d/y/a.csv d/x_a.csv, x_a x_a_2 y_a",
    "d/figures.csv, figures_2"
  })
  void tellsRecordingsApart(String inputs, String names) {
    List<Path> paths = Stream.of(inputs.split(" ")).map(Path::of).toList();
    assertThat(RecordingNames.of(paths, Job.serial()).keySet()).containsExactly(names.split(" "));
  }

  @Provide
  Arbitrary<List<Path>> paths() {
    return Arbitraries.of("a", "A", "b", "a_b", "a.csv", "a.npy", "a_2", "figures", "...csv")
        .list()
        .ofMinSize(1)
        .ofMaxSize(3)
        .map(parts -> Path.of(String.join("/", parts)))
        .list()
        .uniqueElements()
        .ofMaxSize(8);
  }

  @Property(seed = "1", tries = 300)
  void everyInputGetsItsOwnFolderInAnyOrder(@ForAll("paths") List<Path> paths) {
    Map<String, Path> named = RecordingNames.of(paths, Job.serial());
    List<Path> reversed = new ArrayList<>(paths);
    Collections.reverse(reversed);

    assertThat(named.values()).containsExactlyInAnyOrderElementsOf(paths);
    assertThat(named.keySet().stream().map(name -> name.toLowerCase(Locale.ROOT)))
        .doesNotHaveDuplicates()
        .doesNotContain("", ".", "..", "figures");
    assertThat(RecordingNames.of(reversed, Job.serial())).isEqualTo(named);
  }
}
