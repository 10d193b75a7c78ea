package org.blockgc.internal.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.blockgc.internal.figure.Dictated.BDC;
import static org.blockgc.internal.figure.Dictated.BPDC;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.blockgc.Analysis;
import org.blockgc.BlockGC;
import org.blockgc.Options;
import org.blockgc.data.Figure;
import org.blockgc.data.Message;
import org.blockgc.data.Notice;
import org.blockgc.data.Progress;
import org.blockgc.data.Recording;
import org.blockgc.internal.diagnose.Diagnostic;
import org.blockgc.internal.figure.Dictated;
import org.blockgc.internal.figure.Figures;
import org.blockgc.internal.figure.Verdict;
import org.blockgc.internal.measure.Measures;
import org.blockgc.internal.option.OptionName;
import org.blockgc.internal.option.Values;
import org.blockgc.internal.run.Job;
import org.blockgc.internal.significance.TestedLinks;
import org.blockgc.options.Step;
import org.junit.jupiter.api.Test;

class ReportTest {
  private static Dictated chain() {
    return Dictated.of("A", "B", "C")
        .rate(4)
        .measure(BDC)
        .link(0, 1, 0.5, Verdict.SIGNIFICANT)
        .link(0, 2, 0.1, Verdict.SIGNIFICANT)
        .measure(BPDC)
        .link(0, 1, 0.5, Verdict.ROBUST)
        .link(1, 2, 0.2, Verdict.ROBUST)
        .link(2, 0, 0.9, Verdict.NOT_ROBUST);
  }

  private static Findings findings(Dictated result, TestedLinks edges, Notice... notices) {
    return new Findings(
        result.prepared(),
        List.of(
            new Diagnostic("whiteness", "all", 12, 0.001, false, Message.of("Raise the order."))),
        edges,
        Values.DEFAULTS,
        List.of(notices));
  }

  private static String html(Dictated result, Notice... notices) {
    return withoutScripts(new Report(findings(result, result.edges(), notices)).html(List.of()));
  }

  /** What a reader sees whose browser runs no script, up to the glossary. */
  private static String withoutScripts(String html) {
    return unlinked(html.substring(0, html.indexOf("<section id=\"glossary\"")));
  }

  static String unlinked(String html) {
    return html.replaceAll("<a class=\"term\"[^>]*>([^<]*)</a>", "$1");
  }

  private static String summary(Dictated result) {
    return new Report(findings(result, result.edges())).summary();
  }

  private static String methods(BlockGC core, String system) {
    String html = core.analyze(core.simulate(system).recording()).report();
    return withoutScripts(html.substring(html.indexOf("<section id=\"methods\"")));
  }

  @Test
  void itStartsWithTheRobustDirectLinksAndKeepsTheSectionsInOrder() {
    assertThat(html(chain(), new Notice(false, "Dropped a cell."), new Notice(true, "It drifts.")))
        .containsSubsequence(
            "<p class=\"lead\">A drives B. B drives C.</p>",
            "Read the warning below",
            "A → B: bPDC 0.15, where chance reaches 0.02 (excess 0.15; q = 0.004); highest (0.5) at"
                + " 0.5 Hz.",
            "Significant, but not robust:</strong> C → A.",
            "A → C: bDC 0.031",
            "It fits the route A → B → C.",
            "<h2>Warnings",
            "It drifts.",
            "<h2>Figures",
            "<h2>Links",
            "<h2>Recording",
            "Dropped a cell.",
            "<h2>Diagnostics",
            "failed",
            "<h2>What this cannot tell",
            "(here 250 ms)",
            "<h2>Methods");
  }

  @Test
  void theSummaryListsTheSignificantLinksInColumns() {
    assertThat(summary(chain()))
        .startsWith(
            """
            Direct links (bpdc): A drives B. B drives C.
            Of the 6 directed pairs tested, 3 are significant, and 2 are also robust.
              source  target  value   threshold  excess  peak (Hz)  q      robust
              A       B       0.154   0.02       0.154   0.5        0.004  yes
              B       C       0.0616  0.02       0.0616  0.5        0.004  yes
              C       A       0.277   0.02       0.277   0.5        0.004  no
            """);
  }

  @Test
  void itSaysWhenNothingIsFoundRobustOrTested() {
    Dictated none = Dictated.of("A", "B").measure(BPDC);
    assertThat(html(none))
        .contains("<p class=\"lead\">No direct link was found.</p>")
        .doesNotContain("<h2>Warnings", "called robust");
    assertThat(summary(none)).contains("No direct link was found.", "none is significant");
    assertThat(summary(Dictated.of("A", "B").measure(BPDC).link(0, 1, 0.4, Verdict.NOT_ROBUST)))
        .contains("No robust direct link was found.")
        .doesNotContain("drives");
    Findings untested = findings(chain(), TestedLinks.untested(chain().edges().spectra()));
    assertThat(new Report(untested).summary())
        .contains("Nothing was tested")
        .doesNotContain("drives", "significant");
    assertThat(new Report(untested).html(List.of()))
        .contains("Nothing was tested", "No test of significance was made.")
        .doesNotContain("Benjamini", "random seed");
  }

