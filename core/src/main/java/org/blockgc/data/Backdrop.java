package org.blockgc.data;

/**
 * An image of the field of view, such as a movie's mean, that figures show behind the network. Its
 * top left corner is the position (0, 0), and a pixel is one unit wide and high. Immutable.
 */
public final class Backdrop {
  private final int width;
  private final int height;
  private final float[] pixels;

  private Backdrop(int width, int height, float[] pixels) {
    this.width = width;
    this.height = height;
    this.pixels = pixels;
  }

  /** Copies the brightnesses, row after row. They may have any scale: figures set the contrast. */
  public static Backdrop of(int width, int height, float[] pixels) {
    if (width < 1 || height < 1 || (long) width * height != pixels.length) {
      throw new BlockGcException(
          "An image of "
              + width
              + " by "
              + height
              + " cannot have "
              + pixels.length
              + " pixels. Give one brightness for each, row after row.");
    }
    return new Backdrop(width, height, pixels.clone());
  }

  /** In pixels. */
  public int width() {
    return width;
  }

  /** In pixels. */
  public int height() {
    return height;
  }

  /** A pixel, counted from 0 at the top left. */
  public float brightness(int x, int y) {
    return pixels[y * width + x];
  }
}
