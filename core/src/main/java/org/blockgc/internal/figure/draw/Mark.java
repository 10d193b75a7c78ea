package org.blockgc.internal.figure.draw;

/** One thing in a drawing. */
sealed interface Mark {
  record Fill(Shape shape, int color) implements Mark {}

  record Stroke(Shape shape, Pen pen) implements Mark {}

  record Text(String text, double x, double y, Font font) implements Mark {}

  /** A box cut into equal cells, as {@code colors[row][column]} from the top left. */
  record Cells(Box box, int[][] colors) implements Mark {}

  /** A drawing within a drawing. */
  record Inset(Drawing drawing, double x, double y, boolean clipped) implements Mark {}

  /** Marks that show a text while the pointer is over them. */
  record Tip(Drawing drawing, String text) implements Mark {}
}