  @Test
  void aRobustTotalLinkIsNotPutDownToADoubtfulDirectOne() {
    Dictated result =
        Dictated.of("A", "B", "C")
            .measure(BPDC)
            .link(0, 1, 0.5, Verdict.ROBUST)
            .link(1, 2, 0.2, Verdict.ROBUST)
            .link(0, 2, 0.1, Verdict.NOT_ROBUST)
            .measure(BDC)
            .link(0, 2, 0.1, Verdict.ROBUST);
    assertThat(html(result)).contains("It fits the route A → B → C.");
  }

  @Test
  void linksAreRankedByTheirExcess() {
    Dictated result =
        Dictated.of("A", "B", "C")
            .measure(BPDC)
            .link(0, 1, 0.9, Verdict.ROBUST)
            .bias(0, 1, 0.25)
            .link(1, 2, 0.3, Verdict.ROBUST);
    assertThat(html(result))
        .containsSubsequence(
            "B → C: bPDC 0.092",
            "A → B: bPDC 0.28",
            "(excess 0.027;",
            "<h2>Who drives",
            "<td>B</td>",
            "<td>A</td>",
            "<td>C</td>");
  }

  @Test
  void sameFrameLinksHaveNoDirectionAndLeadOnlyWhenTheyDominate() {
    assertThat(html(chain().sameFrame(0, 2, 0.3, false)))
        .contains(
            "<p class=\"lead\">A drives B.",
            "A fires with C.",
            "It has no direction",
            "shared light");
    Dictated bursting = chain().sameFrame(0, 2, 0.3, true);
    assertThat(html(bursting))
        .containsSubsequence(
            "<p class=\"lead\">Directions cannot be told at this rate (4 Hz)",
            "A fires with C.",
            "A drives B.")
        .containsOnlyOnce("class=\"lead\"");
    assertThat(summary(bursting))
        .startsWith("Directions cannot be told at this rate")
        .contains("has no direction, and shared light can make one");
  }

  @Test
  void theGravestWarningComesFirst() {
    assertThat(html(chain(), Notice.minor("A trifle."), Notice.grave("A disaster.")))
        .containsSubsequence("Read the 2 warnings below", "A disaster.", "A trifle.");
  }

  @Test
  void foundGroupsAreDrawnAndSayHowMuchOfThemWasKept() {
    Random random = new Random(2);
    double[][] traces = new double[13][500];
    for (int t = 0; t < 500; t++) {
      double[] shared = {random.nextGaussian(), random.nextGaussian(), 0};
      for (int c = 0; c < traces.length; c++) {
        traces[c][t] = 2 * shared[c == 12 ? 2 : c % 2] + random.nextGaussian();
      }
    }
    Analysis analysis =
        new BlockGC()
            .with("blocks", "auto")
            .with("components", 1)
            .with("order", 1)
            .with("null", "wald")
            .with("measures", "bpdc")
            .analyze(Recording.of(IntStream.range(0, 13).mapToObj(c -> "c" + c).toList(), traces));
    assertThat(withoutScripts(analysis.report()))
        .contains(
            "12 channels in 2 blocks",
            "Found 2 groups",
            "<figure id=\"groups\">",
            ">G1 (6)<",
            ">no group (1)<",
            "<td>1 component</td>")
        .containsPattern("which keep 8\\d%( to 8\\d%)? of the variance");
  }

  @Test
  void aPageOf139CellsStaysUnderFiveMegabytes() {
    Report report = Dictated.crowd(139).placed().sameFrame(0, 1, 0.3, false).report();
    assertThat(report.html(report.figures()).getBytes(StandardCharsets.UTF_8))
        .hasSizeLessThan(5_000_000);
  }

  @Test
  void itSaysWhenAndInWhichBand() {
    Dictated switched =
        Dictated.of("A", "B")
            .rate(10)
            .twoBands()
            .windows(8)
            .measure(BPDC)
            .link(0, 1, 0.5, Verdict.ROBUST, 5);
    assertThat(html(switched))
        .contains(
            "A → B, in slow (0–2.5 Hz)",
            "significant in 3 of 8 windows, the first at 6 s and the last at 8 s",
            "8 windows of 21 samples, 10 samples apart");
  }

  @Test
  void thousandsOfLinksAreCountedNotListed() {
    Dictated result = Dictated.ofCells(60).measure(BPDC);
    for (int pair = 0; pair < 60 * 30; pair++) {
      result.link(pair / 60, pair % 60, 0.3, Verdict.ROBUST);
    }
    assertThat(summary(result))
        .contains("1,770 robust direct links involve all 60 channels.", "and 1,750 more")
        .hasLineCount(24);
    assertThat(html(result))
        .contains("The 300 surest and strongest of 1,770 significant links.")
        .hasSizeLessThan(120_000);
  }

