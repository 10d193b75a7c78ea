package org.blockgc.internal.figure;

import java.util.ArrayList;
import java.util.List;
import org.blockgc.data.Figure;
import org.blockgc.internal.figure.plot.Picture;
import org.blockgc.internal.option.Words;

/**
 * The significant links of a measure, or its strongest if it was not tested; a panel for each epoch
 * and band.
 */
final class NetworkFigure {
  /** An untested link is left out below this share of the strongest. */
  private static final double FAINTEST = 0.02;

  private final List<ShownLinks> epochs;
  private final ShownLinks first;
  private final NetworkPanels panels;

  private NetworkFigure(List<ShownLinks> epochs, NodePlaces nodePlaces) {
    this.epochs = epochs;
    first = epochs.get(0);
    panels = new NetworkPanels(nodePlaces, first.directed());
    int most =
        first.tested()
            ? NetworkPanels.MOST_LINKS
            : Math.min(NetworkPanels.MOST_LINKS, Math.max(20, first.nodes().size()));
    for (ShownLinks links : epochs) {
      double faint = links.tested() ? -1 : Math.max(1e-12, FAINTEST * links.ranked().get(0).size());
      for (int band = 0; band < links.bands().size(); band++) {
        int chosen = band;
        panels.add(
            links.panelHeading(band),
            (links.tested() ? links.significant() : links.ranked())
                .stream()
                    .filter(link -> links.bandOf(link) == chosen && link.size() > faint)
                    .limit(most)
                    .map(NetworkFigure::line)
                    .toList());
      }
    }
  }

  private static NetworkPanels.Line line(ShownLink link) {
    String strength = Words.rounded(link.strength(), 2).replace('-', '−');
    return new NetworkPanels.Line(
        link.source(),
        link.target(),
        link.size(),
        Look.of(link.verdict(), link.value()),
        strength,
        link.name() + ": " + strength + ", " + link.verdict().words());
  }

  static Figure of(List<ShownLinks> epochs, NodePlaces nodePlaces) {
    NetworkFigure figure = new NetworkFigure(epochs, nodePlaces);
    ShownLinks links = epochs.get(0);
    return new Picture(
        "network-" + links.measure().name(),
        "Network of " + links.terms().kind() + "s (" + links.terms().label() + ")",
        figure.caption(),
        () ->
            figure.panels.draw(
                links.terms().heading(),
                figure.note(),
                links.strengthLabel(),
                links.tested() ? "No significant link" : "No link"));
  }

  private String caption() {
    String caption =
        first.directed()
            ? "An arrow runs from the source to the target that it drives; the wider, the stronger."
            : first.terms().zeroLag()
                ? "A line joins two that fire together within one frame; the wider, the stronger."
                    + " It has no direction, and shared light can make one."
                : "A line joins two that vary together; the wider, the stronger. It has no"
                    + " direction.";
    if (!first.tested()) {
      caption += " Nothing here was tested, so any of them may be chance.";
    } else if (has(Verdict.NOT_ROBUST)) {
      caption +=
          " Solid blue arrows are robust. Dashed orange ones are significant too, but failed the"
              + " check that plays the recording backwards, so shared noise could explain them.";
    } else {
      caption +=
          has(Verdict.ROBUST)
              ? " Only significant links are drawn, and all of these are robust."
              : " Only those that are significant are drawn.";
    }
    return caption
        + (epochs.size() > 1
            ? " A link that shows in one epoch alone need not have changed: the comparison tests"
                + " that. "
            : " ")
        + panels.caption();
  }

  private boolean has(Verdict verdict) {
    return panels.lines().stream().anyMatch(line -> line.look().equals(Look.of(verdict, 0)));
  }

  private String note() {
    int all = epochs.size() * first.ranked().size();
    int bands = first.bands().size();
    int found = epochs.stream().mapToInt(links -> links.significant().size()).sum();
    int drawn = panels.lines().size();
    List<String> parts = new ArrayList<>();
    if (bands > 1) {
      parts.add(bands + " bands");
    }
    if (epochs.size() > 1) {
      parts.add(epochs.size() + " epochs");
    }
    String total =
        Words.count(all, "link")
            + (parts.isEmpty()
                ? ""
                : " ("
                    + Words.count(first.ranked().size() / bands, "pair")
                    + " in "
                    + Words.list(parts)
                    + ")");
    List<String> notes = new ArrayList<>();
    if (!first.tested()) {
      notes.add(
          drawn == all
              ? "Not tested."
              : "Not tested. The strongest " + drawn + " of " + total + ".");
    } else {
      notes.add(
          (found == 0 ? "None" : Words.number(found))
              + " of "
              + total
              + (found <= 1 ? " is" : " are")
              + " significant.");
      if (drawn < found) {
        notes.add("The " + Words.number(drawn) + " surest and strongest are drawn.");
      }
    }
    if (panels.labelled() && drawn > 0) {
      notes.add(
          first.hasExcess() ? "Numbers are the excess over chance." : "Numbers are the values.");
    }
    if (first.windowed() && drawn > 0) {
      notes.add("Each is shown in its best window.");
    }
    return String.join(" ", notes);
  }
}
