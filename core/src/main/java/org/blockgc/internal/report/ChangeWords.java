package org.blockgc.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.blockgc.internal.compare.Change;
import org.blockgc.internal.compare.ComparedLinks;
import org.blockgc.internal.compare.Contrast;
import org.blockgc.internal.compare.Method;
import org.blockgc.internal.figure.Changes;
import org.blockgc.internal.figure.Look;
import org.blockgc.internal.figure.Terms;
import org.blockgc.internal.option.Words;
import org.blockgc.options.Correction;

/** What differs between epochs or groups, in words and tables. */
public final class ChangeWords {
  private static final int MOST_NAMED = 4;
  private static final int LISTED = 8;
  private static final int MOST_CONTRASTS = 6;
  private static final int MOST_ROWS = 60;
  private static final int FEW = 30;

  /** What one measure says of one contrast. */
  private record Finding(String headline, List<String> items) {}

  private final List<Changes> measures;
  private final ComparedLinks comparison;

  public ChangeWords(List<Changes> measures, ComparedLinks comparison) {
    this.measures = measures;
    this.comparison = comparison;
  }

  /**
   * The contrasts in which something differs; then one sentence for several in which nothing does.
   */
  private static List<Finding> findings(Changes changes) {
    List<Finding> differing = new ArrayList<>();
    List<Contrast> alike = new ArrayList<>();
    for (Contrast contrast : changes.contrasts()) {
      Finding finding = finding(changes, contrast);
      if (finding.items().isEmpty()) {
        alike.add(contrast);
      } else {
        differing.add(finding);
      }
    }
    List<Finding> findings =
        new ArrayList<>(differing.subList(0, Math.min(MOST_CONTRASTS, differing.size())));
    if (differing.size() > MOST_CONTRASTS) {
      findings.add(
          new Finding(
              "Something differs in "
                  + Words.count(differing.size() - MOST_CONTRASTS, "more comparison")
                  + " too.",
              List.of()));
    }
    if (alike.size() == 1) {
      findings.add(finding(changes, alike.get(0)));
    } else if (!alike.isEmpty()) {
      findings.add(
          new Finding(
              (Stream.concat(changes.links().stream(), changes.summaries().stream())
                          .anyMatch(Change::tested)
                      ? "Nothing differs significantly in "
                      : "Nothing could be tested in ")
                  + (differing.isEmpty() ? "any of the " : "the other ")
                  + alike.size()
                  + " comparisons of "
                  + changes.terms().kind()
                  + "s.",
              List.of()));
    }
    return findings;
  }

  private static Finding finding(Changes changes, Contrast contrast) {
    List<Change> links = of(changes.links(), contrast);
    List<Change> differing = links.stream().filter(Change::significant).toList();
    List<Change> summaries = of(changes.summaries(), contrast);
    List<Change> overall = summaries.stream().filter(Change::significant).toList();
    List<String> clauses = new ArrayList<>();
    if (!links.isEmpty()) {
      clauses.add(ofLinks(changes, links, differing));
    }
    overall.forEach(
        change -> clauses.add("the " + changes.name(change) + " is " + Changes.verdict(change)));
    if (overall.isEmpty() && !summaries.isEmpty() && differing.isEmpty()) {
      clauses.add(
          "no summary of the network "
              + (summaries.stream().anyMatch(Change::tested)
                  ? "differs significantly"
                  : "could be tested"));
    }
    List<String> items = new ArrayList<>();
    Stream.concat(differing.stream().limit(LISTED), overall.stream())
        .forEach(change -> items.add(sentence(changes, change)));
    if (differing.size() > LISTED) {
      items.add(
          "And " + Words.number(differing.size() - LISTED) + " more: see the table comparison.");
    }
    return new Finding(opening(contrast) + ", " + String.join("; ", clauses) + ".", items);
  }

  private static List<Change> of(List<Change> changes, Contrast contrast) {
    return changes.stream().filter(change -> change.contrast().equals(contrast)).toList();
  }

  /** Names are quoted, since "in after" would read as a slip. */
  private static String opening(Contrast contrast) {
    String within = contrast.within().isEmpty() ? "" : ", in '" + contrast.within() + "'";
    return switch (contrast.method()) {
      case EPOCHS, PAIRED ->
          "From '" + contrast.first() + "' to '" + contrast.second() + "'" + within;
      case GROUPS ->
          "In '"
              + contrast.second()
              + "' compared with '"
              + contrast.first()
              + "'"
              + (within.isEmpty() ? "" : ", during '" + contrast.within() + "'");
      case CHANGES ->
          "In '"
              + contrast.second()
              + "' compared with '"
              + contrast.first()
              + "', by the change '"
              + contrast.within()
              + "'";
    };
  }

  private static String ofLinks(Changes changes, List<Change> links, List<Change> differing) {
    String kind = changes.terms().kind();
    if (differing.isEmpty()) {
      return links.stream().anyMatch(Change::tested)
          ? "no " + kind + " differs significantly"
          : "no " + kind + " could be tested";
    }
    List<String> parts = new ArrayList<>();
    for (Look look : List.of(Look.STRONGER, Look.WEAKER)) {
      List<String> names =
          differing.stream()
              .filter(change -> Changes.look(change).equals(look))
              .map(changes::name)
              .toList();
      if (!names.isEmpty()) {
        String which =
            differing.size() <= MOST_NAMED
                ? Words.list(names)
                : Words.count(names.size(), kind)
                    + (parts.isEmpty() ? " of " + Words.number(links.size()) : "");
        parts.add(which + (names.size() == 1 ? " is " : " are ") + look.words());
      }
    }
    return String.join(", and ", parts);
  }

