package org.blockgc.internal.report.explore;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.blockgc.internal.figure.NodePlaces;
import org.blockgc.internal.model.Node;
import org.blockgc.internal.option.Words;
import org.blockgc.internal.prepare.Prepared;

/**
 * Gathers the networks that a reader can explore. They share a fixed room, so that the page stays
 * small and quick however large the result: each view takes what it needs of an equal share of what
 * is left.
 */
public final class Explorer {
  private static final int MOST_ROWS = 18_000;
  private static final int MOST_CURVE_BYTES = 1_200_000;

  /** What a curve takes beside its points. */
  private static final int CURVE_OVERHEAD = 28;

  private record Data(List<NodeSet> nodeSets, List<View> views, List<Packed> curves) {}

  private final Data data = new Data(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
  private final Map<List<String>, Integer> nodeSets = new HashMap<>();

  /** The bands of a link share its curves. */
  private final IdentityHashMap<double[], Integer> curves = new IdentityHashMap<>();

  private int viewsLeft;
  private int rowsLeft = MOST_ROWS;
  private int bytesLeft = MOST_CURVE_BYTES;
  private int bytesOfView;

  /** For this many views. */
  public Explorer(int views) {
    viewsLeft = views;
  }

  public boolean isEmpty() {
    return data.views().isEmpty();
  }

  /** The headers of the views' columns of numbers. */
  public List<String> columns() {
    return data.views().stream()
        .flatMap(view -> view.columns().stream())
        .map(View.Heading::name)
        .distinct()
        .toList();
  }

  /** The place of these nodes, which have no traces unless they were given before. */
  public int nodes(NodePlaces nodePlaces) {
    return nodes(nodePlaces, () -> NodeSet.of(nodePlaces));
  }

  /** The place of these nodes, with their traces. */
  public int nodes(NodePlaces nodePlaces, List<Node> nodes, Prepared prepared) {
    return nodes(nodePlaces, () -> NodeSet.of(nodePlaces, nodes, prepared));
  }

  private int nodes(NodePlaces nodePlaces, Supplier<NodeSet> make) {
    return nodeSets.computeIfAbsent(
        nodePlaces.names(),
        names -> {
          data.nodeSets().add(make.get());
          return data.nodeSets().size() - 1;
        });
  }

  /**
   * How many of the next view's links to keep: all if there is room, else those that matter, or as
   * many of them as fit.
   *
   * @param rowsEach the rows that a link takes
   */
  public int room(int all, int mattering, int rowsEach) {
    int most = Math.max(1, rowsLeft / Math.max(1, viewsLeft) / rowsEach);
    return all <= most ? all : Math.min(mattering, most);
  }

  /** The rows' worth of room that a link with this many points takes. */
  public static int rowsFor(int points) {
    return 1 + points / 8;
  }

  /** What a view says of the links that it has no room for; "" if it has them all. */
  public static String omitted(int kept, int all, int significant, String file) {
    if (kept == all) {
      return "";
    }
    return "To stay small, this page holds only the "
        + (kept == significant
            ? "significant ones"
            : Words.number(kept)
                + " leading of the "
                + Words.count(
                    kept < significant ? significant : all,
                    kept < significant ? "significant link" : "link"))
        + "; "
        + file
        + " has all "
        + Words.number(all)
        + ".";
  }

  /** The places of a link's curves, -1 for an empty one; none once the next view is full. */
  int[] curves(double[]... spectra) {
    if (!curves.containsKey(spectra[0]) && bytesOfView > bytesLeft / Math.max(1, viewsLeft)) {
      return new int[0];
    }
    return Arrays.stream(spectra)
        .mapToInt(
            spectrum -> spectrum.length == 0 ? -1 : curves.computeIfAbsent(spectrum, this::pack))
        .toArray();
  }

  private int pack(double[] spectrum) {
    Packed packed = Packed.spectrum(spectrum);
    bytesOfView += packed.bytes().length() + CURVE_OVERHEAD;
    data.curves().add(packed);
    return data.curves().size() - 1;
  }

  public void add(View view) {
    data.views().add(view);
    viewsLeft--;
    rowsLeft -= view.rows().size();
    bytesLeft -= bytesOfView;
    bytesOfView = 0;
  }

  /** As JSON, fit for a script element. */
  public String json() {
    return PageData.of(data);
  }
}
