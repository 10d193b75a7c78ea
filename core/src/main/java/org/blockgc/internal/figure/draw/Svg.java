package org.blockgc.internal.figure.draw;

import java.util.Base64;

/** Writes a drawing as SVG. Text stays text, so that it can be searched and edited. */
final class Svg {
  /** These have the widths of the bundled typeface, which the layout was measured with. */
  private static final String FAMILIES = "Arial,Helvetica,'Liberation Sans',sans-serif";

  /** More cells than this go in as an image. */
  private static final int MOST_VECTOR_CELLS = 500;

  /** Images are enlarged to about this many pixels a side, for viewers that smooth them. */
  private static final int IMAGE_SIDE = 280;

  private final StringBuilder out = new StringBuilder(1 << 14);

  private Svg() {}

  static String of(Drawing drawing, String title) {
    Svg svg = new Svg();
    svg.out.append(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" xmlns:xlink=\"http://www.w3.org/1999/xlink\"");
    svg.viewport(Math.ceil(drawing.width()), Math.ceil(drawing.height()));
    svg.attribute("font-family", FAMILIES)
        .attribute("role", "img")
        .attribute("aria-label", Markup.escape(title));
    svg.attribute("stroke-linecap", "round").attribute("stroke-linejoin", "round");
    svg.out.append(">\n<rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>\n");
    svg.marks(drawing);
    return svg.out.append("</svg>\n").toString();
  }

  private void marks(Drawing drawing) {
    for (Mark mark : drawing.marks()) {
      if (mark instanceof Mark.Fill fill) {
        path(fill.shape());
        paint("fill", fill.color());
        out.append("/>\n");
      } else if (mark instanceof Mark.Stroke stroke) {
        stroke(stroke.shape(), stroke.pen());
      } else if (mark instanceof Mark.Text text) {
        text(text);
      } else if (mark instanceof Mark.Cells cells) {
        cells(cells.box(), cells.colors());
      } else if (mark instanceof Mark.Inset inset) {
        inset(inset);
      } else if (mark instanceof Mark.Tip tip) {
        out.append("<g><title>").append(Markup.escape(tip.text())).append("</title>");
        marks(tip.drawing());
        out.append("</g>\n");
      }
    }
  }

  private void stroke(Shape shape, Pen pen) {
    path(shape);
    attribute("fill", "none").paint("stroke", pen.color());
    attribute("stroke-width", pen.width());
    if (pen.dash() > 0) {
      out.append(" stroke-dasharray=\"");
      numbers(pen.dash(), pen.gap()).append('"');
    }
    out.append("/>\n");
  }

  private void text(Mark.Text text) {
    Font font = text.font();
    out.append("<text");
    attribute("x", text.x()).attribute("y", text.y() + Font.BASELINE * font.size());
    attribute("font-size", font.size()).paint("fill", font.color());
    if (font.bold()) {
      attribute("font-weight", "bold");
    }
    if (font.anchor() != Font.Anchor.START) {
      attribute("text-anchor", font.anchor() == Font.Anchor.END ? "end" : "middle");
    }
    if (font.degrees() != 0) {
      out.append(" transform=\"rotate(");
      numbers(font.degrees(), text.x(), text.y()).append(")\"");
    }
    out.append('>').append(Markup.escape(text.text())).append("</text>\n");
  }

  private void cells(Box box, int[][] colors) {
    int rows = colors.length;
    int columns = colors[0].length;
    if (rows * columns > MOST_VECTOR_CELLS) {
      int across = Math.max(1, IMAGE_SIDE / columns);
      int down = Math.max(1, IMAGE_SIDE / rows);
      out.append("<image");
      box(box).attribute("preserveAspectRatio", "none");
      out.append(" image-rendering=\"optimizeSpeed\" style=\"image-rendering:pixelated\"");
      attribute("xlink:href", dataUrl(colors, across, down)).out.append("/>\n");
      return;
    }
    double width = box.width() / columns;
    double height = box.height() / rows;
    out.append("<g shape-rendering=\"crispEdges\">");
    for (int row = 0; row < rows; row++) {
      for (int column = 0; column < columns; column++) {
        out.append("<rect");
        box(new Box(box.left() + column * width, box.top() + row * height, width, height))
            .paint("fill", colors[row][column]);
        out.append("/>");
      }
    }
    out.append("</g>\n");
  }

