package org.blockgc.fiji.host;

import ij.IJ;
import ij.Prefs;
import ij.WindowManager;
import ij.text.TextWindow;
import java.awt.Font;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Writes to ImageJ's Log window. */
public final class Log {
  private static final int WIDTH = 100;

  private Log() {}

  public static void write(String text) {
    boolean fresh = window().isEmpty();
    // The Log takes a line that starts with a backslash for a command, such as \Clear.
    wrap(text, Screen.present() ? WIDTH : Integer.MAX_VALUE, "    ")
        .forEach(line -> IJ.log(line.startsWith("\\") ? " " + line : line));
    window().filter(window -> fresh).ifPresent(window -> window.setBounds(Tiling.logBounds()));
  }

  /** The number of the next line. */
  static int position() {
    return window().map(window -> window.getTextPanel().getLineCount()).orElse(0);
  }

  /** Brings the Log to the front, from this line on. */
  static void showFrom(int line) {
    // A change of font from another thread can fall in the middle of a repaint, and break it.
    window().ifPresent(window -> Screen.onSwingThread(() -> scroll(window, line)));
  }

  /** Breaks long lines, for a window that would not or would break a table too. */
  public static List<String> wrap(String text, int width, String indent) {
    List<String> lines = new ArrayList<>();
    for (String paragraph : text.lines().toList()) {
      String rest = paragraph;
      // Rows of a table are aligned with runs of spaces, and must stay whole.
      while (!paragraph.strip().contains("   ")
          && rest.length() > width
          && rest.lastIndexOf(' ', width) > width / 3) {
        int cut = rest.lastIndexOf(' ', width);
        lines.add(rest.substring(0, cut));
        rest = indent + rest.substring(cut + 1);
      }
      lines.add(rest);
    }
    return lines;
  }

  private static TextWindow scroll(TextWindow window, int line) {
    // The answer has columns, lined up with spaces.
    Font font = new Font(Font.MONOSPACED, Font.PLAIN, (int) (13 * Prefs.getGuiScale()));
    window.getTextPanel().setFont(font, true);
    window.getTextPanel().showCell(line, null);
    window.toFront();
    return window;
  }

  private static Optional<TextWindow> window() {
    return Screen.present() && WindowManager.getWindow("Log") instanceof TextWindow log
        ? Optional.of(log)
        : Optional.empty();
  }
}
