package org.blockgc.internal.figure.draw;

/** Keeps any name plain text in XML and HTML. */
public final class Markup {
  private Markup() {}

  /** Fit for an element's content or a quoted attribute. */
  public static String escape(String text) {
    return printable(text)
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }

  /** With a space for each control character, and a replacement mark for what XML forbids. */
  public static String printable(String text) {
    int plain = 0;
    while (plain < text.length() && text.charAt(plain) >= ' ' && text.charAt(plain) <= '~') {
      plain++;
    }
    if (plain == text.length()) {
      return text;
    }
    StringBuilder out = new StringBuilder(text.length());
    int at = 0;
    while (at < text.length()) {
      int point = text.codePointAt(at);
      boolean forbidden =
          (point >= 0xD800 && point <= 0xDFFF) || point == 0xFFFE || point == 0xFFFF;
      out.appendCodePoint(Character.isISOControl(point) ? ' ' : forbidden ? 0xFFFD : point);
      at += Character.charCount(point);
    }
    return out.toString();
  }
}
