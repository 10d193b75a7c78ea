package org.blockgc.internal.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.blockgc.internal.figure.ShownLink;
import org.blockgc.internal.figure.ShownLinks;
import org.blockgc.internal.figure.Verdict;
import org.blockgc.internal.measure.Hypothesis;
import org.blockgc.internal.option.Words;
import org.blockgc.internal.report.glossary.Glossary;

/** The first section of the report: what was found, in words. */
final class Answer {
  /** How many links are spelled out for the first measure, and for each later one. */
  private static final int FIRST_LISTED = 8;

  private static final int LATER_LISTED = 3;

  private final Page page;
  private final Phrases phrases;

  Answer(Page page, Phrases phrases) {
    this.page = page;
    this.phrases = phrases;
  }

  /**
   * The measures that have links between different nodes. The first tested direct one leads, or the
   * links within one frame if those are to.
   */
  static List<ShownLinks> inOrder(List<ShownLinks> measures, boolean zeroLagFirst) {
    List<ShownLinks> ordered = new ArrayList<>(measures);
    ordered.removeIf(links -> links.ranked().isEmpty());
    for (int i = 0; i < ordered.size(); i++) {
      if (ordered.get(i).tested()
          && ordered.get(i).measure().hypothesis() == Hypothesis.NO_DIRECT_LINK) {
        ordered.add(0, ordered.remove(i));
        break;
      }
    }
    ordered.sort(Comparator.comparing(links -> !(zeroLagFirst && links.terms().zeroLag())));
    return ordered;
  }

  /** The links of a recording without epochs. */
  void whole(List<ShownLinks> measures) {
    if (measures.isEmpty()) {
      page.lead("No link was measured, so nothing was tested.")
          .paragraph(
              "The figures show each channel's own spectrum. To look for links, add a measure such"
                  + " as bpdc.");
    }
    for (int m = 0; m < measures.size(); m++) {
      measure(measures.get(m), measures, m == 0 ? FIRST_LISTED : LATER_LISTED);
    }
  }

  /** One epoch's links, in brief. */
  void epoch(List<ShownLinks> measures) {
    if (!measures.isEmpty()) {
      page.heading("In '" + measures.get(0).epoch() + "'");
    }
    for (ShownLinks links : measures) {
      Headline headline = new Headline(links);
      page.point(
          links.terms().heading() + ".",
          headline.text() + (links.tested() ? " " + headline.tally() : ""));
    }
  }

  /** What significant means under the options that were chosen. */
  void explain(List<ShownLinks> measures) {
    if (measures.stream().anyMatch(ShownLinks::tested)) {
      page.note(phrases.significance());
    }
  }

  private void measure(ShownLinks links, List<ShownLinks> measures, int listed) {
    Headline headline = new Headline(links);
    boolean first = !page.hasLead();
    if (first) {
      page.lead(headline.text());
    }
    page.heading(links.terms().heading());
    if (!links.tested()) {
      page.paragraph((first ? "" : "Not tested. ") + "The highest values are:");
      list(links, links.ranked(), listed);
    } else if (links.significant().isEmpty()) {
      page.paragraph(
          headline.tally()
              + " That does not prove that there is no link: one that is "
              + (links.directed() ? "weak, brief or faster than the sampling" : "weak or brief")
              + " can be missed.");
    } else {
      page.paragraph((first ? "" : headline.text() + " ") + headline.tally() + headline.groups());
      Optional<Routes> routes = Routes.of(links, measures);
      if (routes.isPresent()) {
        indirect(links, routes.get());
      } else {
        found(links, headline, listed);
      }
    }

    page.note(Glossary.explain(links.terms().kind()) + " " + links.terms().scale());
  }

  private void found(ShownLinks links, Headline headline, int listed) {
    List<ShownLink> doubtful = links.notRobust();
    List<ShownLink> sure =
        links.significant().subList(0, links.significant().size() - doubtful.size());
    list(links, sure, listed);
    if (sure.isEmpty()) {
      list(links, doubtful, listed);
      page.paragraph(
          "Shared noise could explain what is not robust, so treat it as a lead, not a finding.");
    } else if (!headline.doubtful().isEmpty()) {
      page.point(
          "Significant, but not robust:",
          Words.list(headline.doubtful().stream().map(ShownLink::name).toList())
              + ". Shared noise could explain "
              + (headline.doubtful().size() == 1 ? "this one." : "these."));
    }
  }

  private void indirect(ShownLinks links, Routes routes) {
    List<ShownLink> indirect = new ArrayList<>(links.significant());
    indirect.removeIf(routes::isDirect);
    if (indirect.isEmpty()) {
      page.paragraph(
          "Wherever there is a total link, " + routes.directLabel() + " finds a direct one too.");
      return;
    }
    boolean routed = routes.any();
    page.paragraph(
        routed
            ? "Of these, "
                + Words.number(indirect.size())
                + (indirect.size() == 1 ? " has" : " have")
                + " no direct link ("
                + routes.directLabel()
                + ") that is as sure, and so may be indirect:"
            : "No direct link ("
                + routes.directLabel()
                + ") is significant, so their routes are not known:");
    List<String> items = new ArrayList<>();
    for (ShownLink link : indirect.subList(0, Math.min(indirect.size(), 2 * LATER_LISTED))) {
      items.add(
          phrases.sentence(links, link)
              + (link.verdict() == Verdict.NOT_ROBUST ? " It is not robust." : "")
              + (routed ? " " + routes.explain(link) : ""));
    }
    page.list(withRest(items, indirect.size()));
  }

  private void list(ShownLinks links, List<ShownLink> chosen, int most) {
    List<String> items = new ArrayList<>();
    chosen
        .subList(0, Math.min(most, chosen.size()))
        .forEach(link -> items.add(phrases.sentence(links, link)));
    page.list(withRest(items, chosen.size()));
  }

  private static List<String> withRest(List<String> items, int all) {
    if (all > items.size()) {
      items.add("And " + Words.number(all - items.size()) + " more: see the table of links.");
    }
    return items;
  }
}
