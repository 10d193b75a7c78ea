package org.blockgc.internal.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.blockgc.data.Figure;
import org.blockgc.data.Recording;
import org.blockgc.internal.fit.VarModel;
import org.blockgc.internal.measure.Hypothesis;
import org.blockgc.internal.prepare.Prepared;
import org.blockgc.internal.test.Edges;

/** The way into the figures. Listing them is quick; each is drawn when it is first asked for. */
public final class Figures {
  private Figures() {}

  /** The traces, if there are any, and the order criteria, if they were computed. */
  public static List<Figure> ofModel(VarModel model, Optional<Prepared> prepared) {
    List<Figure> figures = new ArrayList<>();
    prepared.ifPresent(traces -> figures.add(TracesFigure.of(traces)));
    if (!model.criteria().isEmpty()) {
      figures.add(OrdersFigure.of(model));
    }
    return List.copyOf(figures);
  }

  /** Measure by measure, the most telling first. */
  public static List<Figure> ofEdges(Edges edges) {
    List<Figure> figures = new ArrayList<>();
    for (Links links : Links.of(edges)) {
      if (links.windowed() && links.spectral()) {
        figures.add(TimeFrequencyFigure.of(links));
      }
      if (links.measure().hypothesis() == Hypothesis.NONE) {
        figures.addAll(PowerFigure.of(links));
      } else {
        figures.addAll(ofLinks(links));
      }
    }
    return List.copyOf(figures);
  }

  private static List<Figure> ofLinks(Links links) {
    List<Figure> figures = new ArrayList<>();
    if (links.windowed()) {
      figures.add(TimeCourseFigure.of(links));
    }
    if (links.tested()) {
      figures.add(NetworkFigure.of(links));
    }
    if (links.spectral()) {
      figures.add(SpectraFigure.of(links));
    }
    if (!links.tested() && !links.ranked().isEmpty()) {
      figures.add(NetworkFigure.of(links));
    }
    figures.add(HeatMapFigure.of(links));
    return figures;
  }

  public static Figure traces(Recording recording) {
    return TracesFigure.of(recording);
  }
}
