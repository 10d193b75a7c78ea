package org.blockgc.internal.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.blockgc.internal.figure.ShownLink;
import org.blockgc.internal.figure.ShownLinks;
import org.blockgc.internal.figure.Units;
import org.blockgc.internal.figure.Verdict;
import org.blockgc.internal.option.Words;

/** Who drives whom, by one measure, in a sentence or two. */
final class Headline {
  /** More pairs than this are counted, not named. */
  private static final int MOST_NAMED = 10;

  private static final int MOST_GROUPS = 4;

  private final ShownLinks links;

  /** The best link of each pair that is robust, or significant where that is all there is to be. */
  private final List<ShownLink> sure = new ArrayList<>();

  private final List<ShownLink> doubtful = new ArrayList<>();

  Headline(ShownLinks links) {
    this.links = links;
    Set<Long> seen = new HashSet<>();
    for (ShownLink link : links.significant()) {
      if (seen.add(links.pairKey(link))) {
        (link.verdict() == Verdict.NOT_ROBUST ? doubtful : sure).add(link);
      }
    }
  }

  /** For a recording in which most dependence is at lag zero. */
  static String withoutDirections(Units units) {
    return "Directions cannot be told at this rate"
        + (units.rate().isPresent() ? " (" + units.frequency(units.rate().getAsDouble()) + ")" : "")
        + ": most of what the signals share happens within one frame.";
  }

  List<ShownLink> doubtful() {
    return doubtful;
  }

  String text() {
    String kind = links.terms().kind();
    if (!links.tested()) {
      return "Nothing was tested, so any " + kind + " may be chance.";
    }
    if (sure.isEmpty()) {
      return "No " + (doubtful.isEmpty() ? "" : "robust ") + kind + " was found.";
    }
    return sure.size() <= MOST_NAMED ? named() : counted();
  }

  /** How many pairs were tested, and with what outcome. */
  String tally() {
    int pairs = links.ranked().size() / links.bands().size();
    int found = sure.size() + doubtful.size();
    String where =
        links.windowed() ? " in some window" : links.bands().size() > 1 ? " in some band" : "";
    String tested =
        "Of the " + Words.count(pairs, links.directed() ? "directed pair" : "pair") + " tested, ";
    if (found == 0) {
      return pairs == 1
          ? "The one pair tested is not significant."
          : tested + "none is significant.";
    }
    String robust =
        !reversed()
            ? ""
            : doubtful.isEmpty()
                ? " and robust"
                : sure.isEmpty()
                    ? ", but not robust"
                    : ", and " + Phrases.are(sure.size()) + " also robust";
    return (pairs == 1 ? "The one pair tested is" : tested + Phrases.are(found))
        + " significant"
        + where
        + robust
        + ".";
  }

  /** Whether time reversal judged the links. */
  boolean reversed() {
    return !doubtful.isEmpty() || (!sure.isEmpty() && sure.get(0).verdict() == Verdict.ROBUST);
  }

  private String verb() {
    if (links.terms().zeroLag()) {
      return "fires with";
    }
    return switch (links.measure().hypothesis()) {
      case NO_DIRECT_LINK -> "drives";
      case NO_PATH -> "reaches";
      case NO_PAIRWISE_LINK -> "predicts";
      default -> "is coupled with";
    };
  }

  private String named() {
    Map<Integer, Set<Integer>> targets = new TreeMap<>();
    sure.forEach(
        link ->
            targets.computeIfAbsent(link.source(), source -> new TreeSet<>()).add(link.target()));
    List<String> names = links.names();
    List<String> sentences = new ArrayList<>();
    targets.forEach(
        (source, driven) ->
            sentences.add(
                names.get(source)
                    + " "
                    + verb()
                    + " "
                    + Words.list(driven.stream().map(names::get).toList())
                    + "."));
    return String.join(" ", sentences);
  }

  private String counted() {
    int[] partners = new int[links.nodes().size()];
    BitSet joined = new BitSet();
    for (ShownLink link : sure) {
      partners[link.source()]++;
      partners[link.target()] += links.directed() ? 0 : 1;
      joined.set(link.source());
      joined.set(link.target());
    }
    int most = Arrays.stream(partners).max().orElse(0);
    List<String> leaders =
        IntStream.range(0, partners.length)
            .filter(node -> partners[node] == most)
            .mapToObj(node -> links.nodes().get(node).name())
            .toList();
    String nodes = links.nodes().stream().allMatch(node -> node.size() == 1) ? "channel" : "block";
    String text =
        Words.count(sure.size(), (reversed() ? "robust " : "significant ") + links.terms().kind())
            + " involve "
            + (joined.cardinality() == partners.length ? "all " : joined.cardinality() + " of the ")
            + Words.count(partners.length, nodes)
            + ".";
    if (leaders.size() <= 3 && most > 1) {
      text +=
          " "
              + Words.list(leaders)
              + (leaders.size() > 1 ? " have" : " has")
              + " the most "
              + (links.directed() ? "targets: " : "partners: ")
              + most
              + (leaders.size() > 1 ? " each." : ".");
    }
    return text;
  }

  /** Names the groups that the sure links fall into, where the links are too many to name. */
  String groups() {
    if (sure.size() <= MOST_NAMED) {
      return "";
    }
    // Each node points towards the first of its group.
    int[] first = IntStream.range(0, links.nodes().size()).toArray();
    for (ShownLink link : sure) {
      int one = root(first, link.source());
      int other = root(first, link.target());
      first[Math.max(one, other)] = Math.min(one, other);
    }
    Map<Integer, List<String>> groups = new TreeMap<>();
    for (int node = 0; node < first.length; node++) {
      groups
          .computeIfAbsent(root(first, node), key -> new ArrayList<>())
          .add(links.nodes().get(node).name());
    }
    groups.values().removeIf(group -> group.size() == 1);
    if (groups.size() < 2 || groups.size() > MOST_GROUPS) {
      return "";
    }
    return " The "
        + (reversed() ? "robust" : "significant")
        + " ones stay within "
        + groups.size()
        + " separate groups: "
        + groups.values().stream().map(Words::list).collect(Collectors.joining("; "))
        + ".";
  }

  private static int root(int[] first, int node) {
    int root = node;
    while (first[root] != root) {
      root = first[root];
    }
    return root;
  }
}
