package org.blockgc.internal.figure.plot;

import java.util.function.Supplier;
import org.blockgc.data.Figure;
import org.blockgc.internal.figure.draw.Drawing;
import org.jspecify.annotations.Nullable;

/**
 * A figure that is laid out, written and painted at most once each, by whichever thread asks first.
 */
public final class Picture implements Figure {
  private final String name;
  private final String title;
  private final String caption;
  private final Once<Drawing> drawing;
  private final Once<String> svg;
  private final Once<byte[]> png;

  public Picture(String name, String title, String caption, Supplier<Drawing> layout) {
    this.name = name;
    this.title = title;
    this.caption = caption;
    drawing = new Once<>(layout);
    svg = new Once<>(() -> drawing.get().svg(title));
    png = new Once<>(() -> drawing.get().png());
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

  private static final class Once<T> {
    private final Supplier<T> maker;
    private @Nullable T value;

    Once(Supplier<T> maker) {
      this.maker = maker;
    }

    synchronized T get() {
      if (value == null) {
        value = maker.get();
      }
      return value;
    }
  }
}
