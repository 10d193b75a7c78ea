package org.blockgc.internal.figure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.blockgc.internal.figure.Dictated.BPDC;
import static org.blockgc.internal.figure.Dictated.CORRELATION;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blockgc.BlockGC;
import org.blockgc.Options;
import org.blockgc.data.Backdrop;
import org.blockgc.data.Figure;
import org.blockgc.data.Position;
import org.blockgc.data.Recording;
import org.blockgc.internal.figure.plot.FieldOfView;
import org.blockgc.internal.model.Blocks;
import org.blockgc.internal.prepare.Prepared;
import org.blockgc.internal.significance.TestedLinks;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Element;

class FiguresTest {
  private static Dictated chain() {
    return Dictated.of("A", "B", "C")
        .measure(BPDC)
        .link(0, 1, 0.5, Verdict.ROBUST)
        .link(1, 2, 0.2, Verdict.NOT_ROBUST);
  }

  private static Figure named(List<Figure> figures, String name) {
    return figures.stream().filter(figure -> figure.name().equals(name)).findFirst().orElseThrow();
  }

  private static String svg(TestedLinks edges, String name) {
    return named(Figures.ofEdges(edges), name).svg();
  }

  /** The strokes and heads of a network's links, by their tips. */
  private static Map<String, List<Element>> links(String svg) {
    Map<String, List<Element>> links = new HashMap<>();
    for (Element tip : Pictures.elements(svg, "title")) {
      List<Element> marks = new ArrayList<>();
      for (var node = tip.getNextSibling(); node != null; node = node.getNextSibling()) {
        if (node instanceof Element mark) {
          marks.add(mark);
        }
      }
      links.put(tip.getTextContent(), marks);
    }
    return links;
  }

  @Test
  void theMostTellingComesFirst() {
    TestedLinks edges = chain().edges();
    assertThat(Figures.ofEdges(edges))
        .extracting(Figure::name)
        .containsExactly("network-bpdc", "spectra-bpdc", "heatmap-bpdc");
    assertThat(Figures.ofEdges(TestedLinks.untested(edges.spectra())))
        .extracting(Figure::name)
        .containsExactly("spectra-bpdc", "network-bpdc", "heatmap-bpdc");
    assertThat(Figures.ofEdges(chain().windows(4).edges()))
        .extracting(Figure::name)
        .startsWith("time-frequency-bpdc", "time-course-bpdc", "network-bpdc");
    assertThat(Figures.ofModel(edges.spectra().model(), Optional.of(chain().prepared())))
        .extracting(Figure::name)
        .containsExactly("traces", "orders");
  }

  @Test
  void theNetworkSetsRobustLinksApartAndLeavesOutTheAbsent() {
    Map<String, List<Element>> links = links(svg(chain().edges(), "network-bpdc"));
    assertThat(links)
        .containsOnlyKeys("A → B: 0.15, robust", "B → C: 0.062, significant, not robust");
    Element robust = links.get("A → B: 0.15, robust").get(0);
    Element doubtful = links.get("B → C: 0.062, significant, not robust").get(0);
    assertThat(robust.hasAttribute("stroke-dasharray")).isFalse();
    assertThat(doubtful.hasAttribute("stroke-dasharray")).isTrue();
    assertThat(Double.parseDouble(robust.getAttribute("stroke-width")))
        .isGreaterThan(Double.parseDouble(doubtful.getAttribute("stroke-width")));
  }

  @Test
  void widthsAndColoursFollowTheExcess() {
    TestedLinks edges = chain().bias(0, 1, 0.14).edges();
    Map<String, List<Element>> links = links(svg(edges, "network-bpdc"));
    assertThat(
            Double.parseDouble(
                links.get("A → B: 0.014, robust").get(0).getAttribute("stroke-width")))
        .isLessThan(
            Double.parseDouble(
                links
                    .get("B → C: 0.062, significant, not robust")
                    .get(0)
                    .getAttribute("stroke-width")));
    assertThat(Pictures.texts(svg(edges, "heatmap-bpdc")))
        .contains("Excess bPDC", "0.014")
        .doesNotContain("0.15");
  }

  @Test
  void aSameFrameLinkIsALineWithoutAHead() {
    Figure network =
        named(Figures.ofEdges(chain().sameFrame(0, 2, 0.3, false).edges()), "network-zero-lag");
    assertThat(links(network.svg()).get("A – C: 0.3, significant, no direction")).hasSize(1);
    assertThat(network.caption()).contains("no direction", "shared light");
  }

  /** The x and y at which a node's disc starts. */
  private static double[] place(Map<String, List<Element>> marks, String node) {
    return Stream.of(marks.get(node).get(0).getAttribute("d").substring(1).split("[ a]"))
        .limit(2)
        .mapToDouble(Double::parseDouble)
        .toArray();
  }

