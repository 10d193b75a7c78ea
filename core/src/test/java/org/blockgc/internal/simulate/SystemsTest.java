package org.blockgc.internal.simulate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.blockgc.BlockGC;
import org.blockgc.Model;
import org.blockgc.Simulation;
import org.blockgc.data.BlockGcException;
import org.blockgc.data.Recording;
import org.blockgc.data.Table;
import org.blockgc.internal.fit.VarModel;
import org.blockgc.internal.model.Var;
import org.blockgc.internal.store.ModelFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SystemsTest {
  private static Path reference(String file) throws URISyntaxException {
    return Path.of(SystemsTest.class.getResource("/reference/" + file).toURI());
  }

  private static List<String> linked(Simulation simulation, String how) {
    Table truth = simulation.table("truth");
    return IntStream.range(0, truth.rows())
        .filter(row -> truth.flag(row, how))
        .mapToObj(row -> truth.text(row, "source") + ">" + truth.text(row, "target"))
        .toList();
  }

  private static Model model(String coefficients, String covariance) {
    return Model.fromJson(
        "{\"format\":\"blockgc-model\",\"version\":1,\"channels\":[\"a\",\"b\"],\"rate\":5,\"coefficients\":"
            + coefficients
            + ",\"covariance\":"
            + covariance
            + "}");
  }

  private static double meanProduct(Recording recording, int a, int b, int lag, int from, int to) {
    int length = recording.trialLengths()[0];
    return IntStream.range(0, recording.samples())
        .filter(t -> t % length >= from && t % length < to)
        .mapToDouble(t -> recording.value(a, t) * recording.value(b, t - lag))
        .average()
        .orElseThrow();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "faes2013",
        "faes2012",
        "faes2010a",
        "faes2010b",
        "chen-delayed",
        "chen-sequential"
      })
  void equalsTheReferenceModel(String name) throws IOException, URISyntaxException {
    Var expected = ModelFile.read(reference(name + ".model.json")).model().process();
    VarModel actual = Systems.model(name, "");
    assertThat(actual.process().order()).isEqualTo(expected.order());
    for (int i = 0; i < expected.size(); i++) {
      assertThat(actual.process().covariance()[i])
          .containsExactly(expected.covariance()[i], within(1e-14));
      for (int k = 0; k < expected.order(); k++) {
        assertThat(actual.process().coefficients()[k][i])
            .containsExactly(expected.coefficients()[k][i], within(1e-14));
      }
    }
    List<String> lines = new ArrayList<>(List.of("channel,block"));
    actual
        .blocks()
        .members()
        .forEach((block, members) -> members.forEach(c -> lines.add(c + "," + block)));
    assertThat(lines).isEqualTo(Files.readAllLines(reference(name + ".blocks.csv")));
  }

  @Test
  void everySystemDependsOnTheSeedAndNotOnTheThreads() {
    BlockGC small = new BlockGC().with("samples", 200).with("trials", 3);
    for (String name : BlockGC.systems().keySet()) {
      Recording one = small.with("threads", 1).simulate(name).recording();
      assertThat(one.trialLengths()).containsExactly(200, 200, 200);
      assertThat(one.trace(1))
          .isEqualTo(small.with("threads", 2).simulate(name).recording().trace(1))
          .isNotEqualTo(small.with("seed", 1).simulate(name).recording().trace(1));
    }
  }

  @Test
  void truthFollowsPathsAndParameters() {
    Simulation usual = new BlockGC().simulate("faes2013");
    assertThat(linked(usual, "direct")).containsExactly("Y1>Y2", "Y2>Y3", "Y2>Y4", "Y4>Y2");
    assertThat(linked(usual, "total"))
        .containsExactly("Y1>Y2", "Y1>Y3", "Y1>Y4", "Y2>Y3", "Y2>Y4", "Y4>Y2", "Y4>Y3");
    // Y1 then reaches only y4, and only y3 drives the other blocks.
    Simulation cut = new BlockGC().with("parameters", "a=0, a2=0.5; b2=0").simulate("faes2013");
    assertThat(linked(cut, "total")).containsExactly("Y1>Y2", "Y2>Y3", "Y2>Y4", "Y4>Y2", "Y4>Y3");
  }

  @Test
  void trialsAreStationaryFromTheirFirstSample() {
    Recording recording =
        new BlockGC()
            .with("samples", 2)
            .with("trials", 4000)
            .simulate(model("[[[0.99,0],[0,0]]]", "[[1,0.5],[0.5,2]]"))
            .recording();
    assertThat(recording.rate()).hasValue(5);
    assertThat(meanProduct(recording, 0, 0, 0, 0, 1)).isCloseTo(1 / (1 - 0.99 * 0.99), within(4.0));
    assertThat(meanProduct(recording, 1, 1, 0, 0, 2)).isCloseTo(2, within(0.1));
    assertThat(meanProduct(recording, 0, 1, 0, 1, 2) - 0.99 * meanProduct(recording, 1, 0, 1, 1, 2))
        .isCloseTo(0.5, within(0.08));
  }

  @Test
  void theLinkIsSwitchedOnHalfway() {
    Recording recording =
        new BlockGC().with("samples", 20).with("trials", 3000).simulate("switched").recording();
    assertThat(meanProduct(recording, 1, 0, 1, 9, 10)).isCloseTo(0, within(0.12));
    assertThat(meanProduct(recording, 1, 0, 1, 10, 11)).isGreaterThan(0.8);
  }

  @Test
  void refusesWhatCannotBeSimulated() {
    BlockGC plain = new BlockGC();
    assertThatThrownBy(() -> plain.simulate(model("[[[1,0],[0,0]]]", "[[1,0],[0,1]]")))
        .isInstanceOf(BlockGcException.class)
        .hasMessageContaining("unstable");
    assertThatThrownBy(() -> plain.with("parameters", "d1=3").simulate("faes2013"))
        .hasMessageContaining("unstable");
    assertThatThrownBy(() -> plain.simulate("faes2031"))
        .hasMessageContaining("nearest is 'faes201");
    assertThatThrownBy(() -> plain.with("parameters", "z=1").simulate("faes2013"))
        .hasMessageContainingAll("'z'", "d1=0.7");
    assertThatThrownBy(() -> plain.with("parameters", "c=0,05"))
        .hasMessageContaining("decimal points");
    assertThatThrownBy(() -> plain.with("parameters", "sigma=0").simulate("chen-delayed"))
        .hasMessageContaining("sigma1 is 0");
    assertThatThrownBy(
            () -> plain.with("samples", 100_000_000).with("trials", 1000).simulate("faes2013"))
        .hasMessageContaining("of memory");
  }
}
