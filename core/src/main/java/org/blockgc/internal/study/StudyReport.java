package org.blockgc.internal.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.blockgc.data.Figure;
import org.blockgc.data.Message;
import org.blockgc.data.Notice;
import org.blockgc.data.Table;
import org.blockgc.internal.cite.MethodsText;
import org.blockgc.internal.cite.Reference;
import org.blockgc.internal.compare.AnimalValues;
import org.blockgc.internal.compare.ComparedLinks;
import org.blockgc.internal.figure.Changes;
import org.blockgc.internal.figure.Figures;
import org.blockgc.internal.figure.NodePlaces;
import org.blockgc.internal.option.Words;
import org.blockgc.internal.report.ChangeWords;
import org.blockgc.internal.report.Page;
import org.blockgc.internal.report.Page.Row.Style;
import org.blockgc.internal.report.explore.ChangeViews;
import org.blockgc.internal.report.explore.Explorer;
import org.blockgc.internal.store.Product;
import org.blockgc.internal.study.Group.Row;

/** A study's answer, figures and page. */
public final class StudyReport {
  private static final int MOST_ROWS = 60;

  private final Group group;
  private final List<GroupLinks> measures;
  private final List<Changes> changes;
  private final Optional<ChangeWords> changeWords;
  private final Optional<AnimalValues> animals;
  private final Optional<MethodsText> ofRecordings;

  public StudyReport(
      Group group, Optional<StudyComparison> compared, Optional<MethodsText> ofRecordings) {
    this.group = group;
    this.ofRecordings = ofRecordings;
    animals = compared.map(StudyComparison::animals);
    Optional<ComparedLinks> comparison = compared.map(StudyComparison::comparison);
    measures = GroupLinks.of(group);
    changes = comparison.map(found -> Changes.of(found, this::nodePlaces)).orElse(List.of());
    changeWords =
        comparison
            .filter(found -> !changes.isEmpty())
            .map(found -> new ChangeWords(changes, found));
  }

  private Optional<NodePlaces> nodePlaces(String measure) {
    return measures.stream()
        .filter(links -> links.measure().equals(measure))
        .findFirst()
        .map(GroupLinks::nodePlaces);
  }

  /** What differs, if anything was compared, and the links that most recordings have. */
  public String summary() {
    return changeWords.map(ChangeWords::summary).orElse("")
        + StudyWords.summary(measures)
        + StudyWords.repetition(measures).map(text -> "\n\n" + text).orElse("");
  }

  /** The most telling first. */
  public List<Figure> figures() {
    return Stream.concat(
            Figures.ofChanges(changes).stream(),
            measures.stream().flatMap(links -> StudyFigures.of(links).stream()))
        .toList();
  }

  private Explorer explorer() {
    Explorer explorer =
        new Explorer(
            changes.stream().mapToInt(each -> each.slices().size()).sum()
                + measures.stream().mapToInt(each -> each.slices().size()).sum());
    changes.forEach(each -> ChangeViews.add(explorer, each, List.of()));
    measures.forEach(each -> GroupViews.add(explorer, each));
    return explorer;
  }

