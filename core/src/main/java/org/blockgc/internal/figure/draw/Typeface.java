package org.blockgc.internal.figure.draw;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Liberation Sans, which has Latin, Greek and Cyrillic letters in the widths of Arial. Layout
 * depends on it alone. Measures are in ems, with y downwards from the baseline.
 */
final class Typeface {
  static final Typeface BUNDLED = new Typeface();

  /** From here on, scripts are mostly square. */
  private static final int FIRST_WIDE = 0x2E80;

  private final TrueType font;

  /** By glyph, as they are needed. They are never changed. */
  private final Map<Integer, Shape> glyphs = new ConcurrentHashMap<>();

  /** A shape with its origin this far along a text. */
  record Placed(Shape shape, double x) {}

  private Typeface() {
    try (InputStream in =
        Objects.requireNonNull(
            Typeface.class.getResourceAsStream("LiberationSans-Regular.ttf"),
            "The build did not bundle the typeface.")) {
      font = new TrueType(in.readAllBytes());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  double width(String text) {
    double width = 0;
    int at = 0;
    while (at < text.length()) {
      int point = text.codePointAt(at);
      int glyph = glyph(point);
      width += glyph != 0 ? font.advance(glyph) : point >= FIRST_WIDE ? 1 : 0.6;
      at += Character.charCount(point);
    }
    return width;
  }

  /** Other scripts come from the system's fonts if it has them, and are boxes if not. */
  List<Placed> outline(String text) {
    List<Placed> placed = new ArrayList<>();
    double x = 0;
    int at = 0;
    while (at < text.length()) {
      int end = at + 1;
      int glyph = glyph(text.charAt(at));
      if (glyph != 0) {
        placed.add(new Placed(shape(glyph), x));
        x += font.advance(glyph);
      } else {
        end = endOfForeign(text, at);
        String run = text.substring(at, end);
        double width = width(run);
        Shape borrowed = new Shape();
        if (borrow(run, width, borrowed)) {
          placed.add(new Placed(borrowed, x));
        } else {
          int boxes = run.codePointCount(0, run.length());
          for (int box = 0; box < boxes; box++) {
            placed.add(new Placed(shape(0), x + width * box / boxes));
          }
        }
        x += width;
      }
      at = end;
    }
    return placed;
  }

  private Shape shape(int glyph) {
    return glyphs.computeIfAbsent(glyph, font::outline);
  }

  private static boolean borrow(String text, double room, Shape shape) {
    try {
      return SystemText.trace(text, room, shape);
    } catch (LinkageError noAwt) {
      return false;
    }
  }

  /** Words of another script stay together, since their order may run from right to left. */
  private int endOfForeign(String text, int from) {
    int end = from + 1;
    for (int at = end; at < text.length(); at++) {
      if (glyph(text.charAt(at)) == 0) {
        end = at + 1;
      } else if (text.charAt(at) != ' ') {
        break;
      }
    }
    return end;
  }

  /** 0 for what this class cannot set, which includes Hebrew, as it runs from right to left. */
  private int glyph(int point) {
    return point > 0xFFFF
            || Character.getDirectionality(point) == Character.DIRECTIONALITY_RIGHT_TO_LEFT
        ? 0
        : font.glyph(point);
  }
}
