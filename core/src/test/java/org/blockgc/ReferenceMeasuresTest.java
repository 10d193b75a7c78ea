package org.blockgc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blockgc.data.Table;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ReferenceMeasuresTest {
  static Stream<String> processes() {
    return Stream.of(
        "chen-delayed",
        "chen-sequential",
        "correlated",
        "faes2010a",
        "faes2010b",
        "faes2012",
        "faes2013");
  }

  private static Measurement measure(String process, String noise, Stream<String> measures) {
    String blocks =
        Reference.rows(process + ".blocks.csv").stream()
            .collect(
                Collectors.groupingBy(
                    cells -> cells[1],
                    LinkedHashMap::new,
                    Collectors.mapping(cells -> cells[0], Collectors.joining(","))))
            .entrySet()
            .stream()
            .map(Object::toString)
            .collect(Collectors.joining(";"));
    return new BlockGC()
        .with("blocks", blocks)
        .with("frequencies", 9)
        .with("noise", noise)
        .with("measures", measures.distinct().collect(Collectors.joining(",")))
        .measure(Model.open(Reference.file(process + ".model.json")));
  }

  private static List<Double> values(Table table, String measure, String source, String target) {
    return IntStream.range(0, table.rows())
        .filter(
            row ->
                table.text(row, "measure").equals(measure)
                    && table.text(row, "source").equals(source)
                    && table.text(row, "target").equals(target))
        .mapToObj(row -> table.number(row, "value"))
        .toList();
  }

  @ParameterizedTest
  @MethodSource("processes")
  void spectraMatch(String process) {
    Map<String, List<String[]>> byNoise =
        Reference.rows(process + ".spectra.csv").stream()
            .collect(Collectors.groupingBy(cells -> cells[0]));
    assertThat(byNoise).containsKey("diagonal");
    byNoise.forEach(
        (noise, expected) -> {
          Table spectra =
              measure(process, noise, expected.stream().map(cells -> cells[1])).table("spectra");
          assertThat(spectra.rows()).isEqualTo(9 * expected.size());
          for (String[] cells : expected) {
            List<Double> values = values(spectra, cells[1], cells[2], cells[3]);
            for (int f = 0; f < 9; f++) {
              assertThat(values.get(f))
                  .as("%s at %d", List.of(cells).subList(0, 4), f)
                  .isCloseTo(Double.parseDouble(cells[4 + f]), within(1e-9));
            }
          }
        });
  }

  @ParameterizedTest
  @MethodSource("processes")
  void timeDomainValuesMatch(String process) {
    List<String[]> expected = Reference.rows(process + ".time-domain.csv");
    Table table =
        measure(process, "diagonal", expected.stream().map(cells -> cells[0])).table("time-domain");
    assertThat(table.rows()).isEqualTo(expected.size()).isPositive();
    for (String[] cells : expected) {
      assertThat(values(table, cells[0], cells[1], cells[2]).get(0))
          .as("%s", List.of(cells))
          .isCloseTo(Double.parseDouble(cells[3]), within(1e-9));
    }
  }
}