  @Test
  void withPositionsTheNetworkIsDrawnWhereTheCellsAreOverTheImage() {
    String svg = named(chain().placed().report().figures(), "network-bpdc").svg();
    double[] a = place(links(svg), "A");
    double[] b = place(links(svg), "B");
    double[] c = place(links(svg), "C");
    // They lie at (83, 100), (250, 400) and (417, 100).
    assertThat(c[1]).isEqualTo(a[1]);
    assertThat((b[1] - a[1]) / (c[0] - a[0])).isCloseTo(0.9, within(0.01));
    assertThat(Pictures.elements(svg, "image")).hasSize(1);
  }

  @Test
  void nodesInOnePlaceOrWithoutOneStayApartAndAnImageInOtherUnitsIsLeftOut() {
    List<Position> same = List.of(new Position(900, 5));
    FieldOfView field =
        new FieldOfView(
            List.of(
                new FieldOfView.Site("a", 0, same),
                new FieldOfView.Site("b", 0, same),
                new FieldOfView.Site("c", 0, List.of())),
            Optional.of(Backdrop.of(2, 2, new float[4])),
            400);
    assertThat(field.image()).isEmpty();
    assertThat(
            Math.hypot(
                field.node(0).x() - field.node(1).x(), field.node(0).y() - field.node(1).y()))
        .isGreaterThan(2 * field.radius());
    assertThat(field.node(2).y()).isBetween(field.node(0).y() + 40, field.height());
  }

  @Test
  void tracesKeepTheRecordingsOwnTimesAcrossARangeAndAGap() {
    Recording read =
        Recording.of(List.of("a"), new double[][] {{1, 2, 3, 4}})
            .withRate(2)
            .withTicks(new int[] {100, 101, 104, 105});
    TimeScale times = TimeScale.of(read);
    assertThat(new double[] {times.axis().low(), times.time(2), times.axis().high()})
        .containsExactly(50, 52, 53);
    assertThat(times.spread(read.trace(0))).containsExactly(1, 2, Double.NaN, Double.NaN, 3, 4);
    assertThat(TimeScale.of(read.withTicks(new int[] {0, 1, 0, 1})).time(2)).isEqualTo(1);
  }

  @Test
  void anArrowheadIsAtTheTarget() {
    String svg =
        svg(
            Dictated.of("left", "right").measure(BPDC).link(1, 0, 0.5, Verdict.ROBUST).edges(),
            "network-bpdc");
    double tip =
        Double.parseDouble(
            links(svg)
                .get("right → left: 0.15, robust")
                .get(1)
                .getAttribute("d")
                .substring(1)
                .split(" ")[0]);
    double target =
        Pictures.elements(svg, "text").stream()
            .filter(text -> text.getTextContent().equals("left"))
            .mapToDouble(text -> Double.parseDouble(text.getAttribute("x")))
            .sum();
    assertThat(tip).isCloseTo(target, within(40.0));
  }

  @Test
  void aCouplingIsOneLineWithoutAHeadAndHasNoSpectra() {
    TestedLinks edges =
        Dictated.of("A", "B", "C")
            .measure(CORRELATION)
            .link(0, 1, -0.4, Verdict.SIGNIFICANT)
            .link(1, 0, -0.4, Verdict.SIGNIFICANT)
            .edges();
    assertThat(Figures.ofEdges(edges))
        .extracting(Figure::name)
        .containsExactly("network-correlation", "heatmap-correlation");
    Map<String, List<Element>> links = links(svg(edges, "network-correlation"));
    assertThat(links).containsOnlyKeys("A – B: −0.4, significant");
    assertThat(links.values()).allMatch(marks -> marks.size() == 1);
    assertThat(Pictures.texts(svg(edges, "network-correlation"))).contains("negative");
  }

  @Test
  void theHeatMapHasSourcesInRows() {
    List<Element> texts = Pictures.elements(svg(chain().edges(), "heatmap-bpdc"), "text");
    List<String> cells =
        texts.stream()
            .map(Element::getTextContent)
            .filter(text -> text.matches("0\\.\\d+"))
            .limit(6)
            .toList();
    assertThat(cells).containsExactly("0.15", "0.002", "0.002", "0.062", "0.002", "0.002");
  }

  @Test
  void untestedLinksAreCalledSo() {
    assertThat(Pictures.texts(svg(TestedLinks.untested(chain().edges().spectra()), "network-bpdc")))
        .contains("not tested")
        .doesNotContain("robust", "significant");
  }

