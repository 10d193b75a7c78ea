package org.blockgc.internal.read.column;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The flags by which programs accept or reject each cell, under all their spellings. */
public final class Acceptance {
  public static final String ALL_REJECTED =
      "Every cell is marked as rejected. Accept some, and export the traces again.";

  private static final Pattern ACCEPTS =
      Pattern.compile(
          "(?i)is_?cell|keep|(is_?)?(accept(ed)?|valid|good)(_?(rois?|cells?|cnmfe?|pcaica|extract))?");
  private static final Pattern REJECTS =
      Pattern.compile("(?i)(is_?)?(reject(ed)?|discard(ed)?|excluded?)(_?(rois?|cells?))?");
  private static final Pattern STATUS = Pattern.compile("(?i)accepted|rejected|undecided");
  private static final Pattern NO = Pattern.compile("(?i)f|false|n|no|0|rejected|");

  private Acceptance() {}

  public static boolean isFlag(String name) {
    return ACCEPTS.matcher(name).matches() || REJECTS.matcher(name).matches();
  }

  /** Whether a word is one of those in a column of the cells' status. */
  public static boolean isStatus(String word) {
    return STATUS.matcher(word).matches();
  }

  /** Flags that are written as words. */
  public static double[] values(List<String> words) {
    return words.stream().mapToDouble(word -> NO.matcher(word).matches() ? 0 : 1).toArray();
  }

  /** The cells that no flag speaks against. */
  public static BitSet of(Map<String, double[]> flags, int cells) {
    Map<String, BitSet> accepting = new HashMap<>();
    BitSet rejected = new BitSet();
    flags.forEach(
        (name, values) -> {
          BitSet set = new BitSet();
          IntStream.range(0, Math.min(cells, values.length))
              .filter(cell -> values[cell] > 0)
              .forEach(set::set);
          if (REJECTS.matcher(name).matches()) {
            rejected.or(set);
          } else {
            accepting.put(name.toLowerCase(Locale.ROOT), set);
          }
        });
    // CaImAn's "keep" is its own verdict. Its "accepted" and "rejected" are what was then clicked,
    // and are all false if nothing was.
    BitSet clicked = accepting.get("accepted");
    if (clicked != null && accepting.containsKey("keep")) {
      Objects.requireNonNull(accepting.get("keep")).or(clicked);
      accepting.remove("accepted");
    } else if (clicked != null && clicked.isEmpty() && accepting.size() < flags.size()) {
      accepting.remove("accepted");
    }
    BitSet accepted = new BitSet();
    accepted.set(0, cells);
    accepting.values().forEach(accepted::and);
    accepted.andNot(rejected);
    return accepted;
  }
}
