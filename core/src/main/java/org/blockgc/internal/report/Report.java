package org.blockgc.internal.report;

import java.util.List;
import org.blockgc.data.Figure;
import org.blockgc.data.Notice;
import org.blockgc.internal.figure.Links;

/** The way into the report. */
public final class Report {
  private Report() {}

  /** The answer and the significant links, as plain text. */
  public static String summary(Findings findings) {
    return Summary.of(Links.of(findings.edges()), new Phrases(findings.values()));
  }

  public static String html(Findings findings, List<Figure> figures) {
    List<Links> measures = Links.of(findings.edges());
    Phrases phrases = new Phrases(findings.values());
    List<String> warnings =
        findings.notices().stream().filter(Notice::warning).map(Notice::text).distinct().toList();
    String name = findings.prepared().before().name();
    Page page =
        new Page(
            name.isEmpty() ? "BlockGC report" : "BlockGC report: " + name,
            Background.brief(findings));

    page.section("Answer", Page.Tone.ANSWER);
    Answer.write(page, measures, phrases, warnings.size());
    if (!warnings.isEmpty()) {
      page.section("Warnings", Page.Tone.WARNING).list(warnings);
    }
    page.section("Figures");
    figures.forEach(page::figure);
    LinkTable.write(page, measures, phrases);
    Background.recording(page, findings);
    Background.diagnostics(page, findings.diagnostics());
    Background.limits(page, findings);
    Methods.write(page, findings, measures);
    return page.html();
  }
}
