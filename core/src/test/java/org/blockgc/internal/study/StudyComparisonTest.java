package org.blockgc.internal.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blockgc.BlockGC;
import org.blockgc.Study;
import org.blockgc.data.Column;
import org.blockgc.data.Notice;
import org.blockgc.data.Table;
import org.junit.jupiter.api.Test;

class StudyComparisonTest {
  private final List<Object[]> edges = new ArrayList<>();
  private final List<Object[]> design = new ArrayList<>();
  private String part = "note";
  private double bias = 0.01;

  /** A link is significant if its excess is above three times the bias. */
  private void link(String recording, Object inPart, String source, String target, double excess) {
    edges.add(
        new Object[] {
          recording,
          inPart,
          "bpdc",
          source,
          target,
          excess + bias,
          excess,
          3 * bias,
          excess > 3 * bias
        });
  }

  private void recording(String name, Object inPart, double excess) {
    link(name, inPart, "A", "B", excess);
    link(name, inPart, "B", "A", 0);
  }

  private void enrol(Object recording, String group, String animal) {
    design.add(new Object[] {recording, group, animal});
  }

  private static Table table(List<Object[]> rows, String... columns) {
    return Table.of("table", Stream.of(columns).map(Column::text).toList(), rows);
  }

  private Table edges() {
    return table(
        edges,
        "recording",
        part,
        "measure",
        "source",
        "target",
        "value",
        "excess",
        "threshold",
        "significant");
  }

  private Study study() {
    return new BlockGC().summarize(edges(), table(design, "Recording", "Group", "Animal"));
  }

  /** The first row in which each column, named before its text, has that text. */
  private static int row(Table table, String... wanted) {
    return IntStream.range(0, table.rows())
        .filter(
            r ->
                IntStream.range(0, wanted.length / 2)
                    .allMatch(i -> table.text(r, wanted[2 * i]).equals(wanted[2 * i + 1])))
        .findFirst()
        .orElseThrow();
  }

  private static String said(Study study) {
    return String.join("\n", study.notices().stream().map(Notice::text).toList());
  }

  private void twoGroups(int animals, int recordings) {
    for (int a = 0; a < 2 * animals; a++) {
      for (int r = 0; r < recordings; r++) {
        recording(a + "-" + r, "", (a < animals ? 0.2 : 0.5) + 0.01 * (a % animals));
        enrol(a + "-" + r, a < animals ? "wild" : "mutant", "m" + a);
      }
    }
  }

  @Test
  void theAnimalIsTheUnitHoweverManyRecordingsItHas() {
    twoGroups(4, 5);
    Study study = study();
    Table comparison = study.table("comparison");
    int link = row(comparison, "source", "A", "first", "wild", "second", "mutant");

    assertThat(comparison.columns()).isEqualTo(new BlockGC().columns("comparison"));
    assertThat(comparison.number(link, "p_value")).isEqualTo(2 / 70.0);
    assertThat(comparison.number(link, "value_first")).isCloseTo(0.215, within(1e-12));
    assertThat(comparison.number(link, "difference")).isCloseTo(0.3, within(1e-12));
    assertThat(comparison.get(link, "n_first")).isEqualTo(4);
    assertThat(said(study)).contains("too small for a lone change among 2 tests");
    Table animals = study.table("animal-values");
    assertThat(animals.number(row(animals, "animal", "m5", "source", "A"), "value"))
        .isCloseTo(0.51, within(1e-12));
  }

  @Test
  void saysWhenTheGroupsAreTooSmallForAnyResult() {
    twoGroups(3, 4);

    assertThat(said(study()))
        .contains("too small for any result", "3 against 3", "below 0.1", "at least 4 animals");
  }

  @Test
  void comparesEpochsWithinAnimalsAndGroupsOnTheirChange() {
    part = "epoch";
    for (int a = 0; a < 12; a++) {
      double own = 0.1 + 0.1 * (a % 6);
      recording("r" + a, "before", own);
      recording("r" + a, "after", own + (a < 6 ? 0.001 * (a - 2.5) : 0.02 + 0.001 * a));
      enrol("r" + a, a < 6 ? "vehicle" : "drug", "m" + a);
    }
    Study study = study();
    Table comparison = study.table("comparison");

    assertThat(comparison.number(row(comparison, "within", "after"), "p_value")).isGreaterThan(0.5);
    assertThat(comparison.number(row(comparison, "within", "drug"), "p_value")).isEqualTo(2 / 64.0);
    assertThat(comparison.number(row(comparison, "within", "vehicle"), "p_value")).isOne();
    int change = row(comparison, "within", "after - before");
    assertThat(comparison.number(change, "p_value")).isEqualTo(2 / 924.0);
    assertThat(comparison.flag(change, "significant")).isTrue();
    assertThat(study.table("group").columns())
        .isEqualTo(new BlockGC().with("epoch-column", "e").columns("group"));
    Study without = new BlockGC().summarize(edges());
    assertThat(without.table("comparison").get(0, "n_first")).isEqualTo(12);
    assertThat(said(without)).contains("Each recording counts as one animal");
  }

