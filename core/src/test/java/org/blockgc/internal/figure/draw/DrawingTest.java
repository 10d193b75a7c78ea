package org.blockgc.internal.figure.draw;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.Size;
import org.blockgc.internal.figure.Pictures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DrawingTest {
  private static final int BLACK = 0;

  /** The area that is painted black, in the drawing's units. */
  private static double ink(Drawing drawing) {
    BufferedImage image = Pictures.image(drawing.png());
    double ink = 0;
    for (int rgb :
        image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth())) {
      ink += 1 - (rgb & 255) / 255.0;
    }
    return ink / 4;
  }

  @Property(tries = 60, seed = "1")
  void aFilledTriangleTakesItsArea(
      @ForAll @Size(6) List<@DoubleRange(min = 0, max = 40) Double> p) {
    Drawing drawing = new Drawing(40, 40);
    drawing.fill(
        Shape.line(p.get(0), p.get(1), p.get(2), p.get(3)).lineTo(p.get(4), p.get(5)).close(),
        BLACK);
    double area =
        Math.abs(
                (p.get(2) - p.get(0)) * (p.get(5) - p.get(1))
                    - (p.get(4) - p.get(0)) * (p.get(3) - p.get(1)))
            / 2;
    assertThat(ink(drawing)).isCloseTo(area, within(0.3));
  }

  @Property(tries = 60, seed = "2")
  void aLineTakesItsLengthTimesItsWidthAndItsRoundEnds(
      @ForAll @Size(4) List<@DoubleRange(min = 5, max = 35) Double> p) {
    Drawing drawing = new Drawing(40, 40);
    drawing.stroke(Shape.line(p.get(0), p.get(1), p.get(2), p.get(3)), Pen.solid(BLACK, 3));
    double area = 3 * Math.hypot(p.get(2) - p.get(0), p.get(3) - p.get(1)) + Math.PI * 1.5 * 1.5;
    assertThat(ink(drawing)).isCloseTo(area, within(0.04 * area));
  }

  @Test
  void dashesRunOnAcrossCornersAndPaintNothingTwice() {
    Drawing drawing = new Drawing(60, 60);
    drawing.stroke(
        Shape.line(5, 5, 27, 5).lineTo(55, 5), new Pen(Colors.withOpacity(BLACK, 0.5), 2, 4, 6));
    assertThat(ink(drawing)).isCloseTo(0.5 * 5 * (4 * 2 + Math.PI), within(0.8));
  }

  @Test
  void whatLiesOutsideAClippedInsetIsLeftOut() {
    Drawing inner = new Drawing(10, 20);
    inner.fill(new Shape().circle(0, 0, 500), BLACK);
    inner.stroke(Shape.line(-900, -700, 900, 700), Pen.solid(BLACK, 4));
    Drawing drawing = new Drawing(50, 50);
    drawing.placeClipped(inner, 15, 15);
    assertThat(ink(drawing)).isCloseTo(200, within(0.01));
  }

  @Test
  void aShapeOfManyBandsTakesItsArea() {
    Drawing drawing = new Drawing(200, 300);
    drawing.fill(Shape.line(10, 10, 190, 40).lineTo(70, 170).close().circle(100, 280, 10), BLACK);
    assertThat(ink(drawing)).isCloseTo((180 * 160 - 60 * 30) / 2.0 + Math.PI * 100, within(3.0));
  }

  @Test
  void cellsKeepTheirColoursAndPlaces() {
    Drawing drawing = new Drawing(20, 20);
    drawing.cells(new Box(0, 0, 20, 20), new int[][] {{0x102030, 0x405060}, {0x708090, 0xA0B0C0}});
    BufferedImage image = Pictures.image(drawing.png());
    assertThat(image.getRGB(19, 19) & 0xFFFFFF).isEqualTo(0x102030);
    assertThat(image.getRGB(20, 19) & 0xFFFFFF).isEqualTo(0x405060);
    assertThat(image.getRGB(0, 39) & 0xFFFFFF).isEqualTo(0x708090);
  }

  @ParameterizedTest
  @ValueSource(strings = {"Hippocampus", "ΔF/F → Élan", "Жук"})
  void paintedTextSpansItsMeasuredWidth(String text) {
    Font font = Font.of(20, BLACK);
    Drawing drawing = new Drawing(200, 40);
    drawing.text(text, 10, 20, font);
    BufferedImage image = Pictures.image(drawing.png());
    int[] inked =
        IntStream.range(0, image.getWidth())
            .filter(
                x ->
                    IntStream.range(0, image.getHeight())
                        .anyMatch(y -> (image.getRGB(x, y) & 255) < 128))
            .toArray();
    assertThat(inked[0] / 2.0).isCloseTo(10, within(2.5));
    assertThat(inked[inked.length - 1] / 2.0).isCloseTo(10 + font.width(text), within(2.5));
  }

  @Test
  void widthsAreThoseOfArial() {
    // In thousandths of an em: H 722, e 556, l 222, o 556.
    assertThat(Font.of(1000, BLACK).width("Hello")).isCloseTo(2278, within(2.0));
  }

  @Test
  void everyCharacterOfTheTypefaceCanBeTraced() {
    String all =
        IntStream.concat(
                IntStream.range(0x21, 0x7F),
                IntStream.concat(IntStream.range(0xA1, 0x250), IntStream.range(0x400, 0x460)))
            .mapToObj(Character::toString)
            .collect(Collectors.joining());
    assertThat(Typeface.BUNDLED.outline(all))
        .flatMap(letter -> letter.shape().pieces())
        .filteredOn(piece -> piece == Shape.Piece.MOVE)
        .hasSizeGreaterThan(all.length());
  }

  @Property(tries = 100, seed = "3")
  void anyTextStaysTextInTheSvg(@ForAll String any) {
    String text = "<b a=\"&\">" + any + "]]>\uD800";
    Drawing drawing = new Drawing(10, 10);
    drawing.withTip(text).text(text, 0, 0, Font.of(10, BLACK));
    assertThat(Pictures.texts(drawing.svg(text))).containsExactly(Markup.printable(text));
  }

  @Test
  void aLongNameKeepsItsEnds() {
    Font font = Font.of(12, BLACK);
    String fitted = font.fit("left primary visual cortex, cell 017", 100);
    assertThat(fitted).startsWith("left").contains("…").endsWith("017");
    assertThat(font.width(fitted)).isBetween(85.0, 100.0);
  }
}
