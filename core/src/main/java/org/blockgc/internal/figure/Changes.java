package org.blockgc.internal.figure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.blockgc.internal.compare.Change;
import org.blockgc.internal.compare.ComparedLinks;
import org.blockgc.internal.compare.Contrast;
import org.blockgc.internal.compare.Method;
import org.blockgc.internal.compare.Quantity;
import org.blockgc.internal.compare.Subject;
import org.blockgc.internal.option.Words;

/** One measure's part of a comparison, ranked, as the figures and the report tell it. */
public final class Changes {
  private static final Comparator<Change> RANK =
      Comparator.comparing((Change change) -> !change.significant())
          .thenComparingDouble(change -> change.significant() ? 0 : change.pValue())
          .thenComparingDouble(change -> -Math.abs(change.difference()));

  /** The links of one network of differences. */
  public record Slice(Contrast contrast, String band) {}

  private final String measure;
  private final Terms terms;
  private final double alpha;
  private final NodePlaces nodePlaces;
  private final Map<String, Integer> places = new HashMap<>();
  private final List<Change> links;
  private final List<Change> summaries;
  private final Map<Slice, List<Change>> slices = new LinkedHashMap<>();
  private final boolean banded;

  private Changes(List<Change> all, double alpha, Optional<NodePlaces> known) {
    measure = all.get(0).subject().measure();
    terms = Terms.named(measure);
    this.alpha = alpha;
    List<Change> given =
        all.stream().filter(change -> change.subject().quantity().ofLink()).toList();
    links = given.stream().sorted(RANK).toList();
    summaries = all.stream().filter(change -> !change.subject().quantity().ofLink()).toList();
    given.forEach(change -> slices.computeIfAbsent(slice(change), slice -> new ArrayList<>()));
    links.forEach(change -> Objects.requireNonNull(slices.get(slice(change))).add(change));
    banded = all.stream().map(change -> change.subject().band()).distinct().count() > 1;
    nodePlaces =
        known.orElseGet(
            () ->
                NodePlaces.of(
                    Stream.concat(
                            given.stream().map(change -> change.subject().source()),
                            given.stream().map(change -> change.subject().target()))
                        .distinct()
                        .toList()));
    nodePlaces.names().forEach(name -> places.put(name, places.size()));
  }

  /**
   * For each measure that was compared.
   *
   * @param nodePlaces a measure's nodes, where more is known of them than their names
   */
  public static List<Changes> of(
      ComparedLinks comparison, Function<String, Optional<NodePlaces>> nodePlaces) {
    Map<String, List<Change>> measures = new LinkedHashMap<>();
    for (Change change : comparison.changes()) {
      Subject subject = change.subject();
      if (!subject.quantity().ofLink() || !subject.source().equals(subject.target())) {
        measures.computeIfAbsent(subject.measure(), name -> new ArrayList<>()).add(change);
      }
    }
    List<Changes> all = new ArrayList<>();
    measures.forEach(
        (name, changes) ->
            all.add(new Changes(changes, comparison.alpha(), nodePlaces.apply(name))));
    return all;
  }

  private static Slice slice(Change change) {
    return new Slice(change.contrast(), change.subject().band());
  }

  public String measure() {
    return measure;
  }

  public Terms terms() {
    return terms;
  }

  public NodePlaces nodePlaces() {
    return nodePlaces;
  }

  /** A node's place in the nodePlaces. */
  public int place(String name) {
    return Objects.requireNonNull(places.get(name));
  }

  /** Those that differ first, the largest ahead; then the others by their p. */
  public List<Change> links() {
    return links;
  }

  /** The same by contrast and band. */
  public Map<Slice, List<Change>> slices() {
    return slices;
  }

  /** The changes of the whole network's density, mean strength and share of two-way links. */
  public List<Change> summaries() {
    return summaries;
  }

  public List<Contrast> contrasts() {
    return Stream.concat(
            slices.keySet().stream().map(Slice::contrast), summaries.stream().map(Change::contrast))
        .distinct()
        .toList();
  }

  public boolean ofAnimals() {
    return contrasts().get(0).method() != Method.EPOCHS;
  }

  public boolean banded() {
    return banded;
  }

  /** Such as "95% interval". */
  public String interval() {
    return Words.rounded(100 * (1 - alpha), 4) + "% interval";
  }

  /** What a link's values are, such as "excess bPDC". */
  public String strengthLabel() {
    boolean raw = !links.isEmpty() && links.get(0).subject().quantity() == Quantity.VALUE;
    return terms.strength(!raw);
  }

  /** Such as "A → B", or "density". */
  public String ends(Change change) {
    Subject subject = change.subject();
    return subject.quantity().ofLink()
        ? subject.source() + (terms.directed() ? " → " : " – ") + subject.target()
        : subject.quantity().title();
  }

  /** The same with its band and time, where those tell it from others. */
  public String name(Change change) {
    Subject subject = change.subject();
    return ends(change)
        + (banded ? " (" + subject.band() + ")" : "")
        + (Double.isNaN(subject.time()) ? "" : " at " + Words.rounded(subject.time(), 4));
  }

  public static Look look(Change change) {
    if (!change.significant()) {
      return Look.UNCHANGED;
    }
    // A negative correlation grows stronger as it falls.
    boolean negative =
        change.first() + change.second() < 0
            && change.subject().quantity().ofLink()
            && change.contrast().method() != Method.CHANGES
            && !Terms.named(change.subject().measure()).directed();
    return (change.difference() > 0) != negative ? Look.STRONGER : Look.WEAKER;
  }

  /** A link is stronger or weaker, and a summary higher or lower. */
  public static String verdict(Change change) {
    if (!change.tested()) {
      return Verdict.UNTESTED.words();
    }
    if (!change.significant() || change.subject().quantity().ofLink()) {
      return look(change).words();
    }
    return change.difference() > 0 ? "higher" : "lower";
  }

  /** Such as "+0.12". */
  public static String signed(double difference) {
    return (difference > 0 ? "+" : "") + Words.rounded(difference, 2).replace('-', '−');
  }
}
