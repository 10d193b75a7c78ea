package org.blockgc.internal.read.column;

import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What the name of a column suggests. Its values must bear that out. */
public final class Headings {
  private static final Pattern BETWEEN_WORDS =
      Pattern.compile("[^\\p{L}\\p{N}]+|(?<=\\p{Ll}{2})(?=\\p{Lu})");
  private static final Set<String> TIME =
      Set.of(
          "t",
          "time",
          "times",
          "timestamp",
          "timestamps",
          "timepoint",
          "timepoints",
          "datetime",
          "elapsed",
          "tvec",
          "zeit",
          "temps",
          "tiempo",
          "tempo",
          "sec",
          "secs",
          "seconds",
          "ms",
          "msec",
          "milliseconds",
          "minutes",
          "hours");
  private static final Set<String> BESIDE_TIME =
      Set.of(
          "in",
          "stamp",
          "stamps",
          "point",
          "points",
          "date",
          "frame",
          "rel",
          "relative",
          "abs",
          "absolute",
          "axis",
          "vector",
          "cell",
          "status",
          "hh",
          "mm",
          "ss",
          "m");
  private static final Set<String> INDEX =
      Set.of(
          "frame", "frames", "slice", "slices", "index", "idx", "sample", "samples", "row", "scan",
          "volume", "tick", "unnamed", "id", "no", "nr", "number", "date", "year");
  private static final Set<String> BESIDE_INDEX =
      Set.of("id", "no", "nr", "num", "number", "index", "idx", "0");
  private static final Pattern CHANNELS =
      Pattern.compile(
          "(?i)(cell|roi|channel|neuron|unit|region|name|trace|signal|electrode|component|track|fiber|variable)s?["
              + " _.]?(id|name|no|number|num|nr|index|idx|label)?|id");
  private static final Pattern CLOCK_WORD =
      Pattern.compile(".*(time|timestamp|zeit)s?\\d*|elapsed");
  private static final Pattern COUNTER_WORD =
      Pattern.compile(
          "(frame|counter|index|idx|sample|slice|scan|volume|packet|tick|clock|timepoint)s?\\d*|framecounter|frameno");
  private static final Pattern BRACKETS = Pattern.compile("[(\\[]([^()\\[\\]]+)[)\\]]");
  private static final Map<String, Double> SECONDS = secondsByUnit();

  private Headings() {}

  private static Map<String, Double> secondsByUnit() {
    Map<String, Double> seconds = new HashMap<>();
    Map.of(
            "s sec secs second seconds sek sekunden seg segundos secondes", 1.0,
            "ms msec msecs millisecond millisec millis milliseconds", 1e-3,
            "us \u03bcs usec microseconds", 1e-6,
            "ns nanoseconds", 1e-9,
            "min mins minute minutes minuten minutos", 60.0,
            "h hr hrs hour hours", 3600.0,
            "day days", 86400.0)
        .forEach(
            (units, length) ->
                List.of(units.split(" ")).forEach(unit -> seconds.put(unit, length)));
    return Map.copyOf(seconds);
  }

  private static List<String> words(String name) {
    List<String> words = new ArrayList<>();
    // The normaliser's tables are slow to load, and it changes no ASCII.
    boolean ascii = name.getBytes(StandardCharsets.UTF_8).length == name.length();
    for (String word :
        BETWEEN_WORDS.split(ascii ? name : Normalizer.normalize(name, Normalizer.Form.NFKC), -1)) {
      if (!word.isEmpty()) {
        words.add(word.toLowerCase(Locale.ROOT));
      }
    }
    return words;
  }

  public static boolean isTime(String name) {
    boolean time = false;
    for (String word : words(name)) {
      if (TIME.contains(word)) {
        time = true;
      } else if (!BESIDE_TIME.contains(word) && !SECONDS.containsKey(word)) {
        return false;
      }
    }
    return time;
  }

  /** Whether any part of it names a clock: "SystemTimestamp", "Time_470nm" or "Axis [s]". */
  public static boolean mentionsTime(String name) {
    return isTime(name)
        || SECONDS.containsKey(name.toLowerCase(Locale.ROOT))
        || words(name).stream().anyMatch(CLOCK_WORD.asMatchPredicate())
        || (SECONDS.containsKey(bracketed(name)) && words(name).size() == 2);
  }

  /** Whether any part of it names a counter: "FrameCounter", or NIS-Elements' "ND.T". */
  public static boolean mentionsCount(String name) {
    return isIndex(name)
        || name.equals("ND.T")
        || words(name).stream().anyMatch(COUNTER_WORD.asMatchPredicate());
  }

  /** What stands in brackets, in lower case; "" if nothing does. */
  static String bracketed(String name) {
    Matcher brackets = BRACKETS.matcher(name);
    return brackets.find() ? brackets.group(1).strip().toLowerCase(Locale.ROOT) : "";
  }

  static String firstWord(String name) {
    return words(name).stream().findFirst().orElse("ch");
  }

  /** The seconds in the unit that a text such as "Time (ms)" names, if it names one. */
  public static OptionalDouble seconds(String text) {
    if (bracketed(text).equals("m")) {
      return OptionalDouble.of(60);
    }
    return words(text).stream()
        .filter(SECONDS::containsKey)
        .mapToDouble(word -> SECONDS.getOrDefault(word, 1.0))
        .findFirst();
  }

  /** Whether it is a name for frame or row numbers. */
  public static boolean isIndex(String name) {
    return name.equals("#") || startsWith(name, INDEX);
  }

  /** Whether it is a name for a column that lists channels, such as "ROI" or "cell_id". */
  public static boolean listsChannels(String name) {
    return CHANNELS.matcher(name).matches();
  }

  public static boolean isTrial(String name) {
    return startsWith(name, Set.of("trial", "trials"));
  }

  private static boolean startsWith(String name, Set<String> first) {
    List<String> words = words(name);
    return !words.isEmpty()
        && first.contains(words.get(0))
        && BESIDE_INDEX.containsAll(words.subList(1, words.size()));
  }
}
