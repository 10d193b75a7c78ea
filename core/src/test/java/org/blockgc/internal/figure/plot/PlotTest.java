package org.blockgc.internal.figure.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.blockgc.internal.figure.Pictures;
import org.blockgc.internal.figure.draw.Box;
import org.blockgc.internal.figure.draw.Drawing;
import org.blockgc.internal.figure.draw.Pen;
import org.junit.jupiter.api.Test;

class PlotTest {
  @Property(tries = 200, seed = "1")
  void anAxisCoversItsValuesWithDistinctTicksInAnyUnit(
      @ForAll @DoubleRange(min = -50, max = 50) double from,
      @ForAll @DoubleRange(min = 0, max = 100) double span,
      @ForAll @IntRange(min = -24, max = 18) int exponent,
      @ForAll @IntRange(min = 50, max = 700) int length) {
    double unit = Math.pow(10, exponent);
    Axis axis = Axis.covering("", from * unit, (from + span) * unit);
    assertThat(axis.share(from * unit)).isBetween(-1e-6, 1 + 1e-6);
    assertThat(axis.share((from + span) * unit)).isBetween(-1e-6, 1 + 1e-6);
    for (List<Axis.Tick> ticks : List.of(axis.ticksAcross(length), axis.ticksDown(length))) {
      assertThat(ticks).extracting(Axis.Tick::text).hasSizeBetween(2, 25).doesNotHaveDuplicates();
      for (Axis.Tick tick : ticks) {
        assertThat(axis.share(Double.parseDouble(tick.text().replace('−', '-'))))
            .isCloseTo(axis.share(tick.value()), within(0.01));
      }
    }
  }

  @Test
  void aSquareRootAxisMarksItsSmallValues() {
    Axis axis = Axis.covering("bPDC", 0, 1).scaled(Axis.Scale.SQUARE_ROOT);
    assertThat(axis.share(0.04)).isCloseTo(0.2, within(1e-12));
    assertThat(axis.ticks(0.2))
        .extracting(Axis.Tick::text)
        .containsExactly("0", "0.05", "0.2", "0.5", "1");
    assertThat(axis.title()).isEqualTo("bPDC (square-root scale)");
  }

  @Test
  void valuesThatAreNotFiniteLeaveGaps() {
    double[] x = {0, 1, 2, 3, 4};
    double[] y = {1, 2, Double.NaN, Double.POSITIVE_INFINITY, 1};
    Drawing drawing = new Drawing(4, 2);
    new Panel("", Axis.exactly("", 0, 4), new Extent().add(0).add(y).axis(""))
        .line(x, y, Pen.solid(0, 1))
        .drawBare(drawing, new Box(0, 0, 4, 2));
    assertThat(drawing.svg("")).contains("d=\"M0 1l1 -1M4 1l0 0\"");
  }

  @Property(tries = 50, seed = "2")
  void aThinnedLineStaysOnEveryPoint(@ForAll @DoubleRange(min = 0.01, max = 3) double frequency) {
    Polyline line = new Polyline();
    IntStream.rangeClosed(0, 200).forEach(x -> line.add(x, 10 * Math.sin(frequency * x / 10)));
    Drawing drawing = new Drawing(1, 1);
    drawing.stroke(line.shape(), Pen.solid(0, 1));
    double[] kept =
        Arrays.stream(
                Pictures.elements(drawing.svg(""), "path")
                    .get(0)
                    .getAttribute("d")
                    .substring(1)
                    .split("[ l]"))
            .mapToDouble(Double::parseDouble)
            .toArray();
    for (int i = 2; i < kept.length; i++) {
      kept[i] += kept[i - 2];
    }
    assertThat(kept[kept.length - 2]).isEqualTo(200);
    assertThat(kept.length / 2.0).isLessThan(frequency < 0.5 ? 80 : 202);
    for (int i = 0; i + 2 < kept.length; i += 2) {
      for (double x = kept[i]; x <= kept[i + 2]; x++) {
        double y =
            kept[i + 1] + (kept[i + 3] - kept[i + 1]) * (x - kept[i]) / (kept[i + 2] - kept[i]);
        assertThat(y).isCloseTo(10 * Math.sin(frequency * x / 10), within(0.04));
      }
    }
  }

  @Test
  void aPictureIsLaidOutOnceHoweverManyAsk() {
    AtomicInteger layouts = new AtomicInteger();
    Picture picture =
        new Picture(
            "name",
            "title",
            "caption",
            () -> {
              layouts.incrementAndGet();
              return new Drawing(10, 10);
            });
    assertThat(layouts).hasValue(0);
    assertThat(
            IntStream.range(0, 16)
                .parallel()
                .mapToObj(i -> i % 2 == 0 ? picture.svg() : Arrays.toString(picture.png()))
                .distinct())
        .hasSize(2);
    assertThat(layouts).hasValue(1);
  }
}