  @Test
  void manyLinksAreToldByTheirBusiestSourceAndTheirGroups() {
    Dictated result = Dictated.ofCells(14).measure(BPDC).link(0, 13, 0.3, Verdict.NOT_ROBUST);
    for (int target = 1; target < 13; target++) {
      result.link(target < 8 ? 0 : 13, target, 0.3, Verdict.ROBUST);
    }
    assertThat(html(result))
        .contains(
            "12 robust direct links involve all 14 channels. cell1 has the most targets: 7.",
            "2 separate groups: cell1, cell2,",
            "cell8; cell9, cell10,");
  }

  @Test
  void itNeedsNoOtherFileAndKeepsNamesAsText() {
    Dictated result =
        Dictated.of("<b>", "a,\"b\"", "</svg><script>%s")
            .measure(BPDC)
            .link(0, 1, 0.5, Verdict.ROBUST)
            .link(2, 0, 0.5, Verdict.ROBUST);
    List<Figure> figures = Figures.ofEdges(result.edges());
    String html =
        new Report(findings(result, result.edges(), new Notice(true, "<b> drifts"))).html(figures);
    assertThat(html.split("<script", -1)).as("the data, D3 and ours").hasSize(1 + 3);
    assertThat(withoutScripts(html))
        .contains("&lt;b&gt; drives a,&quot;b&quot;.")
        .doesNotContain("<b>", "<script", "<link", "src=", "url(")
        .doesNotContainPattern("href=\"(?!#|data:)");
    assertThat(figures).allSatisfy(figure -> assertThat(html).contains(figure.svg()));
  }

  @Test
  void theMethodsFollowTheDefaults() {
    assertThat(methods(new BlockGC().with("surrogates", 59).with("samples", 400), "faes2010a"))
        .contains(
            "BlockGC " + BlockGC.version(),
            "Akaike information criterion",
            "(bPDC; Faes and Nollo, 2013)",
            "taken as diagonal",
            "wild bootstrap",
            "cuts every path",
            "time-reversed recording (Winkler et al., 2016)",
            "59 surrogates",
            "false discovery rate was controlled at 0.05",
            "seed was 0",
            "<li>Benjamini Y")
        .doesNotContain("prepared as follows", "<li>Holm", "<li>Friedrich", "Besag");
  }

  @Test
  void theMethodsFollowTheOptions() {
    BlockGC core =
        new BlockGC()
            .with("preset", "calcium")
            .with("samples", 800)
            .with("order", 2)
            .with("measures", "bpdc")
            .with("noise", "block")
            .with("bands", "slow=0-1")
            .with("null", "cft")
            .with("surrogates", 19)
            .with("pairs", "A>B")
            .with("correction", "holm")
            .with("alpha", 0.1)
            .with("seed", 7);
    assertThat(methods(core, "calcium"))
        .contains(
            "OASIS (Friedrich et al., 2017)",
            "of order 2",
            "block-diagonal",
            "(A&gt;B)",
            "the band slow (0–1 Hz)",
            "(CFTd; Faes et al., 2010)",
            "controlled at 0.1 by Holm",
            "seed was 7",
            "<li>Holm S")
        .doesNotContain("Akaike", "Benjamini", "wild");
  }

  @Test
  void everyMeasureHasAReference() {
    assertThat(Options.named("measures").choices())
        .isNotEmpty()
        .allSatisfy(
            measure ->
                assertThat(Measures.named(measure).description().references())
                    .as(measure)
                    .isNotEmpty());
  }

  @Test
  void anOptionIsGivenByItsFlagAndItsField() {
    Message advice = Message.of("Give --b to ", OptionName.ORDER.with("<1>"), ".");
    assertThat(html(chain(), new Notice(true, advice)))
        .contains(
            "<li>Give --b to <kbd>--order &lt;1&gt;</kbd><span class=\"field\"> ["
                + Options.named("order").label()
                + "]</span>.</li>");
  }

  @Test
  void everyOptionOfAnAnalysisHasItsLabel() {
    assertThat(Options.of(Step.READ, Step.PREPARE, Step.FIT, Step.MEASURE, Step.TEST))
        .isNotEmpty()
        .allSatisfy(
            option ->
                assertThat(OptionLabels.label(new Message.Mention(option.name(), "")))
                    .contains(option.label()));
  }

  @Test
  void withoutAnyDirectLinkNoRouteIsSought() {
    assertThat(
            html(
                Dictated.of("A", "B", "C")
                    .measure(BPDC)
                    .measure(BDC)
                    .link(0, 2, 0.1, Verdict.ROBUST)))
        .contains("their routes are not known", "A → C: bDC")
        .doesNotContain("No chain");
  }

  @Test
  void rankingAndWritingNoticeACancel() {
    Job cancelled =
        new Job(
            new Progress() {
              @Override
              public void report(String step, double fraction) {}

              @Override
              public boolean cancelled() {
                return true;
              }
            },
            1);
    Report report = chain().report();
    assertThatThrownBy(() -> report.figures(cancelled)).isInstanceOf(CancellationException.class);
    assertThat(report.summary()).contains("A drives B.");
    assertThatThrownBy(() -> report.html(List.of(), cancelled))
        .isInstanceOf(CancellationException.class);
  }
}
