package org.blockgc.internal.figure;

import java.util.List;
import org.blockgc.data.Figure;
import org.blockgc.internal.figure.draw.Colors;
import org.blockgc.internal.figure.draw.Drawing;
import org.blockgc.internal.figure.draw.Pen;
import org.blockgc.internal.figure.plot.Axis;
import org.blockgc.internal.figure.plot.Extent;
import org.blockgc.internal.figure.plot.Legend;
import org.blockgc.internal.figure.plot.Panel;
import org.blockgc.internal.figure.plot.PanelGrid;
import org.blockgc.internal.figure.plot.Picture;
import org.blockgc.internal.figure.plot.Sheet;
import org.blockgc.internal.figure.plot.Theme;
import org.blockgc.internal.fit.Criteria;
import org.blockgc.internal.fit.VarModel;

/** The information criteria by order. */
final class OrdersFigure {
  private static final String TITLE = "Choice of model order";

  private OrdersFigure() {}

  static Figure of(VarModel model) {
    return new Picture(
        "orders",
        TITLE,
        "The model order is the number of past samples from which the next is predicted. Each"
            + " criterion weighs a better fit against more coefficients, and prefers the order at"
            + " its dot. BIC is the most sparing, so they often differ. A curve that still falls at"
            + " the right end hints at slow drift, or at a memory longer than the model's.",
        () -> draw(model));
  }

  private static Drawing draw(VarModel model) {
    List<Criteria> criteria = model.criteria();
    double[] orders = new double[criteria.size()];
    double[][] values = new double[3][criteria.size()];
    for (int i = 0; i < orders.length; i++) {
      orders[i] = criteria.get(i).order();
      values[0][i] = criteria.get(i).aic();
      values[1][i] = criteria.get(i).bic();
      values[2][i] = criteria.get(i).hq();
    }
    int used = model.process().order();
    Extent across = new Extent().add(orders).add(used);
    Extent down = new Extent().add(values[0]).add(values[1]).add(values[2]);
    double margin = (down.high() - down.low()) / 20;
    Panel panel =
        new Panel(
            "",
            Axis.exactly("Order (samples)", across.low() - 0.5, across.high() + 0.5)
                .scaled(Axis.Scale.WHOLE),
            Axis.exactly("Criterion (lower is better)", down.low() - margin, down.high() + margin));
    panel.span(used - 0.5, used + 0.5, Colors.withOpacity(Theme.GREY, 0.22));
    List<String> names = List.of("AIC", "BIC", "HQ");
    List<Pen> pens =
        List.of(
            Pen.solid(Theme.BLUE, 1.7),
            Pen.dashed(Theme.ORANGE, 1.7),
            new Pen(Theme.GREEN, 1.9, 0.1, 4));
    Legend legend = new Legend();
    for (int c = 0; c < values.length; c++) {
      int best = 0;
      for (int i = 1; i < orders.length; i++) {
        best = values[c][i] < values[c][best] ? i : best;
      }
      panel
          .line(orders, values[c], pens.get(c))
          .dots(
              new double[] {orders[best]}, new double[] {values[c][best]}, 4, pens.get(c).color());
      legend.line(names.get(c) + ", lowest at " + criteria.get(best).order(), pens.get(c));
    }
    return Sheet.of(
        TITLE,
        "The model has order " + used + ", which is shaded.",
        new PanelGrid(1, 460, 220).add(panel).draw(),
        legend);
  }
}