  public String html(Table recordings, List<Notice> notices, List<Figure> figures) {
    Page page =
        new Page(
            "Study of " + Words.count(group.recordings().size(), "recording"),
            "BlockGC " + Product.version());
    List<String> warnings = Notice.ranked(notices).stream().map(Notice::text).toList();
    page.section("Answer", Page.Tone.ANSWER, warnings.size());
    changeWords.ifPresent(words -> words.answer(page));
    if (changeWords.isPresent()) {
      page.heading("Over all the recordings");
    }
    for (StudyWords.Finding finding : StudyWords.findings(measures)) {
      page.leadOrParagraph(finding.headline()).list(finding.links());
      if (!finding.directions().isEmpty()) {
        page.paragraph(finding.directions());
      }
    }
    StudyWords.repetition(measures).ifPresent(page::paragraph);
    page.note(
        "Links are matched between recordings by the names of their blocks, so a name must mean the"
            + " same thing in each. A link says that its source helps to predict its target; a"
            + " driver that was not recorded can make one too.");
    if (!warnings.isEmpty()) {
      page.section("Warnings", Page.Tone.WARNING).list(warnings);
    }
    List<Message> notes =
        notices.stream().filter(notice -> !notice.warning()).map(Notice::message).toList();
    if (!notes.isEmpty()) {
      page.section("Notes").list(notes);
    }
    page.explorer(explorer());
    page.section("Figures");
    figures.forEach(page::figure);
    changeWords.ifPresent(words -> words.tables(page));
    page.section("Links");
    page.note(
        "One way only: the recordings in which the link is significant and its reverse is not, and"
            + " then the other way round. McNemar's test asks whether the two counts differ; q is"
            + " its p after correction.");
    measures.forEach(links -> links(page.heading(links.measure()), links.ranked()));
    recordings(page.section("Recordings"), recordings);
    methods(page.section("Methods"));
    return page.html();
  }

  private void methods(Page page) {
    page.note(
        ofRecordings.isPresent()
            ? "For a paper: what was done to each recording, with the range of any number that"
                + " differs, and then how they were brought together."
            : "For a paper. Each recording's own report describes its preparation, model and"
                + " test.");
    ofRecordings.ifPresent(text -> page.quote(text.paragraph()));
    page.quote(
        StudyWords.methods(group, Product.version())
            + changeWords
                .map(words -> StudyWords.animals(animals.orElseThrow()) + " " + words.methods())
                .orElse(""));
    Set<String> references = new TreeSet<>(List.of(Reference.FAES_2010.entry()));
    ofRecordings.ifPresent(text -> references.addAll(text.references()));
    page.heading("References").references(List.copyOf(references));
  }

  private static void links(Page page, List<Row> ranked) {
    List<String> headers =
        List.of(
            "Link",
            ranked.get(0).tally().hasExcess() ? "Mean excess" : "Mean",
            "SD",
            "Significant in",
            "Robust in",
            "One way only",
            "McNemar p",
            "q");
    page.filledTable(
        headers,
        Set.copyOf(headers.subList(1, headers.size())),
        ranked.stream().limit(MOST_ROWS).map(StudyReport::line).toList());
    if (ranked.size() > MOST_ROWS) {
      page.note(
          "These are the first "
              + MOST_ROWS
              + " of "
              + Words.count(ranked.size(), "link")
              + "; group.csv has them all.");
    }
  }

  private static Page.Row line(Row row) {
    LinkTally tally = row.tally();
    String of = " of " + tally.recordings();
    return new Page.Row(
        List.of(
            row.link().name(),
            number(tally.strength()),
            number(tally.strengthDeviation()),
            tally.tested() ? tally.significant() + of : "",
            tally.reversalTested() ? tally.robust() + of : "",
            row.direction().map(test -> test.forwardOnly() + " : " + test.reverseOnly()).orElse(""),
            row.direction().map(test -> number(test.p())).orElse(""),
            row.direction().map(test -> number(test.q())).orElse("")),
        !tally.usual() ? Style.PLAIN : tally.doubtful() ? Style.DOUBTFUL : Style.FOUND);
  }

  private static void recordings(Page page, Table table) {
    List<Page.Row> rows = new ArrayList<>();
    for (int r = 0; r < table.rows(); r++) {
      int row = r;
      boolean doubted = table.get(row, "failed_checks") != null || table.get(row, "error") != null;
      rows.add(
          new Page.Row(
              table.columns().stream().map(column -> table.text(row, column.name())).toList(),
              doubted ? Style.DOUBTFUL : Style.PLAIN));
    }
    page.filledTable(
        List.of("Recording", "Links", "Significant", "Robust", "Failed checks", "Left out because"),
        Set.of("Links", "Significant", "Robust"),
        rows);
    page.note("The counts are over all measures and bands.");
  }

  private static String number(double value) {
    return Double.isNaN(value) ? "" : Words.rounded(value, 2);
  }
}