  @Test
  void anAnimalInBothGroupsIsComparedWithItself() {
    for (int a = 0; a < 6; a++) {
      recording("pre" + a, "", 0.1 * a);
      recording("post" + a, "", 0.1 * a + 0.01 + 0.001 * a);
      enrol("pre" + a, "pre", "m" + a);
      enrol("post" + a, "post", "m" + a);
    }
    Table comparison = study().table("comparison");

    assertThat(comparison.text(0, "test")).isEqualTo("paired-permutation");
    assertThat(comparison.number(0, "p_value")).isEqualTo(2 / 64.0);
  }

  /** A ring of strong links, and a ring of weak ones that runs the other way. */
  private void rings(String name, int cells, double weak) {
    for (int i = 0; i < cells; i++) {
      for (int j = 0; j < cells; j++) {
        if (i != j) {
          double excess = j == (i + 1) % cells ? 0.5 : i == (j + 1) % cells ? weak : 0;
          link(name, "", "cell" + i, "cell" + j, excess);
        }
      }
    }
  }

  @Test
  void whereCellsDoNotMatchOnlyNetworksAreCompared() {
    for (int a = 0; a < 8; a++) {
      rings("r" + a, 5 + a % 2, a < 4 ? 0 : 0.1);
      enrol("r" + a, a < 4 ? "x" : "y", "m" + a);
    }
    Table comparison = study().table("comparison");

    assertThat(comparison.rows()).isEqualTo(3);
    int density = row(comparison, "quantity", "density", "source", "");
    assertThat(comparison.number(density, "value_first")).isCloseTo(0.225, within(1e-12));
    assertThat(comparison.number(density, "value_second")).isCloseTo(0.45, within(1e-12));
    assertThat(comparison.number(row(comparison, "quantity", "mean-strength"), "difference"))
        .isCloseTo(0.0225, within(1e-12));
    assertThat(comparison.number(row(comparison, "quantity", "two-way-share"), "difference"))
        .isOne();
  }

  @Test
  void longerRecordingsDoNotMakeADenserNetwork() {
    for (int a = 0; a < 8; a++) {
      bias = a < 4 ? 0.04 : 0.01;
      rings("r" + a, 5, 0.05);
      enrol("r" + a, a < 4 ? "short" : "long", "m" + a);
    }
    Table comparison = study().table("comparison");

    assertThat(comparison.number(row(comparison, "quantity", "density"), "difference")).isZero();
    assertThat(said(study())).contains("a shorter recording's links come out weaker");
  }

  @Test
  void resultsWithoutExcessAreComparedWithAWarning() {
    twoGroups(4, 1);
    edges.get(0)[6] = null;
    Study study = study();

    assertThat(study.table("comparison").text(0, "quantity")).isEqualTo("value");
    assertThat(study.table("group").get(0, "mean_excess")).isNull();
    assertThat(said(study)).contains("no excess in the results of 0-0");
  }

  @Test
  void aDesignMustNameEveryRecordingAndNoOther() {
    List.of("001", "b", "c").forEach(name -> recording(name, "", 0.1));
    enrol(1, "x", "m1");
    enrol("data/b.csv", "y", "m2");
    assertThatThrownBy(this::study).hasMessageContaining("leaves out 'c'");
    enrol("d", "y", "m3");
    assertThatThrownBy(this::study).hasMessageContainingAll("names 'd'", "leaves out 'c'");
    design.get(2)[0] = "b";
    assertThatThrownBy(this::study).hasMessageContaining("row 3: 'b' is named twice");
    design.set(2, new Object[] {"c", "y", null});
    assertThatThrownBy(this::study).hasMessageContaining("'c' has no animal");
    design.get(2)[1] = null;
    assertThat(study().table("comparison").get(0, "n_second")).isEqualTo(1);
  }

  @Test
  void aDesignMayNameARecordingByAFolderThatHoldsNoOther() {
    List.of("m1_traces", "m10_traces").forEach(name -> recording(name, "", 0.1));
    enrol("m1", "x", "first");
    enrol("m10", "y", "second");
    assertThat(study().comparisons()).isNotEmpty().allMatch(row -> row.nFirst() == 1);
    recording("m1_again", "", 0.1);
    assertThatThrownBy(this::study).hasMessageContaining("names 'm1'");
  }

  @Test
  void windowsMatchAcrossRatesThatDifferALittleHoweverLongTheDrift() {
    part = "time";
    for (double rate : new double[] {30, 30.01, 30.2}) {
      for (int w = 0; w < (rate == 30 ? 300 : 299); w++) {
        recording("at" + rate, (499.5 + 100 * w) / rate, 0.1);
      }
    }
    Table group = new BlockGC().summarize(edges()).table("group");

    assertThat(group.rows()).isEqualTo(600);
    assertThat(IntStream.range(0, 598)).allMatch(row -> group.number(row, "recordings") == 3);
    recording("half", 499.5 / 15, 0.1);
    recording("half", 599.5 / 15 + 1.7, 0.1);
    assertThat(new BlockGC().summarize(edges()).table("group").rows()).isGreaterThan(600);
  }

  @Test
  void noticesRowsThatWereFilteredOut() {
    rings("whole", 4, 0);
    rings("other", 4, 0);
    assertThat(said(new BlockGC().summarize(edges()))).doesNotContain("filtered");
    edges.removeIf(row -> row[8].equals(false));
    assertThat(said(new BlockGC().summarize(edges()))).contains("filtered out");
  }
}