  private static String sentence(Changes changes, Change change) {
    Contrast contrast = change.contrast();
    boolean link = change.subject().quantity().ofLink();
    return (link
            ? changes.name(change) + ": " + changes.strengthLabel()
            : Terms.capital(changes.name(change)) + ":")
        + (contrast.method() == Method.CHANGES ? " changes by " : " ")
        + Phrases.brief(change.first())
        + " in '"
        + contrast.first()
        + "' and "
        + Phrases.brief(change.second())
        + " in '"
        + contrast.second()
        + "' (difference "
        + Phrases.brief(change.difference())
        + (interval(change).isEmpty() ? "" : ", " + changes.interval() + " " + interval(change))
        + "; "
        + Phrases.stated("q", change.qValue())
        + ").";
  }

  private static String interval(Change change) {
    return Double.isFinite(change.low() + change.high())
        ? Phrases.brief(change.low()) + " to " + Phrases.brief(change.high())
        : "";
  }

  /** The findings as plain text. */
  public String summary() {
    StringBuilder text = new StringBuilder();
    for (Changes changes : measures) {
      for (Finding finding : findings(changes)) {
        text.append(
            Summary.wrapped(
                Terms.capital(changes.terms().kind())
                    + "s ("
                    + changes.measure()
                    + "): "
                    + finding.headline()));
        finding.items().forEach(item -> text.append(Summary.wrapped(item, "  ")));
      }
      text.append('\n');
    }
    return text.toString();
  }

  /** The first finding leads the answer, unless something else has. */
  public void answer(Page page) {
    boolean first = !page.hasLead();
    for (Changes changes : measures) {
      List<Finding> findings = findings(changes);
      if (first) {
        page.lead(findings.get(0).headline());
      }
      page.heading(
          "Differences in " + changes.terms().kind() + "s (" + changes.terms().label() + ")");
      for (Finding finding : findings) {
        if (!first) {
          page.paragraph(finding.headline());
        } else if (finding.items().isEmpty()) {
          page.paragraph(
              "That does not prove that nothing changed: a small difference can be missed.");
        }
        page.list(finding.items());
        first = false;
      }
    }
    page.note(
        "Differences are tested on strengths that are free of the bias of a short recording. A link"
            + " that is significant on one side alone need not differ."
            + (measures.stream().anyMatch(changes -> changes.measure().equals("bpdc"))
                ? " bPDC is a share of all that its source sends, so when one of a source's links"
                    + " changes, its others can too."
                : ""));
  }

  /** A section with a table for each measure. */
  public void tables(Page page) {
    page.section("Differences");
    page.note(
        "The difference is the second side less the first. Its interval is not corrected for the"
            + " number of tests; q is. The file comparison.csv has every row, at full precision.");
    for (Changes changes : measures) {
      int all = changes.links().size();
      List<Change> listed =
          Stream.concat(
                  changes.summaries().stream().limit(MOST_ROWS),
                  changes.links().stream()
                      .filter(change -> all <= FEW || change.significant())
                      .limit(MOST_ROWS))
              .toList();
      page.heading(changes.terms().heading());
      if (!listed.isEmpty()) {
        List<String> headers =
            List.of(
                "What",
                "Sides",
                "First",
                "Second",
                "Difference",
                Terms.capital(changes.interval()),
                "p",
                "q",
                "Verdict");
        page.table(
            headers,
            Set.copyOf(headers.subList(2, 8)),
            listed.stream().map(change -> row(changes, change)).toList());
      }
      if (all > FEW) {
        long found = changes.links().stream().filter(Change::significant).count();
        page.note(
            "Of the "
                + Words.count(all, "link")
                + ", "
                + (found == 0
                    ? "none differs"
                    : Words.number(found) + (found == 1 ? " differs" : " differ"))
                + (found > MOST_ROWS
                    ? "; the " + MOST_ROWS + " that differ most are listed."
                    : "."));
      }
    }
  }

  private static Page.Row row(Changes changes, Change change) {
    Contrast contrast = change.contrast();
    return new Page.Row(
        List.of(
            changes.name(change),
            contrast.first()
                + ", "
                + contrast.second()
                + (contrast.within().isEmpty() ? "" : " (" + contrast.within() + ")"),
            Phrases.value(change.first()),
            Phrases.value(change.second()),
            Phrases.value(change.difference()),
            interval(change),
            Phrases.probability(change.pValue()),
            Phrases.probability(change.qValue()),
            Changes.verdict(change)),
        change.significant() ? Page.Row.Style.FOUND : Page.Row.Style.FADED);
  }

  /** For a paper's methods. */
  public String methods() {
    return comparison.contrasts().stream()
            .map(contrast -> contrast.method().description())
            .distinct()
            .collect(Collectors.joining(" "))
        + " Differences were judged at the level "
        + Words.exact(comparison.alpha())
        + corrected(comparison.correction(), " over each measure's links, bands and contrasts")
        + ".";
  }

  /** A clause that names a correction and its family. */
  public static String corrected(Correction correction, String family) {
    return switch (correction) {
      case FDR -> ", with the false discovery rate controlled (Benjamini-Hochberg)" + family;
      case HOLM -> ", with Holm's correction" + family;
      case BONFERRONI -> ", with Bonferroni's correction" + family;
      case NONE -> ", uncorrected";
    };
  }
}
