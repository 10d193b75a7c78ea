package org.blockgc.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.blockgc.internal.figure.ShownLink;
import org.blockgc.internal.figure.ShownLinks;
import org.blockgc.internal.figure.Terms;
import org.blockgc.internal.figure.Verdict;
import org.blockgc.internal.figure.draw.Markup;
import org.blockgc.internal.option.Words;

/** The answer as plain text, for a terminal or a log. */
final class Summary {
  private static final int FIRST_LISTED = 20;
  private static final int LATER_LISTED = 10;
  private static final int LINE = 88;
  private static final int LONGEST_CELL = 24;

  private Summary() {}

  static String of(List<ShownLinks> measures, Phrases phrases) {
    if (measures.isEmpty()) {
      return "No link was measured, so nothing was tested.\n";
    }
    List<String> parts = new ArrayList<>();
    for (ShownLinks links : measures) {
      Headline headline = new Headline(links);
      List<ShownLink> listed = links.tested() ? links.significant() : links.ranked();
      int most =
          Math.min(listed.size(), parts.isEmpty() && links.tested() ? FIRST_LISTED : LATER_LISTED);
      parts.add(
          wrapped(heading(links) + headline.text())
              + wrapped(links.tested() ? headline.tally() : "The highest values are:")
              + table(links, listed.subList(0, most), phrases, Routes.of(links, measures))
              + (most < listed.size()
                  ? "  and "
                      + Words.number(listed.size() - most)
                      + " more, in the table "
                      + (links.terms().zeroLag() ? "zero-lag" : "of edges")
                      + "\n"
                  : ""));
    }
    if (measures.stream().anyMatch(links -> !links.notRobust().isEmpty())) {
      parts.add("A link that is not robust could come from noise that the signals share.\n");
    }
    if (measures.stream()
        .anyMatch(links -> links.terms().zeroLag() && !links.significant().isEmpty())) {
      parts.add("A same-frame link has no direction, and shared light can make one.\n");
    }
    if (measures.stream()
        .filter(links -> !Double.isNaN(links.ranked().get(0).edge().high()))
        .flatMap(links -> links.ranked().stream())
        .anyMatch(link -> link.edge().high() < link.value())) {
      parts.add("Values are biased upwards. An interval allows for that, and so can lie below.\n");
    }
    return String.join("\n", parts);
  }

  /** One epoch's links, without their tables. */
  static String brief(List<ShownLinks> measures) {
    return measures.stream()
        .map(links -> wrapped(heading(links) + new Headline(links).text()))
        .collect(Collectors.joining());
  }

  private static String heading(ShownLinks links) {
    return Terms.capital(links.terms().kind())
        + "s ("
        + links.measure().name()
        + (links.epoch().isEmpty() ? "): " : ") in '" + links.epoch() + "': ");
  }

  private static String table(
      ShownLinks links, List<ShownLink> listed, Phrases phrases, Optional<Routes> routes) {
    if (listed.isEmpty()) {
      return "";
    }
    List<List<String>> columns = new ArrayList<>();
    columns.add(column(links.directed() ? "source" : "between", listed, ShownLink::sourceName));
    columns.add(column(links.directed() ? "target" : "and", listed, ShownLink::targetName));
    if (links.banded()) {
      columns.add(column("band", listed, link -> link.band().name()));
    }
    columns.add(column("value", listed, link -> Phrases.value(link.value())));
    if (!Double.isNaN(listed.get(0).edge().low())) {
      columns.add(column("interval", listed, Phrases::interval));
    }
    if (!Double.isNaN(listed.get(0).edge().threshold())) {
      columns.add(column("threshold", listed, link -> Phrases.value(link.edge().threshold())));
    }
    if (links.hasExcess()) {
      columns.add(column("excess", listed, link -> Phrases.value(link.strength())));
    }
    if (links.spectral()) {
      columns.add(
          column(
              links.units().rate().isPresent() ? "peak (Hz)" : "peak (cycles/sample)",
              listed,
              link -> Phrases.peakCell(links, link)));
    }
    if (links.windowed()) {
      columns.add(
          column(
              "best at (" + links.units().time() + ")",
              listed,
              link -> Words.rounded(links.spectra().time(link.curve().window()), 4)));
    }
    if (links.tested()) {
      if (links.windowed()) {
        columns.add(column("windows", listed, Phrases::windows));
      }
      columns.add(
          column(phrases.decider(), listed, link -> Phrases.probability(link.edge().qValue())));
      if (new Headline(links).reversed()) {
        columns.add(
            column("robust", listed, link -> link.verdict() == Verdict.ROBUST ? "yes" : "no"));
      }
      routes.ifPresent(
          known ->
              columns.add(column("direct", listed, link -> known.isDirect(link) ? "yes" : "no")));
    }
    StringBuilder text = new StringBuilder();
    for (int row = 0; row <= listed.size(); row++) {
      StringBuilder line = new StringBuilder();
      for (List<String> column : columns) {
        line.append("  ").append(column.get(row));
      }
      text.append(line.toString().stripTrailing()).append('\n');
    }
    return text.toString();
  }

  /** The header and the cells, padded to one width. */
  private static List<String> column(
      String header, List<ShownLink> listed, Function<ShownLink, String> cell) {
    List<String> cells = new ArrayList<>(List.of(header));
    listed.forEach(link -> cells.add(shortened(Markup.printable(cell.apply(link)))));
    int width = cells.stream().mapToInt(Summary::width).max().orElse(0);
    cells.replaceAll(text -> text + " ".repeat(width - width(text)));
    return cells;
  }

  private static String shortened(String text) {
    int[] points = text.codePoints().toArray();
    int half = (LONGEST_CELL - 2) / 2;
    return points.length <= LONGEST_CELL
        ? text
        : new String(points, 0, half) + ".." + new String(points, points.length - half, half);
  }

  /** In a terminal's columns, of which Chinese, Japanese and Korean characters take two. */
  private static int width(String text) {
    return text.codePoints()
        .map(c -> (c >= 0x2E80 && c <= 0xD7A3) || (c >= 0xFF01 && c <= 0xFF60) ? 2 : 1)
        .sum();
  }

  static String wrapped(String text) {
    return wrapped(text, "");
  }

  static String wrapped(String text, String indent) {
    StringBuilder lines = new StringBuilder();
    int start = 0;
    for (String word : Markup.printable(text).split(" ", -1)) {
      if (lines.length() > start) {
        boolean fits = lines.length() - start + 1 + word.length() <= LINE - 2 * indent.length();
        lines.append(fits ? ' ' : '\n');
        start = fits ? start : lines.length();
      }
      lines.append(word);
    }
    return indent + lines.toString().replace("\n", "\n" + indent + indent) + "\n";
  }
}
