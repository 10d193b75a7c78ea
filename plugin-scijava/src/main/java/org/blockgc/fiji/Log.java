package org.blockgc.fiji;

import ij.IJ;
import ij.Prefs;
import ij.WindowManager;
import ij.text.TextWindow;
import java.awt.Font;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.blockgc.Options;
import org.blockgc.options.Option;

/** Writes to ImageJ's Log window, in Fiji's terms. */
final class Log {
  private static final int WIDTH = 100;

  /** A command-line option in one of the core's messages, and the word after it. */
  private static final Pattern OPTION =
      Pattern.compile(
          "(?<![\\w-])--([a-z]+(?:-[a-z]+)*)(?: (\\d+(?:\\.\\d+)?|[a-z]+(?:-[a-z]+)*))?");

  private Log() {}

  static void write(String text) {
    boolean fresh = window().isEmpty();
    // The Log takes a line that starts with a backslash for a command, such as \Clear.
    wrap(reword(text), "    ").forEach(line -> IJ.log(line.startsWith("\\") ? " " + line : line));
    window().filter(window -> fresh).ifPresent(window -> window.setBounds(Tiling.logBounds()));
  }

  /** The number of the next line. */
  static int position() {
    return window().map(window -> window.getTextPanel().getLineCount()).orElse(0);
  }

  /** Brings the Log to the front, from this line on. */
  static void showFrom(int line) {
    // A change of font from another thread can fall in the middle of a repaint, and break it.
    window().ifPresent(window -> Dialogs.onSwingThread(() -> scroll(window, line)));
  }

  /**
   * Turns {@code --detrend linear} into the field's label, or for a macro into {@code
   * detrend=linear}.
   */
  static String reword(String message) {
    boolean macro = IJ.isMacro() || !Dialogs.possible();
    return OPTION
        .matcher(message)
        .replaceAll(
            found ->
                Matcher.quoteReplacement(
                    Options.all().stream()
                        .filter(option -> option.name().equals(found.group(1)))
                        .findFirst()
                        .map(option -> spell(option, Objects.toString(found.group(2), ""), macro))
                        .orElse(found.group())));
  }

  /** Breaks long lines for a window, which would not. A terminal does that by itself. */
  static List<String> wrap(String text, String indent) {
    List<String> lines = new ArrayList<>();
    for (String paragraph : text.lines().toList()) {
      String rest = paragraph;
      while (Dialogs.possible()
          && rest.length() > WIDTH
          && rest.lastIndexOf(' ', WIDTH) > WIDTH / 3) {
        int cut = rest.lastIndexOf(' ', WIDTH);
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

  private static String spell(Option option, String next, boolean macro) {
    boolean value =
        option.kind() != Option.Kind.FLAG
            && !next.isEmpty()
            && (option.choices().contains(next) || Character.isDigit(next.charAt(0)));
    if (value) {
      return macro ? option.name() + "=" + next : "'" + option.label() + ": " + next + "'";
    }
    return "'"
        + (macro ? option.name() : option.label())
        + "'"
        + (next.isEmpty() ? "" : " " + next);
  }

  private static Optional<TextWindow> window() {
    return Dialogs.possible() && WindowManager.getWindow("Log") instanceof TextWindow log
        ? Optional.of(log)
        : Optional.empty();
  }
}
