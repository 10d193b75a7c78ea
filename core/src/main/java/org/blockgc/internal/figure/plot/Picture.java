package org.blockgc.internal.figure.plot;

import java.util.function.Supplier;
import org.blockgc.data.Figure;
import org.blockgc.internal.figure.draw.Drawing;
import org.blockgc.internal.run.Memo;

/**
 * A figure that is laid out, written and painted at most once each, by whichever thread asks first.
 */
public final class Picture implements Figure {
  private final String name;
  private final String title;
  private final String caption;
  private final Supplier<String> svg;
  private final Supplier<byte[]> png;

  public Picture(String name, String title, String caption, Supplier<Drawing> layout) {
    this.name = name;
    this.title = title;
    this.caption = caption;
    Supplier<Drawing> drawing = Memo.once(layout);
    svg = Memo.once(() -> drawing.get().svg(title));
    png = Memo.once(() -> drawing.get().png());
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public String title() {
    return title;
  }

  @Override
  public String caption() {
    return caption;
  }

  @Override
  public byte[] png() {
    return png.get().clone();
  }

  @Override
  public String svg() {
    return svg.get();
  }
}