  @Test
  void axesAndBandsNameTheirUnits() {
    assertThat(Pictures.texts(svg(chain().edges(), "spectra-bpdc")))
        .contains("Frequency (cycles per sample)", "threshold, uncorrected");
    TestedLinks rated = chain().rate(4).twoBands().windows(3).edges();
    assertThat(Pictures.texts(svg(rated, "time-frequency-bpdc")))
        .contains("Frequency (Hz)", "Time (s)");
    for (String name :
        List.of("network-bpdc", "spectra-bpdc", "heatmap-bpdc", "time-course-bpdc")) {
      assertThat(Pictures.texts(svg(rated, name)))
          .as(name)
          .contains("slow (0–1 Hz)", "fast (1–2 Hz)");
    }
  }

  @Test
  void awkwardNamesStayText() {
    String[] names = {"<b>", "a,\"b\"", "=1+1", "海馬"};
    Dictated result = Dictated.of(names).measure(BPDC).link(0, 1, 0.5, Verdict.ROBUST).windows(2);
    List<Figure> figures = new ArrayList<>(Figures.ofEdges(result.edges()));
    figures.add(Figures.traces(result.prepared().before()));
    assertThat(figures)
        .allSatisfy(figure -> assertThat(Pictures.texts(figure.svg())).contains(names));
  }

  @Test
  void manyBlocksStaySmallAndSayWhatIsLeftOut() {
    Dictated result = Dictated.ofCells(150).measure(BPDC);
    for (int pair = 0; pair < 150 * 150; pair += 3) {
      result.link(pair / 150, pair % 150, 0.1 + pair * 1e-5, Verdict.ROBUST);
    }
    List<Figure> figures = Figures.ofEdges(result.edges());
    assertThat(figures).allSatisfy(figure -> assertThat(figure.svg().length()).isLessThan(300_000));
    assertThat(named(figures, "network-bpdc").svg())
        .contains("7,450 of 22,350 links are significant. The 250 surest and strongest are drawn.");
    assertThat(named(figures, "spectra-bpdc").svg())
        .contains("The 24 surest and strongest of 22,350 pairs", "cell150 → cell148");
  }

  @Test
  void theSameResultGivesTheSameBytes() {
    Figure first = Figures.ofEdges(chain().edges()).get(0);
    Figure second = Figures.ofEdges(chain().edges()).get(0);
    assertThat(second.png()).isEqualTo(first.png());
    assertThat(second.svg()).isEqualTo(first.svg());
    assertThat(Pictures.image(first.png()).getWidth())
        .isEqualTo(
            2
                * Integer.parseInt(
                    Pictures.elements(first.svg(), "svg").get(0).getAttribute("width")));
  }

  @Test
  void preparedTracesStandBesideThoseThatWereRead() {
    double[] gappy =
        IntStream.range(0, 3000)
            .mapToDouble(t -> t % 500 < 20 ? Double.NaN : Math.sin(t))
            .toArray();
    Recording before =
        Recording.of(List.of("cell", "dead"), new double[][] {gappy, new double[3000]});
    Recording after =
        Recording.of(
            List.of("cell"),
            new double[][] {IntStream.range(0, 3000).mapToDouble(Math::sin).toArray()});
    assertThat(
            Pictures.texts(
                TracesFigure.of(
                        new Prepared(before, after, Blocks.eachAlone(after.channels()), List.of()))
                    .svg()))
        .contains("As read", "As modelled", "dead", "not in the model");
    assertThat(Pictures.texts(TracesFigure.of(chain().prepared()).svg()))
        .contains("Time (samples)")
        .doesNotContain("As read");
  }

  @Test
  void componentsStandForTheirWholeBlock() {
    BlockGC core = new BlockGC().with("components", 1).with("order", 1);
    Figure traces = named(core.fit(core.simulate("faes2013").recording()).figures(), "traces");
    assertThat(Pictures.texts(traces.svg())).contains("Y2.pc1").doesNotContain("not in the model");
  }

  @Test
  void everyMeasureCanBeDrawn() {
    List<String> measures = Options.named("measures").choices();
    BlockGC core =
        new BlockGC()
            .with("measures", String.join(",", measures))
            .with("self", true)
            .with("frequencies", 9)
            .with("order", 2)
            .with("window", 250);
    List<Figure> figures =
        core.measure(core.fit(core.with("samples", 500).simulate("chen-delayed").recording()))
            .figures();
    assertThat(figures).extracting(Figure::name).doesNotHaveDuplicates();
    assertThat(measures)
        .allMatch(
            measure ->
                figures.stream()
                    .anyMatch(
                        figure ->
                            figure
                                .name()
                                .equals(
                                    (measure.equals("power") ? "spectra-" : "heatmap-")
                                        + measure)));
    assertThat(figures)
        .allSatisfy(
            figure ->
                assertThat(figure.svg().replaceAll("base64,[^\"]*", ""))
                    .doesNotContain("NaN", "Infinity"));
    assertThat(Pictures.texts(named(figures, "spectra-power").svg()))
        .contains("its own")
        .anyMatch(text -> text.startsWith("from "));
  }
}
