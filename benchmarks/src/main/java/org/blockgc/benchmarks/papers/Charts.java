package org.blockgc.benchmarks.papers;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.blockgc.internal.figure.draw.Colors;
import org.blockgc.internal.figure.draw.Drawing;
import org.blockgc.internal.figure.draw.Pen;
import org.blockgc.internal.figure.plot.Axis;
import org.blockgc.internal.figure.plot.Panel;
import org.blockgc.internal.figure.plot.PanelGrid;
import org.blockgc.internal.figure.plot.Theme;

/** What the papers' figures have in common. */
final class Charts {
  static final Axis CYCLES = Axis.exactly("Frequency (cycles per sample)", 0, 0.5);

  /** Chen and Hu take their processes as sampled at this rate. */
  static final int RATE = 200;

  static final Axis HERTZ = Axis.exactly("Frequency (Hz)", 0, RATE / 2.0);
  static final Pen DASHED = Pen.dashed(Theme.INK, 1);

  private Charts() {}

  static Pen line(int color) {
    return Pen.solid(color, 1.6);
  }

  static Axis unit(String label) {
    return Axis.exactly(label, 0, 1);
  }

  /** From 0 to above these curves. */
  static Axis holding(String label, double[]... curves) {
    return Axis.covering(
        label, 0, Arrays.stream(curves).mapToDouble(Curves::largest).max().orElse(1));
  }

  static String arrow(String link) {
    return link.replace(">", " → ");
  }

  static String arrows(Collection<String> links) {
    return String.join(", ", links).replace(">", "→");
  }

  /**
   * A panel for each link, with a row a target and a column a source. Nodes are a letter and a
   * number.
   */
  static Drawing matrix(
      String letter, int nodes, double width, Function<String, Optional<Panel>> panel) {
    PanelGrid grid = new PanelGrid(nodes, width, 0.62 * width);
    for (int target = 1; target <= nodes; target++) {
      for (int source = 1; source <= nodes; source++) {
        grid.add(panel.apply(letter + source + ">" + letter + target).orElse(null));
      }
    }
    return grid.draw();
  }

  static boolean isOwn(String link) {
    return link.matches("(.*)>\\1");
  }

  /** A filled curve. */
  static Panel filled(
      String title, Axis x, Axis y, double[] frequencies, double[] curve, int color) {
    return new Panel(title, x, y)
        .area(frequencies, new double[curve.length], curve, Colors.withOpacity(color, 0.2))
        .line(frequencies, curve, line(color));
  }

  static Drawing row(double width, double height, List<Panel> panels) {
    return grid(panels.size(), width, height, panels);
  }

  static Drawing grid(int columns, double width, double height, List<Panel> panels) {
    PanelGrid grid = new PanelGrid(columns, width, height);
    panels.forEach(grid::add);
    return grid.draw();
  }
}