  /** An image in which each cell is so many pixels across and down. */
  static String dataUrl(int[][] colors, int across, int down) {
    Pixels image = new Pixels(colors[0].length * across, colors.length * down);
    image.cells(new Box(0, 0, image.width(), image.height()), colors);
    return "data:image/png;base64," + Base64.getEncoder().encodeToString(image.png());
  }

  private void inset(Mark.Inset inset) {
    if (inset.clipped()) {
      // An inner viewport clips without an id, which could clash with another figure's in a page.
      out.append("<svg");
      attribute("x", inset.x())
          .attribute("y", inset.y())
          .viewport(inset.drawing().width(), inset.drawing().height());
      out.append(">\n");
    } else {
      out.append("<g transform=\"translate(");
      numbers(inset.x(), inset.y()).append(")\">\n");
    }
    marks(inset.drawing());
    out.append(inset.clipped() ? "</svg>\n" : "</g>\n");
  }

  private void path(Shape shape) {
    out.append("<path d=\"");
    int at = 0;
    long x = 0;
    long y = 0;
    Shape.Piece previous = Shape.Piece.CLOSE;
    for (Shape.Piece piece : shape.pieces()) {
      int end = at + piece.numbers;
      switch (piece) {
        case MOVE -> {
          out.append('M');
          numbers(shape.number(at), shape.number(at + 1));
        }
        case LINE -> {
          // Steps take half the digits of places. They join rounded places, so no error adds up.
          out.append(previous == piece ? ' ' : 'l');
          hundredths(rounded(shape.number(at)) - x);
          out.append(' ');
          hundredths(rounded(shape.number(at + 1)) - y);
        }
        case CURVE -> {
          out.append('Q');
          numbers(
              shape.number(at), shape.number(at + 1), shape.number(at + 2), shape.number(at + 3));
        }
        case CIRCLE -> circle(shape.number(at), shape.number(at + 1), shape.number(at + 2));
        case CLOSE -> out.append('z');
      }
      if (end > at) {
        x = rounded(shape.number(end - 2));
        y = rounded(shape.number(end - 1));
      }
      previous = piece;
      at = end;
    }
    out.append('"');
  }

  private void circle(double x, double y, double radius) {
    out.append('M');
    numbers(x - radius, y).append('a');
    numbers(radius, radius, 0, 1, 1, 2 * radius, 0).append('a');
    numbers(radius, radius, 0, 1, 1, -2 * radius, 0).append('z');
  }

  private void viewport(double width, double height) {
    attribute("width", width).attribute("height", height);
    out.append(" viewBox=\"");
    numbers(0, 0, width, height).append('"');
  }

  private Svg box(Box box) {
    return attribute("x", box.left())
        .attribute("y", box.top())
        .attribute("width", box.width())
        .attribute("height", box.height());
  }

  private void paint(String name, int color) {
    out.append(' ').append(name).append("=\"").append(Colors.css(color)).append('"');
    if (Colors.alpha(color) < 255) {
      attribute(name + "-opacity", Colors.alpha(color) / 255.0);
    }
  }

  private Svg attribute(String name, String value) {
    out.append(' ').append(name).append("=\"").append(value).append('"');
    return this;
  }

  private Svg attribute(String name, double value) {
    out.append(' ').append(name).append("=\"");
    number(value);
    out.append('"');
    return this;
  }

  private StringBuilder numbers(double... values) {
    for (int i = 0; i < values.length; i++) {
      if (i > 0) {
        out.append(' ');
      }
      number(values[i]);
    }
    return out;
  }

  /** To two decimals. */
  private void number(double value) {
    hundredths(rounded(value));
  }

  private static long rounded(double value) {
    return Math.round(value * 100);
  }

  private void hundredths(long signed) {
    int size = (int) Math.abs(signed);
    if (signed < 0) {
      out.append('-');
    }
    out.append(size / 100);
    int fraction = size % 100;
    if (fraction > 0) {
      out.append('.').append((char) ('0' + fraction / 10));
      if (fraction % 10 > 0) {
        out.append((char) ('0' + fraction % 10));
      }
    }
  }
}
