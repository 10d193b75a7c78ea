package org.blockgc.internal.report.explore;

import static org.assertj.core.api.Assertions.assertThat;
import static org.blockgc.internal.figure.Dictated.BDC;
import static org.blockgc.internal.figure.Dictated.BPDC;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.blockgc.internal.figure.Dictated;
import org.blockgc.internal.figure.Pictures;
import org.blockgc.internal.figure.Verdict;
import org.blockgc.internal.report.Experiments;
import org.blockgc.internal.report.Report;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** Uses reports as a reader would. It runs when {@code -Dblockgc.chromium} names the program. */
@EnabledIfSystemProperty(named = "blockgc.chromium", matches = ".+")
class BrowserTest {
  private static final String ROWS = "#explorer tbody tr";
  private static final String DETAILS = ".details h3";

  @TempDir static Path folder;
  private static Chromium browser;

  @BeforeAll
  static void start() throws IOException, InterruptedException {
    browser = new Chromium(System.getProperty("blockgc.chromium"), folder);
  }

  @AfterAll
  static void stop() {
    browser.close();
  }

  @AfterEach
  void nothingWentWrongOrToTheNetwork() {
    assertThat(browser.faults()).isEmpty();
  }

  private static Dictated chain() {
    return Dictated.of("A", "B", "C", "D")
        .rate(4)
        .measure(BPDC)
        .link(0, 1, 0.5, Verdict.ROBUST)
        .link(1, 2, 0.2, Verdict.ROBUST)
        .link(3, 0, 0.9, Verdict.NOT_ROBUST)
        .measure(BDC)
        .link(0, 2, 0.1, Verdict.ROBUST);
  }

  private static void open(String html) throws IOException {
    browser.open(Files.writeString(Files.createTempFile(folder, "report", ".html"), html));
  }

  private static void open(Dictated result) throws IOException {
    Report report = result.report();
    open(report.html(report.figures()));
  }

  /** The names of the links that are drawn, the surest first. */
  private static List<String> drawn() {
    List<String> names = new ArrayList<>(browser.texts(".links title"));
    Collections.reverse(names);
    return names.stream().map(words -> words.substring(0, words.lastIndexOf(": "))).toList();
  }

  private static List<String> listed() {
    return browser.each(ROWS, "e.cells[0].textContent + e.cells[1].textContent");
  }

  @Test
  void aNodeShowsOnlyItsLinksAndALinkItsSpectrumAndTraces() throws IOException {
    open(chain());
    assertThat(drawn()).containsExactly("A → B", "B → C", "D → A");
    browser.click(".nodes [aria-label=C]");
    assertThat(drawn()).containsExactly("B → C");
    assertThat(listed()).containsExactly("BC");
    browser.click(".links .line");
    assertThat(browser.texts(DETAILS)).containsExactly("B → C: robust");
    assertThat(browser.texts(".facts span"))
        .contains("Excess 0.0616", "Threshold 0.02", "Peak (Hz) 0.5", "q 0.004");
    assertThat(browser.texts(".spectrum text"))
        .contains("threshold, uncorrected", "Frequency (Hz)", "0.2");
    assertThat(browser.texts(".traces text")).contains("B", "C", "Time (s)");
  }

  @Test
  void theMenusSwitchMeasureBandAndVerdict() throws IOException {
    open(chain().twoBands().sameFrame(2, 3, 0.3, false));
    browser.choose("Show", "robust");
    assertThat(drawn()).containsExactly("A → B", "B → C");
    browser.choose("Show", "all pairs");
    assertThat(drawn()).hasSize(12);
    browser.choose("Show", "significant");
    browser.choose("Measure", "Total links (bDC)");
    assertThat(drawn()).containsExactly("A → C");
    browser.choose("Band", "fast");
    assertThat(drawn()).isEmpty();
    browser.choose("Measure", "Same-frame links (zero-lag)");
    browser.choose("Place", "linked ones together");
    assertThat(drawn()).containsExactly("C – D");
    assertThat(browser.each(".links .head", "e.hasAttribute('d')")).containsExactly("false");
    assertThat(browser.texts(".details").get(0)).contains("no direction", "shared light");
  }

  @Test
  void itOpensOnAMeasureThatHasLinks() throws IOException {
    open(Dictated.of("A", "B", "C").measure(BPDC).measure(BDC).link(0, 2, 0.1, Verdict.ROBUST));
    assertThat(drawn()).containsExactly("A → C");
  }

  @Test
  void aTermLeadsToItsEntry() throws IOException {
    open(chain());
    browser.click("#answer a[href='#term-robust']");
    assertThat(browser.texts(":target dt")).containsExactly("Robust");
  }

  @Test
  void theTableSortsAndSearches() throws IOException {
    open(chain());
    browser.click("#explorer th:nth-child(3) button");
    assertThat(listed()).containsExactly("DA", "AB", "BC");
    browser.click("#explorer th:nth-child(3) button");
    assertThat(listed()).containsExactly("BC", "AB", "DA");
    browser.type("input[type=search]", "a");
    assertThat(listed()).containsExactly("AB", "DA");
    browser.type("input[type=search]", " > b");
    assertThat(listed()).containsExactly("AB");
  }

