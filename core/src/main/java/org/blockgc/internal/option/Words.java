package org.blockgc.internal.option;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.blockgc.data.Message;

/** Numbers, names and lists as messages spell them, whatever the locale. */
public final class Words {
  private static final int LISTED = 8;

  private Words() {}

  /** All the digits, without a needless ".0". */
  public static String exact(double value) {
    return Double.isFinite(value) ? plain(BigDecimal.valueOf(value)) : Double.toString(value);
  }

  /** Three significant digits. */
  public static String rounded(double value) {
    return rounded(value, 3);
  }

  public static String rounded(double value, int digits) {
    return Double.isFinite(value)
        ? plain(BigDecimal.valueOf(value).round(new MathContext(digits)))
        : Double.toString(value);
  }

  private static String plain(BigDecimal value) {
    BigDecimal stripped = value.stripTrailingZeros();
    return stripped.scale() < 0 && stripped.scale() > -10
        ? stripped.toPlainString()
        : stripped.toString().toLowerCase(Locale.ROOT);
  }

  /** Such as "19,182". */
  public static String number(long n) {
    return String.format(Locale.ROOT, "%,d", n);
  }

  /** Such as "1 pair" and "19,182 pairs". */
  public static String count(long n, String noun) {
    return number(n) + " " + noun + (n == 1 ? "" : "s");
  }

  /** Such as "a, b and c"; a long list ends in "and 12 more". */
  public static String list(List<String> items) {
    return listed(items).text();
  }

  /** The same, of items that may mention options. */
  public static Message listed(List<?> items) {
    int shown = items.size() > LISTED ? LISTED - 1 : items.size();
    List<Object> parts = new ArrayList<>();
    for (int i = 0; i < shown; i++) {
      parts.add(i == 0 ? "" : i == items.size() - 1 ? " and " : ", ");
      parts.add(items.get(i));
    }
    parts.add(shown < items.size() ? " and " + (items.size() - shown) + " more" : "");
    return Message.of(parts.toArray());
  }

  /** A constant as an option spells it: TRIAL_SHUFFLE is "trial-shuffle". */
  public static String spelled(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** The candidate that the fewest edits reach. */
  public static String nearest(String text, Collection<String> candidates) {
    String lower = text.toLowerCase(Locale.ROOT);
    return candidates.stream()
        .min(Comparator.comparingInt(c -> edits(lower, c.toLowerCase(Locale.ROOT))))
        .orElse("");
  }

  private static int edits(String from, String to) {
    int[] row = IntStream.rangeClosed(0, to.length()).toArray();
    for (int i = 1; i <= from.length(); i++) {
      int diagonal = row[0];
      row[0] = i;
      for (int j = 1; j <= to.length(); j++) {
        int replace = diagonal + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replace, 1 + Math.min(row[j], row[j - 1]));
      }
    }
    return row[to.length()];
  }
}
