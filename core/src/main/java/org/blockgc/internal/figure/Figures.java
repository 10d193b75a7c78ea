package org.blockgc.internal.figure;

import java.util.List;
import java.util.Optional;
import org.blockgc.data.Figure;
import org.blockgc.data.Recording;
import org.blockgc.internal.fit.VarModel;
import org.blockgc.internal.prepare.Prepared;
import org.blockgc.internal.test.Edges;

/** The way into the figures. */
public final class Figures {
  private Figures() {}

  public static List<Figure> ofModel(VarModel model, Optional<Prepared> prepared) {
    return List.of();
  }

  public static List<Figure> ofEdges(Edges edges) {
    return List.of();
  }

  public static Figure traces(Recording recording) {
    throw new UnsupportedOperationException();
  }
}