  @Test
  void theKeyboardReachesNodesLinksAndWindows() throws IOException {
    open(
        Dictated.of("A", "B", "C")
            .windows(4)
            .measure(BPDC)
            .link(0, 1, 0.5, Verdict.ROBUST)
            .link(1, 2, 0.2, Verdict.ROBUST, 1));
    assertThat(drawn()).containsExactly("A → B");
    browser.focus("input.window");
    browser.press("ArrowRight");
    assertThat(drawn()).containsExactly("A → B", "B → C");
    browser.press("Tab", "Enter");
    assertThat(browser.texts(DETAILS)).containsExactly("B → C: robust");
    assertThat(browser.texts(".course circle")).hasSize(4);
    browser.press("Tab", "ArrowRight", "ArrowRight", "Enter");
    assertThat(browser.texts(DETAILS)).containsExactly("C");
    assertThat(drawn()).containsExactly("B → C");
    browser.press("Escape");
    browser.focus("#explorer th:last-child button");
    browser.press("Tab", "ArrowDown", "Enter");
    assertThat(browser.texts(DETAILS)).containsExactly("B → C: robust");
  }

  private static List<String> saved(String button, String file)
      throws IOException, InterruptedException {
    browser.click(button);
    assertThat(Chromium.soon(() -> Files.exists(folder.resolve(file)))).as(file).isTrue();
    return Pictures.texts(Files.readString(folder.resolve(file)));
  }

  @Test
  void figuresAreSavedAsSvg() throws IOException, InterruptedException {
    open(chain().placed());
    assertThat(browser.shows("#explorer image")).isTrue();
    assertThat(saved("#heatmap-bpdc .save", "heatmap-bpdc.svg")).contains("Source (from)");
    assertThat(saved(".network .save", "network-Direct-links-bPDC.svg")).contains("A", "robust");
    browser.click(ROWS);
    assertThat(saved(".spectrum .save", "spectrum-A-B.svg")).contains("By frequency: A → B");
  }

  @Test
  void namesStayText() throws IOException {
    String[] names = {
      "</script><script>window.ran = 1</script>",
      "<img src=x onerror=\"window.ran = 1\">",
      "<!--<script>\\ '${1}",
      "__proto__"
    };
    open(
        Dictated.of(names)
            .placed()
            .measure(BPDC)
            .link(0, 1, 0.5, Verdict.ROBUST)
            .link(2, 3, 0.2, Verdict.ROBUST));
    assertThat(browser.texts(".nodes title")).containsExactly(names);
    browser.choose("Links of", names[1]);
    browser.type("input[type=search]", "<img");
    browser.click(ROWS);
    assertThat(browser.texts(DETAILS)).containsExactly(names[0] + " → " + names[1] + ": robust");
    assertThat(browser.texts("img")).isEmpty();
    assertThat(browser.evaluate("document.scripts.length + ' ' + window.ran"))
        .isEqualTo("3 undefined");
  }

  @Test
  void inPrintAndWithoutScriptsTheTablesTakeTheExplorersPlace() throws IOException {
    open(chain());
    assertThat(List.of("#explore", "#links", "figure .save"))
        .map(browser::shows)
        .containsExactly(true, false, true);
    List<String> parts = List.of("#explore", "#links table", "figure svg", ".save");
    try {
      browser.call("Emulation.setEmulatedMedia", Map.of("media", "print"));
      assertThat(parts).map(browser::shows).containsExactly(false, true, true, false);
      browser.call("Emulation.setEmulatedMedia", Map.of("media", ""));
      browser.call("Emulation.setScriptExecutionDisabled", Map.of("value", true));
      open(chain());
      assertThat(parts).map(browser::shows).containsExactly(false, true, true, false);
    } finally {
      browser.call("Emulation.setEmulatedMedia", Map.of("media", ""));
      browser.call("Emulation.setScriptExecutionDisabled", Map.of("value", false));
    }
  }

  @Test
  void epochsOpenOnTheirDifference() throws IOException {
    open(Experiments.epochs().report());
    assertThat(drawn()).containsExactly("x → y");
    browser.click(ROWS);
    assertThat(browser.texts(DETAILS)).containsExactly("x → y: stronger");
    assertThat(browser.texts(".spectrum text")).contains("before", "after");
    browser.choose("Network", "before");
    assertThat(drawn()).isEmpty();
    browser.choose("Network", "after");
    assertThat(browser.texts(DETAILS)).containsExactly("x → y: robust");
  }

  @Test
  void aStudyHasAPointForEachAnimal() throws IOException {
    open(Experiments.study().report());
    browser.click(ROWS);
    assertThat(browser.texts(DETAILS)).containsExactly("x → y: stronger");
    assertThat(browser.texts(".points circle")).hasSize(12).contains("m0: 0.1", "m11: 0.41");
    browser.choose("Network", "all recordings");
    assertThat(browser.texts(".points circle")).hasSize(12).contains("r11: 0.41");
  }

  @Test
  void aLargeNetworkSaysWhatItLeavesOut() throws IOException {
    open(Dictated.crowd(139));
    assertThat(drawn()).hasSize(500);
    assertThat(browser.texts(".status").get(0))
        .contains("500 surest and strongest are drawn", "edges.csv has all 19,182");
    browser.choose("Links of", "cell139");
    assertThat(drawn()).hasSizeGreaterThan(40).allMatch(name -> name.contains("cell139"));
  }
}
