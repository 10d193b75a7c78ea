package org.blockgc.internal.report;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.blockgc.internal.figure.ShownLink;
import org.blockgc.internal.figure.ShownLinks;
import org.blockgc.internal.option.Words;
import org.blockgc.internal.significance.TestedLink;

/** The report's tables of links, one a measure. */
final class LinkTable {
  /** Up to this many links, those that are not significant are listed too. */
  private static final int FEW = 30;

  /** The rows that all the measures share. */
  private static final int MOST_ROWS = 300;

  private final List<String> headers = new ArrayList<>();
  private final Set<String> numeric = new HashSet<>();
  private final List<Function<ShownLink, String>> cells = new ArrayList<>();

  private LinkTable() {}

  static void write(Page page, List<ShownLinks> measures, Phrases phrases) {
    if (measures.isEmpty()) {
      return;
    }
    page.sectionInPlaceOfExplorer("Links");
    page.note(
        "The file edges.csv has every link, at full precision."
            + (measures.stream().anyMatch(ShownLinks::judgedByPeak)
                ? " With shuffled trials, the test is of the highest value, not of the mean."
                : "")
            + (measures.get(0).windowed()
                ? " Each link is given in its best window: the surest, and of those the strongest."
                : ""));
    for (ShownLinks links : measures) {
      int total = links.ranked().size();
      int wanted =
          total <= FEW || !links.tested() ? Math.min(total, FEW) : links.significant().size();
      int shown = Math.min(wanted, Math.max(FEW, MOST_ROWS / measures.size()));
      page.heading(
          links.terms().heading() + (links.epoch().isEmpty() ? "" : " in '" + links.epoch() + "'"));
      if (shown > 0) {
        columns(links, phrases).write(page, links.ranked().subList(0, shown));
      }
      if (shown < total) {
        page.note(
            !links.tested()
                ? "The " + shown + " strongest of " + Words.count(total, "link") + "."
                : shown < wanted
                    ? "The "
                        + shown
                        + " surest and strongest of "
                        + Words.count(wanted, "significant link")
                        + "."
                    : (shown == 0
                            ? "Of the " + Words.count(total, "link") + ", none is"
                            : "The other " + Phrases.are(total - shown) + " not")
                        + " significant.");
      }
    }
  }

  private static LinkTable columns(ShownLinks links, Phrases phrases) {
    LinkTable table = new LinkTable();
    TestedLink first = links.ranked().get(0).edge();
    table.text(links.directed() ? "Source" : "Between", ShownLink::sourceName);
    table.text(links.directed() ? "Target" : "And", ShownLink::targetName);
    if (links.banded()) {
      table.text("Band", link -> link.band().name());
    }
    if (links.windowed()) {
      table.number(
          "Time (" + links.units().time() + ")",
          link -> Words.rounded(links.spectra().time(link.curve().window()), 4));
    }
    table.number("Value", link -> Phrases.value(link.value()));
    if (!Double.isNaN(first.low())) {
      table.number(
          "Interval",
          link -> Phrases.value(link.edge().low()) + " to " + Phrases.value(link.edge().high()));
    }
    if (links.spectral()) {
      table.number(
          "Peak (" + links.units().frequency() + ")", link -> Phrases.peakCell(links, link));
    }
    if (links.tested()) {
      if (!Double.isNaN(first.threshold())) {
        table.number("Threshold", link -> Phrases.value(link.edge().threshold()));
      }
      if (links.hasExcess()) {
        table.number("Excess", link -> Phrases.value(link.strength()));
      }
      table.number("p", link -> Phrases.probability(link.edge().pValue()));
      if (phrases.decider().equals("q")) {
        table.number("q", link -> Phrases.probability(link.edge().qValue()));
      }
      if (links.windowed()) {
        table.number("Significant windows", Phrases::windows);
      }
      table.text("Verdict", link -> link.verdict().words());
    }
    return table;
  }

  private void text(String header, Function<ShownLink, String> cell) {
    headers.add(header);
    cells.add(cell);
  }

  private void number(String header, Function<ShownLink, String> cell) {
    numeric.add(header);
    text(header, cell);
  }

  private void write(Page page, List<ShownLink> links) {
    List<Page.Row> rows = new ArrayList<>();
    for (ShownLink link : links) {
      Page.Row.Style style =
          switch (link.verdict()) {
            case ROBUST, SIGNIFICANT, ZERO_LAG -> Page.Row.Style.FOUND;
            case NOT_ROBUST -> Page.Row.Style.DOUBTFUL;
            case NOT_SIGNIFICANT -> Page.Row.Style.FADED;
            case UNTESTED -> Page.Row.Style.PLAIN;
          };
      rows.add(new Page.Row(cells.stream().map(cell -> cell.apply(link)).toList(), style));
    }
    page.table(headers, numeric, rows);
  }
}
