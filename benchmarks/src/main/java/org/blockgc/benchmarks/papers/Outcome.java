package org.blockgc.benchmarks.papers;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.blockgc.data.Figure;
import org.blockgc.internal.figure.draw.Drawing;
import org.blockgc.internal.figure.plot.Legend;
import org.blockgc.internal.figure.plot.Picture;
import org.blockgc.internal.figure.plot.Sheet;

/** The claims and figures of one paper, as they are reproduced. */
final class Outcome {
  private final String paper;
  private final List<Claim> claims = new ArrayList<>();
  private final List<Figure> figures = new ArrayList<>();

  Outcome(String paper) {
    this.paper = paper;
  }

  /** Our result is a format and its numbers. */
  void claim(String place, String says, boolean holds, String ours, Object... numbers) {
    claims.add(new Claim(place, says, String.format(Locale.ROOT, ours, numbers), holds));
  }

  void figure(String name, String title, String note, Supplier<Drawing> body, Legend legend) {
    figures.add(new Picture(name, title, note, () -> Sheet.of(title, note, body.get(), legend)));
  }

  String paper() {
    return paper;
  }

  List<Claim> claims() {
    return claims;
  }

  List<Figure> figures() {
    return figures;
  }
}
