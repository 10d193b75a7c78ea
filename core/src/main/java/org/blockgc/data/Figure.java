package org.blockgc.data;

/** A picture of a result. It is drawn when asked for. */
public interface Figure {
  /** A file name without its extension, such as {@code network-bpdc}. */
  String name();

  /** A few words for a window or a heading. */
  String title();

  /** How to read the figure. */
  String caption();

  /** The bytes of a PNG file. */
  byte[] png();

  /** The text of an SVG file. */
  String svg();
}
