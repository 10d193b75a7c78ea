package org.blockgc.internal.figure;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.blockgc.internal.measure.Band;
import org.blockgc.internal.measure.Curve;
import org.blockgc.internal.measure.MeasureDescription;
import org.blockgc.internal.measure.Spectra;
import org.blockgc.internal.model.Blocks;
import org.blockgc.internal.model.Node;
import org.blockgc.internal.run.Job;
import org.blockgc.internal.significance.TestedLink;
import org.blockgc.internal.significance.TestedLinks;

/**
 * One measure's links, ranked, as the figures and the report tell them.
 *
 * @param epoch its name; empty for the whole recording
 * @param spectra of all the measures
 * @param measure which one
 * @param nodes the sources and targets, in the model's order
 * @param bands those that it has values in
 * @param ranked the surest and strongest first; a coupling's pair comes once
 * @param own each node's value with itself, where it has one
 */
public record ShownLinks(
    String epoch,
    Spectra spectra,
    MeasureDescription measure,
    List<Node> nodes,
    List<Band> bands,
    List<ShownLink> ranked,
    List<ShownLink> own) {

  /** A cancel is looked for once in so many links. */
  private static final int BETWEEN_CHECKS = 1 << 12;

  /** One measure's edges, by window, then pair, then band, each with its curve's limits. */
  private record Measured(List<TestedLink> edges, List<TestedLinks.Limits> limits) {}

  public static List<ShownLinks> of(TestedLinks edges) {
    return of("", edges, Job.serial());
  }

  /** For each measure that has values, in the order asked for; then the links within one frame. */
  public static List<ShownLinks> of(String epoch, TestedLinks edges, Job job) {
    Spectra spectra = edges.spectra();
    Map<String, Measured> byMeasure = new LinkedHashMap<>();
    for (MeasureDescription measure : spectra.measures()) {
      byMeasure.put(measure.name(), new Measured(new ArrayList<>(), new ArrayList<>()));
    }
    Iterator<TestedLink> next = edges.edges().iterator();
    for (int c = 0; c < spectra.curves().size(); c++) {
      Curve curve = spectra.curves().get(c);
      Measured measured = Objects.requireNonNull(byMeasure.get(curve.measure().name()));
      for (int band = spectra.bandsOf(curve).size(); band > 0; band--) {
        measured.edges.add(next.next());
        measured.limits.add(edges.limits().get(c));
      }
    }
    List<Measured> measures = new ArrayList<>(byMeasure.values());
    List<TestedLink> sameFrame = edges.zeroLag().map(found -> found.edges()).orElse(List.of());
    measures.add(
        new Measured(sameFrame, Collections.nCopies(sameFrame.size(), TestedLinks.Limits.NONE)));
    measures.removeIf(measured -> measured.edges.isEmpty());
    return job.map(measures.size(), m -> gather(epoch, spectra, measures.get(m), job));
  }

  private static ShownLinks gather(String epoch, Spectra spectra, Measured all, Job job) {
    Curve first = all.edges.get(0).curve();
    MeasureDescription measure = first.measure();
    List<Node> nodes = nodesOf(spectra, measure, all.edges);
    Map<Node, Integer> places = new HashMap<>();
    for (Node node : nodes) {
      places.put(node, places.size());
    }
    List<Band> bands = spectra.bandsOf(first);
    boolean directed = measure.hypothesis().directed();
    Map<Long, ShownLink> links =
        new LinkedHashMap<>(2 * all.edges.size() / spectra.model().parts().size());
    for (int i = 0; i < all.edges.size(); i++) {
      if (i % BETWEEN_CHECKS == 0) {
        job.check();
      }
      TestedLink edge = all.edges.get(i);
      int source = Objects.requireNonNull(places.get(edge.curve().pair().source()));
      int target = Objects.requireNonNull(places.get(edge.curve().pair().target()));
      long pairKey =
          source > target && !directed
              ? (long) target * nodes.size() + source
              : (long) source * nodes.size() + target;
      Long key = pairKey * bands.size() + i % bands.size();
      ShownLink earlier = links.get(key);
      if (earlier == null || earlier.source() == source) {
        List<TestedLink> course = earlier == null ? new ArrayList<>(1) : earlier.course();
        course.add(edge);
        ShownLink link = new ShownLink(source, target, edge, all.limits.get(i), course);
        if (earlier == null || ShownLink.RANK.compare(link, earlier) < 0) {
          links.put(key, link);
        }
      }
    }
    List<ShownLink> ranked = new ArrayList<>(links.size());
    List<ShownLink> own = new ArrayList<>();
    for (ShownLink link : links.values()) {
      (link.source() == link.target() ? own : ranked).add(link);
    }
    job.check();
    ranked.sort(ShownLink.RANK);
    return new ShownLinks(epoch, spectra, measure, nodes, bands, ranked, own);
  }

  private static List<Node> nodesOf(
      Spectra spectra, MeasureDescription measure, List<TestedLink> edges) {
    Set<Node> used = new LinkedHashSet<>();
    for (TestedLink edge : edges) {
      used.add(edge.curve().pair().source());
      used.add(edge.curve().pair().target());
    }
    Blocks blocks = spectra.model().blocks();
    List<Node> nodes = new ArrayList<>();
    for (Node node :
        (measure.is(MeasureDescription.Trait.CHANNELS) ? blocks.byChannel() : blocks).nodes()) {
      if (used.remove(node)) {
        nodes.add(node);
      }
    }
    nodes.addAll(used);
    return nodes;
  }

  /** Each measure's links in all the epochs, in the order in which they come. */
  public static List<List<ShownLinks>> byMeasure(List<ShownLinks> all) {
    Map<String, List<ShownLinks>> measures = new LinkedHashMap<>();
    all.forEach(
        links ->
            measures.computeIfAbsent(links.measure().name(), name -> new ArrayList<>()).add(links));
    return List.copyOf(measures.values());
  }

  /** Whether the links have an excess, which is then their strength. */
  public boolean hasExcess() {
    return !ranked.isEmpty()
        && !measure.is(MeasureDescription.Trait.ZERO_LAG)
        && !Double.isNaN(ranked.get(0).edge().excess());
  }

  /** What the strengths are, such as "excess bPDC". */
  public String strengthLabel() {
    return terms().strength(hasExcess());
  }

  /** The heading of one of several panels: the epoch and the band, where there is a choice. */
  String panelHeading(int band) {
    String range = banded() ? units().band(bands.get(band)) : "";
    return epoch + (epoch.isEmpty() || range.isEmpty() ? "" : ", ") + range;
  }

  public Terms terms() {
    return Terms.of(measure);
  }

  public boolean directed() {
    return measure.hypothesis().directed();
  }

  public boolean tested() {
    return !ranked.isEmpty() && ranked.get(0).verdict() != Verdict.UNTESTED;
  }

  /** Whether the test compared each band's highest value, and not its mean, with the threshold. */
  public boolean judgedByPeak() {
    return tested()
        && spectral()
        && ranked.get(0).edge().nullUsed().filter(used -> used.kind().takesMaximum()).isPresent();
  }

  public boolean windowed() {
    return spectra.model().windowed();
  }

  public boolean spectral() {
    return (ranked.isEmpty() ? own : ranked).get(0).curve().spectral();
  }

  /** Whether the bands say more than "all frequencies". */
  public boolean banded() {
    Band first = bands.get(0);
    return spectral()
        && (bands.size() > 1 || first.to() - first.from() < spectra.frequencies().length);
  }

  /** The significant links, ranked. */
  public List<ShownLink> significant() {
    int count = 0;
    while (count < ranked.size() && ranked.get(count).verdict().significant()) {
      count++;
    }
    return ranked.subList(0, count);
  }

  /** The significant links that failed time reversal, ranked. */
  public List<ShownLink> notRobust() {
    return significant().stream().filter(link -> link.verdict() == Verdict.NOT_ROBUST).toList();
  }

  public List<String> names() {
    List<String> names = new ArrayList<>();
    for (Node node : nodes) {
      names.add(node.name());
    }
    return names;
  }

  public Units units() {
    return new Units(spectra.model().rate());
  }

  /** The same for a pair in all its bands. */
  public long pairKey(ShownLink link) {
    return (long) link.source() * nodes.size() + link.target();
  }

  /** The links of at most so many pairs, ranked by their best; then the nodes' own. */
  List<List<ShownLink>> byPair(int most) {
    Map<Long, List<ShownLink>> pairs = new LinkedHashMap<>();
    long missing = (long) most * bands.size();
    for (List<ShownLink> links : List.of(ranked, own)) {
      for (int i = 0; i < links.size() && missing > 0; i++) {
        long key = pairKey(links.get(i));
        if (pairs.size() < most || pairs.containsKey(key)) {
          pairs.computeIfAbsent(key, unused -> new ArrayList<>(1)).add(links.get(i));
          missing--;
        }
      }
    }
    return new ArrayList<>(pairs.values());
  }

  /** The place of a link's band. */
  public int bandOf(ShownLink link) {
    for (int band = 1; band < bands.size(); band++) {
      if (bands.get(band).name().equals(link.band().name())) {
        return band;
      }
    }
    return 0;
  }
}
