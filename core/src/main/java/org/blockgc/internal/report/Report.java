package org.blockgc.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.blockgc.data.Figure;
import org.blockgc.data.Message;
import org.blockgc.data.Notice;
import org.blockgc.internal.cite.MethodsText;
import org.blockgc.internal.compare.ComparedLinks;
import org.blockgc.internal.compare.Epoch;
import org.blockgc.internal.figure.Changes;
import org.blockgc.internal.figure.Figures;
import org.blockgc.internal.figure.NodePlaces;
import org.blockgc.internal.figure.ShownLinks;
import org.blockgc.internal.figure.TimeScale;
import org.blockgc.internal.option.OptionName;
import org.blockgc.internal.report.explore.ChangeViews;
import org.blockgc.internal.report.explore.Explorer;
import org.blockgc.internal.report.explore.LinkViews;
import org.blockgc.internal.run.Job;
import org.blockgc.internal.run.Memo;
import org.blockgc.internal.significance.ZeroLag;
import org.jspecify.annotations.Nullable;

/** A recording's answer, figures and page. Its links are ranked once, when first needed. */
public final class Report {
  private final Findings findings;
  private final List<Epoch> epochs;
  private final Optional<ComparedLinks> comparison;
  private final Phrases phrases;
  private final Supplier<List<Changes>> changes = Memo.once(this::findChanges);
  private @Nullable List<ShownLinks> links;

  /** Of a recording without epochs. */
  public Report(Findings findings) {
    this(findings, List.of(), Optional.empty());
  }

  /** With epochs, their links and checks stand in for those of the findings. */
  public Report(Findings findings, List<Epoch> epochs, Optional<ComparedLinks> comparison) {
    this.findings = findings;
    this.epochs =
        epochs.isEmpty()
            ? List.of(
                new Epoch(
                    "", findings.prepared(), new int[0], findings.diagnostics(), findings.edges()))
            : epochs;
    this.comparison = comparison;
    phrases = new Phrases(findings.values());
  }

  /** Epoch by epoch, and in each measure by measure. */
  private synchronized List<ShownLinks> links(Job job) {
    if (links == null) {
      List<ShownLinks> ranked = new ArrayList<>();
      epochs.forEach(epoch -> ranked.addAll(ShownLinks.of(epoch.name(), epoch.edges(), job)));
      links = ranked;
    }
    return links;
  }

  private List<ShownLinks> links() {
    return links(Job.serial());
  }

  private List<ShownLinks> links(Epoch epoch) {
    return links().stream().filter(links -> links.epoch().equals(epoch.name())).toList();
  }

  /** As the answer tells them. */
  private List<ShownLinks> inOrder(Epoch epoch) {
    return Answer.inOrder(links(epoch), caution().isPresent());
  }

  private List<ShownLinks> inOrder() {
    return epochs.stream().flatMap(epoch -> inOrder(epoch).stream()).toList();
  }

  private List<ShownLinks> links(String measure) {
    return links().stream().filter(links -> links.measure().name().equals(measure)).toList();
  }

  private NodePlaces places(ShownLinks links) {
    return NodePlaces.of(links, Optional.of(findings.prepared()));
  }

  private List<Changes> changes() {
    return changes.get();
  }

  private List<Changes> findChanges() {
    return comparison
        .map(
            found ->
                Changes.of(found, measure -> links(measure).stream().findFirst().map(this::places)))
        .orElse(List.of());
  }

  private Optional<ChangeWords> changeWords() {
    return comparison
        .filter(found -> !changes().isEmpty())
        .map(found -> new ChangeWords(changes(), found));
  }

  /** Whether there are epochs, and links to tell in each. */
  private boolean byEpoch() {
    return comparison.isPresent() && !inOrder().isEmpty();
  }

  /** The sentence that must come before any other, where there is one. */
  private Optional<String> caution() {
    return epochs.stream()
            .allMatch(epoch -> epoch.edges().zeroLag().filter(ZeroLag::dominates).isPresent())
        ? Optional.of(Headline.withoutDirections(links().get(0).units()))
        : Optional.empty();
  }

