package org.blockgc.internal.read.table;

import com.fasterxml.jackson.core.io.NumberInput;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.blockgc.internal.read.column.Choices;

/** Reads numbers as one file spells them. Not for several threads. */
final class Numbers {
  /** For a file whose first rows hold only whole numbers: the first mark that comes decides. */
  static final char UNDECIDED = 0;

  private static final int LONGEST = 400;

  /**
   * So many digits, and each of these powers, are exact as doubles, so their quotient is rounded
   * once.
   */
  private static final int EXACT_DIGITS = 15;

  private static final double[] POWERS_OF_TEN = {
    1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15
  };

  private static final Pattern GROUPED =
      Pattern.compile(
          "([+-]?[1-9]\\d{0,2}([., '\u00a0\u202f\u2019])\\d{3}(\\2\\d{3})*)([.,]\\d*)?");

  private final char[] plain = new char[LONGEST];
  private final boolean grouped;
  private char mark;

  /** If {@code grouped}, the other of point and comma is known to stand between thousands. */
  Numbers(char mark, boolean grouped) {
    this.mark = mark;
    this.grouped = grouped;
  }

  /** For text in the cells of a workbook or a host's table, where nothing shows the mark. */
  static Numbers typed(Choices choices) {
    return new Numbers(choices.decimalMark() == Choices.DecimalMark.COMMA ? ',' : '.', false);
  }

  char mark() {
    return mark;
  }

  double parse(String text) {
    return parse(text.toCharArray(), text.length());
  }

  /** The finite number in the first {@code length} characters, or NaN. */
  double parse(char[] text, int length) {
    if (length == 0 || length > LONGEST) {
      return Double.NaN;
    }
    double value = parsePlain(text, length);
    return Double.isNaN(value) && !Character.isLetter(text[0])
        ? parseTypeset(new String(text, 0, length))
        : value;
  }

  private double parsePlain(char[] text, int length) {
    int start = afterSign(text, 0, length);
    int at = start;
    int markAt = -1;
    long whole = 0;
    for (; at < length; at++) {
      char c = text[at];
      if (c >= '0' && c <= '9') {
        whole = 10 * whole + (c - '0');
      } else if (markAt < 0 && (c == '.' || c == ',') && (mark == UNDECIDED || c == mark)) {
        markAt = at;
      } else {
        break;
      }
    }
    int digits = at - start - (markAt < 0 ? 0 : 1);
    if (at == length && digits > 0 && digits <= EXACT_DIGITS) {
      mark = markAt < 0 ? mark : text[markAt];
      double size = (double) whole / POWERS_OF_TEN[markAt < 0 ? 0 : length - 1 - markAt];
      return text[0] == '-' ? -size : size;
    }
    if (at < length && (text[at] == 'e' || text[at] == 'E')) {
      int exponent = afterSign(text, at + 1, length);
      at = afterDigits(text, exponent, length);
      digits = at == exponent ? 0 : digits;
    }
    if (digits == 0 || at < length) {
      return Double.NaN;
    }
    char[] digitsWithPoint = text;
    if (markAt >= 0) {
      mark = text[markAt];
      if (mark == ',') {
        System.arraycopy(text, 0, plain, 0, length);
        plain[markAt] = '.';
        digitsWithPoint = plain;
      }
    }
    double value = NumberInput.parseDouble(digitsWithPoint, 0, length, true);
    return Double.isFinite(value) ? value : Double.NaN;
  }

  private static int afterSign(char[] text, int at, int length) {
    return at < length && (text[at] == '-' || text[at] == '+') ? at + 1 : at;
  }

  private static int afterDigits(char[] text, int from, int length) {
    int at = from;
    while (at < length && text[at] >= '0' && text[at] <= '9') {
      at++;
    }
    return at;
  }

  /** Typographic minus signs, full-width digits and groups of thousands. */
  private double parseTypeset(String text) {
    char[] ascii = text.strip().toCharArray();
    for (int i = 0; i < ascii.length; i++) {
      char c = ascii[i];
      ascii[i] =
          c == '\u2212' || c == '\u2013'
              ? '-'
              : c >= '\uff01' && c <= '\uff5e' ? (char) (c - '\uff01' + '!') : c;
    }
    Matcher groups = GROUPED.matcher(new String(ascii));
    if (groups.matches()) {
      char between = groups.group(2).charAt(0);
      String decimals = Objects.requireNonNullElse(groups.group(4), "");
      boolean certain =
          grouped
              || (between != '.' && between != ',')
              || groups.group(3) != null
              || !decimals.isEmpty();
      if (between != mark && certain) {
        ascii = (groups.group(1).replace(groups.group(2), "") + decimals).toCharArray();
      }
    }
    return parsePlain(ascii, ascii.length);
  }
}
