package org.blockgc.internal.diagnose;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blockgc.Analysis;
import org.blockgc.BlockGC;
import org.blockgc.Model;
import org.blockgc.Settings;
import org.blockgc.data.Message;
import org.blockgc.data.Notice;
import org.blockgc.data.Progress;
import org.blockgc.data.Recording;
import org.blockgc.data.Table;
import org.blockgc.internal.kernel.Dense;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DiagnosticsTest {
  private static Path reference(String file) throws URISyntaxException {
    return Path.of(DiagnosticsTest.class.getResource("/reference/" + file).toURI());
  }

  private static Recording referenceTraces() throws IOException, URISyntaxException {
    List<String> lines = Files.readAllLines(reference("fit.traces.csv"));
    double[][] rows =
        lines.stream()
            .skip(1)
            .map(line -> Arrays.stream(line.split(",")).mapToDouble(Double::parseDouble).toArray())
            .toArray(double[][]::new);
    return Recording.of(List.of(lines.get(0).split(",")), Dense.transpose(rows));
  }

  private static double expected(String field) throws IOException, URISyntaxException {
    Matcher matcher =
        Pattern.compile("\"" + field + "\": *([-+.\\de]+)")
            .matcher(Files.readString(reference("fit.expected.json")));
    assertThat(matcher.find()).isTrue();
    return Double.parseDouble(matcher.group(1));
  }

  private static List<Diagnostic> checks(Model model) {
    Table table = model.table("diagnostics");
    return IntStream.range(0, table.rows())
        .mapToObj(
            r ->
                new Diagnostic(
                    table.text(r, "check"),
                    table.text(r, "subject"),
                    table.number(r, "statistic"),
                    table.number(r, "p_value"),
                    table.flag(r, "passed"),
                    Message.of(table.text(r, "advice"))))
        .toList();
  }

  private static Diagnostic check(Model model, String name) {
    return checks(model).stream()
        .filter(each -> each.check().equals(name))
        .findFirst()
        .orElseThrow();
  }

  private static double[][] white(int channels, int samples) {
    Random random = new Random(1);
    return Stream.generate(
            () -> DoubleStream.generate(random::nextGaussian).limit(samples).toArray())
        .limit(channels)
        .toArray(double[][]::new);
  }

  private static Recording recording(double[][] traces) {
    return Recording.of(IntStream.range(0, traces.length).mapToObj(c -> "c" + c).toList(), traces);
  }

  @Test
  void matchesTheReference() throws IOException, URISyntaxException {
    Model model = new BlockGC().with("order", 3).fit(referenceTraces());
    assertThat(check(model, "whiteness").statistic())
        .isCloseTo(expected("statistic"), within(1e-9));
    assertThat(check(model, "whiteness").pValue()).isCloseTo(expected("p"), within(1e-9));
    assertThat(check(model, "stability").statistic())
        .isCloseTo(expected("spectralRadius"), within(1e-9));
    assertThat(check(model, "samples-per-coefficient").statistic())
        .isCloseTo(597 / 24.0, within(1e-9));
  }

  @Test
  void lagsDoNotCrossTrials() throws IOException, URISyntaxException {
    Recording traces = referenceTraces().withTrials(100, 200, 300);
    double[][] moved = new double[8][600];
    Arrays.setAll(
        moved,
        c -> IntStream.range(0, 600).mapToDouble(t -> traces.value(c, (t + 100) % 600)).toArray());
    BlockGC product = new BlockGC().with("order", 3);
    assertThat(
            check(product.fit(recording(moved).withTrials(200, 300, 100)), "whiteness").statistic())
        .isCloseTo(check(product.fit(traces), "whiteness").statistic(), within(1e-8));
  }

  @Test
  void unitsAndThreadsChangeNothing() throws IOException, URISyntaxException {
    Recording traces = referenceTraces().withTrials(300, 300);
    List<Diagnostic> plain = checks(new BlockGC().with("threads", 1).fit(traces));
    assertThat(checks(new BlockGC().with("threads", 3).fit(traces))).isEqualTo(plain);
    double[][] scaled = new double[8][];
    Arrays.setAll(
        scaled,
        c -> Arrays.stream(traces.trace(c)).map(x -> x * (c % 2 == 0 ? 1e-12 : 1e9)).toArray());
    assertThat(checks(new BlockGC().fit(recording(scaled).withTrials(300, 300))))
        .zipSatisfy(
            plain,
            (actual, wanted) ->
                assertThat(actual.statistic()).isCloseTo(wanted.statistic(), within(1e-6)));
  }

  @Test
  void aSlightDepartureInALongRecordingPasses() {
    double[][] traces = white(2, 40_000);
    Dense.addScaled(traces[1], 0.05, traces[0], 0, 40_000);
    Diagnostic independence =
        check(new BlockGC().with("order", 1).fit(recording(traces)), "independence");
    assertThat(independence.pValue()).isLessThan(1e-6);
    assertThat(independence.passed()).isTrue();
  }

  @Test
  void aWarningCarriesTheOptionsThatItsAdviceNames() {
    double[][] traces = white(4, 1500);
    Arrays.setAll(traces[1], t -> traces[1][t] + (t < 5 ? 0 : 0.5 * traces[1][t - 5]));
    Recording coloured = recording(traces);
    assertThat(new BlockGC().with("order", 1).fit(coloured).notices())
        .anySatisfy(
            notice ->
                assertThat(notice.message().options())
                    .containsExactly("order", "detrend", "downsample"));
    // ΔF/F takes out a running baseline, so that is not advised again.
    assertThat(new BlockGC().with("order", 1).with("dff", "on").fit(coloured).notices())
        .anySatisfy(
            notice ->
                assertThat(notice.message().options()).containsExactly("order", "downsample"));
  }

  @Test
  void aCheckOfAnotherReleaseHasNoQuestionAndTheUsualGravity() {
    Diagnostic later = new Diagnostic("later", "all", 1, 0, false, Message.of("Later."));
    Diagnostic grave = Diagnostic.judged(Check.FILTERING, "all", 1, false, Message.of("Grave."));
    Diagnostic minor = Diagnostic.judged(Check.ORDER, "all", 1, false, Message.of("Minor."));
    assertThat(later.question()).isEmpty();
    assertThat(grave.question()).contains("filter");
    assertThat(Diagnostic.warnings(List.of(minor, later, grave)))
        .extracting(Notice::text)
        .containsExactly("Grave.", "Later.", "Minor.");
  }

  @Test
  void oneColouredChannelIsFoundAmongMany() {
    double[][] traces = white(30, 1500);
    Arrays.setAll(traces[7], t -> traces[7][t] + (t < 5 ? 0 : 0.5 * traces[7][t - 5]));
    Diagnostic worst =
        check(new BlockGC().with("order", 1).fit(recording(traces)), "channel-whiteness");
    assertThat(worst.subject()).isEqualTo("c7");
    assertThat(worst.advice().text()).contains("--order above 1");
  }

  @Test
  void sharedNoiseIsToldApartByBlocks() {
    double[][] traces = white(3, 1000);
    Dense.addScaled(traces[1], 1, traces[0], 0, 1000);
    Model inside = new BlockGC().with("blocks", "A=c0,c1;B=c2").fit(recording(traces));
    assertThat(check(inside, "independence").passed()).isTrue();
    assertThat(check(inside, "independence-within-blocks").advice().text())
        .contains("c0 and c1", "--noise block");
    assertThat(check(new BlockGC().fit(recording(traces)), "independence").advice().text())
        .contains("--condition");
    assertThat(
            check(new BlockGC().with("condition", "c0").fit(recording(traces)), "independence")
                .passed())
        .isTrue();
  }

  @Test
  void aSharedSineIsNamedUnlessItIsConditionedOn() {
    double[][] traces = white(3, 2000);
    for (double[] trace : traces) {
      Arrays.setAll(trace, t -> trace[t] + Math.sin(2 * Math.PI * 0.25 * t));
    }
    Recording hum = recording(traces).withRate(200);
    assertThat(check(new BlockGC().fit(hum), "shared-rhythm").advice().text())
        .contains("c0, c1 and c2", "50 Hz");
    assertThat(check(new BlockGC().with("condition", "c2").fit(hum), "shared-rhythm").passed())
        .isTrue();
  }

  @Test
  void aRandomWalkIsNamedInAWarning() {
    double[][] traces = white(2, 2000);
    Arrays.parallelPrefix(traces[1], Double::sum);
    assertThat(new BlockGC().fit(recording(traces)).notices())
        .filteredOn(Notice::warning)
        .anySatisfy(
            notice ->
                assertThat(notice.text())
                    .contains("unstable", "dominates c1,", "--detrend", "--difference"));
  }

  @Test
  void copesWithRidgeFitsOfRedundantAndCrowdedChannels() {
    double[][] traces = white(4, 800);
    traces[3] = traces[2];
    Diagnostic whiteness =
        check(
            new BlockGC().with("ridge", 0.01).with("order", 1).fit(recording(traces)), "whiteness");
    assertThat(whiteness.pValue()).isBetween(0.01, 0.99);
    Model crowded = new BlockGC().with("ridge", 1).fit(recording(white(40, 30)));
    assertThat(checks(crowded)).allMatch(each -> Double.isFinite(each.statistic()));
    assertThat(check(crowded, "samples-per-coefficient").passed()).isFalse();
  }

  @Test
  void anUnstableWindowIsLocated() {
    double[][] traces = white(2, 600);
    Arrays.setAll(
        traces[0], t -> traces[0][t] + (t > 400 && t < 500 ? 1.06 * traces[0][t - 1] : 0));
    Model model =
        new BlockGC().with("order", 1).with("window", 100).with("step", 100).fit(recording(traces));
    assertThat(checks(model))
        .filteredOn(each -> each.subject().equals("windows"))
        .singleElement()
        .satisfies(
            each -> assertThat(each.advice().text()).contains("1 of 6 windows", "401 to 500"));
  }

  @ParameterizedTest
  @CsvSource({"6,1", "4,20", "2,100", "3,60"})
  void copesWithTinyRecordingsAndTrials(int samples, int trials) {
    Recording tiny =
        new BlockGC()
            .with("samples", samples)
            .with("trials", trials)
            .simulate("hu-example1")
            .recording();
    assertThat(checks(new BlockGC().fit(tiny)))
        .isNotEmpty()
        .allMatch(each -> Double.isFinite(each.statistic()));
  }

  @Test
  void noiseInsideBlocksIsNoWarningOnceTheOptionsAllowForIt() {
    double[][] traces = white(3, 300);
    Dense.addScaled(traces[1], 1, traces[0], 0, 300);
    List<Notice> told = new ArrayList<>();
    Progress listener =
        new Progress() {
          @Override
          public void notice(Notice notice) {
            told.add(notice);
          }
        };
    BlockGC plain =
        new BlockGC(Settings.defaults(), listener)
            .with("blocks", "A=c0,c1;B=c2")
            .with("null", "none");
    for (BlockGC safe : List.of(plain.with("noise", "block"), plain.with("measures", "gc"))) {
      Analysis analysis = safe.analyze(recording(traces));
      assertThat(told).isNotEmpty().noneMatch(Notice::warning);
      assertThat(analysis.notices()).noneMatch(Notice::warning);
      Table checks = analysis.table("diagnostics");
      assertThat(IntStream.range(0, checks.rows())).allMatch(row -> checks.flag(row, "passed"));
      assertThat(new BlockGC().measure(Model.fromJson(analysis.model().json())).notices())
          .anyMatch(notice -> notice.text().contains("--noise block"));
    }
  }

  @Test
  void adviceFitsTheOptionsThatWereGiven() {
    double[][] traces = white(3, 1500);
    Arrays.setAll(traces[2], t -> traces[2][t] + (t < 5 ? 0 : 0.5 * traces[2][t - 5]));
    Dense.addScaled(traces[1], 1, traces[0], 0, 1500);
    BlockGC product = new BlockGC().with("order", 1).with("detrend", "baseline");
    Model model = product.fit(recording(traces));
    assertThat(check(model, "channel-whiteness").advice().text())
        .contains("--order")
        .doesNotContain("--detrend");
    assertThat(check(model, "independence").advice().text()).startsWith("Channels fluctuate");
    assertThat(checks(product.with("deconvolve", "on").fit(recording(traces))))
        .extracting(Diagnostic::check)
        .contains("stability")
        .doesNotContain("normality");
  }

  @Test
  void ridgeFitsAreNotToldToTrustRobustLinksThatTheyLack() {
    double[][] traces = white(2, 500);
    Dense.addScaled(traces[1], 1, traces[0], 0, 500);
    assertThat(check(new BlockGC().fit(recording(traces)), "shared-noise").advice().text())
        .contains("robust");
    Model ridge = new BlockGC().with("ridge", 0.01).fit(recording(traces));
    assertThat(check(ridge, "shared-noise").advice().text())
        .contains("false")
        .doesNotContain("robust");
  }
}