  private Message afterCaution() {
    return Message.of(
        "Doubt any direction below. ",
        links().stream().anyMatch(links -> links.terms().zeroLag())
            ? "The same-frame links are the better guide to who is connected."
            : Message.of(OptionName.ZERO_LAG.with("on"), " lists the same-frame links."));
  }

  /** The answer and the significant links, as plain text. */
  public String summary() {
    return caution()
            .map(text -> Summary.wrapped(text + " " + OptionLabels.text(afterCaution())) + "\n")
            .orElse("")
        + changeWords().map(ChangeWords::summary).orElse("")
        + (!byEpoch()
            ? Summary.of(inOrder(), phrases)
            : epochs.stream()
                .map(epoch -> Summary.brief(inOrder(epoch)))
                .collect(Collectors.joining()));
  }

  /** Those of the differences and the links, the most telling first. */
  public List<Figure> figures(Job job) {
    List<Figure> ofLinks = Figures.ofLinks(links(job), Optional.of(findings.prepared()));
    return Stream.concat(Figures.ofChanges(changes()).stream(), ofLinks.stream()).toList();
  }

  public List<Figure> figures() {
    return figures(Job.serial());
  }

  public String html(List<Figure> figures) {
    return html(figures, Job.serial());
  }

  /** The whole page. */
  public String html(List<Figure> figures, Job job) {
    List<Message> warnings =
        Notice.ranked(findings.notices()).stream().map(Notice::message).distinct().toList();
    String name = findings.prepared().before().name();
    Page page =
        new Page(
            name.isEmpty() ? "BlockGC report" : "BlockGC report: " + name,
            Background.brief(findings));
    answer(page, warnings.size());
    if (!warnings.isEmpty()) {
      page.section("Warnings", Page.Tone.WARNING).list(warnings);
    }
    page.explorer(explorer(job));
    page.section("Figures");
    job.forEach(figures.size(), f -> figures.get(f).svg());
    figures.forEach(page::figure);
    job.check();
    changeWords().ifPresent(words -> words.tables(page));
    LinkTable.write(page, inOrder(), phrases);
    Drivers.write(page, epochs, links());
    job.check();
    MediationTable.write(page, epochs);
    Background.recording(page, findings, epochs);
    Background.diagnostics(page, epochs);
    Background.limits(page, findings);
    Methods.write(page, methods(), findings);
    return page.html();
  }

  public MethodsText methods() {
    return Methods.of(
        findings, links(epochs.get(0)), changeWords().map(ChangeWords::methods).orElse(""));
  }

  private void answer(Page page, int warnings) {
    page.section("Answer", Page.Tone.ANSWER, warnings);
    caution().ifPresent(text -> page.lead(text).paragraph(afterCaution()));
    Answer answer = new Answer(page, phrases);
    changeWords().ifPresent(words -> words.answer(page));
    if (!byEpoch()) {
      answer.whole(inOrder());
    } else {
      epochs.forEach(epoch -> answer.epoch(inOrder(epoch)));
    }
    Background.decisions(page, findings);
    answer.explain(links());
  }

  private Explorer explorer(Job job) {
    List<ShownLinks> ordered = inOrder();
    Explorer explorer =
        new Explorer(
            ordered.stream().mapToInt(links -> links.bands().size()).sum()
                + changes().stream().mapToInt(changes -> changes.slices().size()).sum());
    // The nodes come first, so that the differences find them with their traces.
    ordered.forEach(links -> explorer.nodes(places(links), links.nodes(), findings.prepared()));
    changes().forEach(changes -> ChangeViews.add(explorer, changes, links(changes.measure())));
    TimeScale times = TimeScale.of(findings.prepared());
    for (Epoch epoch : epochs) {
      for (ShownLinks links : inOrder(epoch)) {
        job.check();
        LinkViews.add(explorer, links, epoch, times, explorer.nodes(places(links)));
      }
    }
    return explorer;
  }
}
