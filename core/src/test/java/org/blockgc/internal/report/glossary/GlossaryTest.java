package org.blockgc.internal.report.glossary;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.blockgc.internal.figure.Dictated;
import org.blockgc.internal.figure.Terms;
import org.blockgc.internal.measure.Measures;
import org.blockgc.internal.report.Experiments;
import org.blockgc.internal.report.Report;
import org.junit.jupiter.api.Test;

class GlossaryTest {
  private static List<String> all(String pattern, String html) {
    return Pattern.compile(pattern).matcher(html).results().map(found -> found.group(1)).toList();
  }

  @Test
  void everyLinkedTermHasTheWordsOfTheManual() throws IOException {
    String manual = Files.readString(Path.of("..", "docs", "glossary.md")).replaceAll("\\s+", " ");
    assertThat(TermLinks.TERMS)
        .map(Glossary::named)
        .allSatisfy(
            entry -> assertThat(manual).contains("## " + entry.term() + " " + entry.markdown()));
  }

  @Test
  void everyKindOfLinkIsExplained() {
    assertThat(Measures.names())
        .map(name -> Terms.named(name).kind())
        .isNotEmpty()
        .allSatisfy(kind -> assertThat(Glossary.explain(kind)).startsWithIgnoringCase(kind + ": "));
  }

  @Test
  void aPageCarriesExactlyTheEntriesThatItLinksTo() {
    Report recording = Dictated.crowd(12).sameFrame(0, 1, 0.3, false).report();
    assertThat(
            List.of(
                recording.html(recording.figures()),
                Experiments.epochs().report(),
                Experiments.study().report()))
        .allSatisfy(
            html ->
                assertThat(all("id=\"(term-[^\"]*)", html))
                    .contains("term-direct-link", "term-q-value")
                    .doesNotHaveDuplicates()
                    .hasSameElementsAs(all("href=\"#(term-[^\"]*)", html)));
  }

  @Test
  void aTermIsLinkedWholeAndOnceInEachSection() {
    TermLinks links = new TermLinks();
    String text = "Direct couplings (q < 1) of block_1, Q and an indirect link; a direct coupling.";
    String html = links.prose(text);
    assertThat(all(">([^<]*)</a>", html)).containsExactly("Direct couplings", "q");
    assertThat(html.replaceAll("<[^>]*>", "")).isEqualTo(text.replace("<", "&lt;"));
    assertThat(links.prose(text)).doesNotContain("<a");
    links.startSection();
    assertThat(links.prose(text)).isEqualTo(html);
  }

  @Test
  void aHeaderIsLinkedWhateverItsUnit() {
    TermLinks links = new TermLinks();
    assertThat(links.header("Peak (Hz)").orElseThrow()).contains("#term-peak", ">Peak (Hz)</a>");
    assertThat(links.header("Verdict")).isEmpty();
  }
}
