package org.blockgc.internal.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.blockgc.data.Figure;
import org.blockgc.data.Recording;
import org.blockgc.internal.fit.VarModel;
import org.blockgc.internal.measure.Hypothesis;
import org.blockgc.internal.prepare.Prepared;
import org.blockgc.internal.significance.TestedLinks;

/** The way into the figures. Listing them is quick; each is drawn when it is first asked for. */
public final class Figures {
  private Figures() {}

  /** The traces, if there are any, and the order criteria, if they were computed. */
  public static List<Figure> ofModel(VarModel model, Optional<Prepared> prepared) {
    List<Figure> figures = new ArrayList<>();
    prepared.ifPresent(traces -> figures.addAll(ofGroups(traces)));
    prepared.ifPresent(traces -> figures.add(TracesFigure.of(traces)));
    if (!model.criteria().isEmpty()) {
      figures.add(OrdersFigure.of(model));
    }
    return List.copyOf(figures);
  }

  /** The cells sorted by group, if groups were searched for. */
  public static List<Figure> ofGroups(Prepared prepared) {
    return prepared.groups().stream()
        .map(groups -> GroupsFigure.of(prepared.before(), groups.found()))
        .toList();
  }

  /** Measure by measure, the most telling first. */
  public static List<Figure> ofEdges(TestedLinks edges) {
    return ofLinks(ShownLinks.of(edges), Optional.empty());
  }

  /** The same for the links of one or more epochs, drawn where the cells are if that is known. */
  public static List<Figure> ofLinks(List<ShownLinks> all, Optional<Prepared> prepared) {
    List<Figure> figures = new ArrayList<>();
    for (List<ShownLinks> epochs : ShownLinks.byMeasure(all)) {
      ShownLinks first = epochs.get(0);
      if (first.windowed() && first.spectral()) {
        figures.add(TimeFrequencyFigure.of(first));
      }
      if (first.measure().hypothesis() == Hypothesis.NONE) {
        for (int epoch = 0; epoch < epochs.size(); epoch++) {
          figures.addAll(PowerFigure.of(epochs.get(epoch), epoch));
        }
      } else {
        figures.addAll(ofMeasure(epochs, NodePlaces.of(first, prepared)));
      }
    }
    return List.copyOf(figures);
  }

  private static List<Figure> ofMeasure(List<ShownLinks> epochs, NodePlaces nodePlaces) {
    ShownLinks first = epochs.get(0);
    List<Figure> figures = new ArrayList<>();
    if (first.windowed()) {
      figures.add(TimeCourseFigure.of(first));
    }
    if (first.tested()) {
      figures.add(NetworkFigure.of(epochs, nodePlaces));
    }
    if (first.spectral()) {
      figures.add(
          epochs.size() > 1 && !first.ranked().isEmpty()
              ? EpochSpectraFigure.of(epochs)
              : SpectraFigure.of(first));
    }
    if (!first.tested() && !first.ranked().isEmpty()) {
      figures.add(NetworkFigure.of(epochs, nodePlaces));
    }
    figures.add(HeatMapFigure.of(epochs));
    return figures;
  }

  /** What differs between epochs or groups, measure by measure. */
  public static List<Figure> ofChanges(List<Changes> measures) {
    List<Figure> figures = new ArrayList<>();
    for (Changes changes : measures) {
      if (!changes.links().isEmpty()) {
        figures.add(DifferenceFigure.of(changes));
        figures.add(
            changes.ofAnimals() ? AnimalsFigure.ofLinks(changes) : IntervalsFigure.of(changes));
      }
      if (!changes.summaries().isEmpty()) {
        figures.add(AnimalsFigure.ofSummaries(changes));
      }
    }
    return List.copyOf(figures);
  }

  /** A measure's name may come from a table, and so hold anything. */
  public static String fileName(String kind, String measure) {
    return kind + "-" + measure.replaceAll("[^A-Za-z0-9-]", "_");
  }

  public static Figure traces(Recording recording) {
    return TracesFigure.of(recording);
  }
}
