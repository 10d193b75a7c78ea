package org.blockgc;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.blockgc.data.Table;
import org.junit.jupiter.api.Test;

class WindowsTest {
  @Test
  void windowsLocateALinkThatIsSwitchedOnHalfway() {
    BlockGC product =
        new BlockGC()
            .with("rate", 100)
            .with("window", 20)
            .with("step", 10)
            .with("measures", "bpdc")
            .with("frequencies", 17)
            .with("correction", "holm");
    Table edges = product.analyze(product.simulate("switched").recording()).table("edges");
    Map<String, List<Double>> found = new TreeMap<>();
    for (int row = 0; row < edges.rows(); row++) {
      if (edges.flag(row, "significant")) {
        found
            .computeIfAbsent(
                edges.text(row, "source") + ">" + edges.text(row, "target"),
                link -> new ArrayList<>())
            .add(edges.number(row, "time"));
      }
    }
    assertThat(found).containsOnlyKeys("Y1>Y2", "Y2>Y3");
    assertThat(found.get("Y2>Y3")).hasSize(19);
    // The link starts at 1 s; the window around 0.995 s is the first to reach past that.
    assertThat(found.get("Y1>Y2")).hasSize(10).allMatch(time -> time > 0.99);
  }
}
