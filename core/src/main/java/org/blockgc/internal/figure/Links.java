package org.blockgc.internal.figure;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.blockgc.internal.measure.About;
import org.blockgc.internal.measure.Band;
import org.blockgc.internal.measure.Curve;
import org.blockgc.internal.measure.Spectra;
import org.blockgc.internal.model.Blocks;
import org.blockgc.internal.model.Node;
import org.blockgc.internal.model.Pair;
import org.blockgc.internal.test.Edge;
import org.blockgc.internal.test.Edges;

/**
 * One measure's links, ranked, as the figures and the report tell them.
 *
 * @param spectra of all the measures
 * @param measure which one
 * @param nodes the sources and targets, in the model's order
 * @param bands those that it has values in
 * @param ranked the surest and strongest first; a coupling's pair comes once
 * @param own each node's value with itself, where it has one
 */
public record Links(
    Spectra spectra,
    About measure,
    List<Node> nodes,
    List<Band> bands,
    List<Link> ranked,
    List<Link> own) {

  /** For each measure that has values, in the order asked for. */
  public static List<Links> of(Edges edges) {
    Spectra spectra = edges.spectra();
    Map<String, List<Integer>> curves = new HashMap<>();
    int[] firstEdge = new int[spectra.curves().size() + 1];
    for (int c = 0; c < spectra.curves().size(); c++) {
      Curve curve = spectra.curves().get(c);
      curves.computeIfAbsent(curve.measure().name(), name -> new ArrayList<>()).add(c);
      firstEdge[c + 1] = firstEdge[c] + spectra.bandsOf(curve).size();
    }
    List<Links> all = new ArrayList<>();
    for (About measure : spectra.measures()) {
      List<Integer> places = curves.get(measure.name());
      if (places != null) {
        all.add(gather(edges, measure, places, firstEdge));
      }
    }
    return all;
  }

  private static Links gather(Edges edges, About measure, List<Integer> curves, int[] firstEdge) {
    Spectra spectra = edges.spectra();
    List<Node> nodes = nodesOf(spectra, measure, curves);
    Map<Node, Integer> places = new HashMap<>();
    for (Node node : nodes) {
      places.put(node, places.size());
    }
    List<Band> bands = spectra.bandsOf(spectra.curves().get(curves.get(0)));
    Map<Long, Link> links = new LinkedHashMap<>();
    for (int c : curves) {
      Pair pair = spectra.curves().get(c).pair();
      int source = Objects.requireNonNull(places.get(pair.source()));
      int target = Objects.requireNonNull(places.get(pair.target()));
      boolean swapped = source > target && !measure.hypothesis().directed();
      long pairKey =
          swapped ? (long) target * nodes.size() + source : (long) source * nodes.size() + target;
      for (int band = 0; band < bands.size(); band++) {
        long key = pairKey * bands.size() + band;
        Link earlier = links.get(key);
        if (earlier == null || earlier.source() == source) {
          Edge edge = edges.edges().get(firstEdge[c] + band);
          List<Edge> course = earlier == null ? new ArrayList<>(1) : earlier.course();
          course.add(edge);
          Link link =
              new Link(
                  source,
                  target,
                  edge,
                  edges.limits().get(c),
                  edge.value(),
                  Verdict.of(edge),
                  course);
          if (earlier == null || Link.RANK.compare(link, earlier) < 0) {
            links.put(key, link);
          }
        }
      }
    }
    List<Link> ranked = new ArrayList<>();
    List<Link> own = new ArrayList<>();
    for (Link link : links.values()) {
      (link.source() == link.target() ? own : ranked).add(link);
    }
    ranked.sort(Link.RANK);
    return new Links(spectra, measure, nodes, bands, ranked, own);
  }

  private static List<Node> nodesOf(Spectra spectra, About measure, List<Integer> curves) {
    Set<Node> used = new LinkedHashSet<>();
    for (int c : curves) {
      used.add(spectra.curves().get(c).pair().source());
      used.add(spectra.curves().get(c).pair().target());
    }
    Blocks blocks = spectra.model().blocks();
    List<Node> nodes = new ArrayList<>();
    for (Node node : (measure.is(About.Trait.CHANNELS) ? blocks.byChannel() : blocks).nodes()) {
      if (used.remove(node)) {
        nodes.add(node);
      }
    }
    nodes.addAll(used);
    return nodes;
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
    return tested() && spectral() && ranked.get(0).edge().nullName().equals("trial-shuffle");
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
  public List<Link> significant() {
    int count = 0;
    while (count < ranked.size() && ranked.get(count).verdict().significant()) {
      count++;
    }
    return ranked.subList(0, count);
  }

  public List<Link> with(Verdict verdict) {
    List<Link> chosen = new ArrayList<>();
    for (Link link : ranked) {
      if (link.verdict() == verdict) {
        chosen.add(link);
      }
    }
    return chosen;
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
  public long pairKey(Link link) {
    return (long) link.source() * nodes.size() + link.target();
  }

  /** Each pair's links, the pairs ranked by their best; then the nodes' own. */
  List<List<Link>> byPair() {
    Map<Long, List<Link>> pairs = new LinkedHashMap<>();
    for (List<Link> links : List.of(ranked, own)) {
      for (Link link : links) {
        pairs.computeIfAbsent(pairKey(link), key -> new ArrayList<>(1)).add(link);
      }
    }
    return new ArrayList<>(pairs.values());
  }

  /** The place of a link's band. */
  int bandOf(Link link) {
    for (int band = 1; band < bands.size(); band++) {
      if (bands.get(band).name().equals(link.band().name())) {
        return band;
      }
    }
    return 0;
  }
}
