package org.blockgc.internal.cite;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The methods for a paper, in a form that a study can merge over its recordings.
 *
 * @param lines a sentence each, or a {@link #clause} of the sentence before
 */
public record MethodsText(List<String> lines, List<String> references) {
  public static final String FILE = "methods-paragraph.txt";

  private static final String CLAUSE = "- ";
  private static final String REFERENCES = "References";

  /** One that stands alone, and is no part of a name or a version. */
  private static final Pattern NUMBER =
      Pattern.compile("(?<![\\w.-])\\d+(?:,\\d{3})*(?:\\.\\d+)?(?![\\w-]|\\.\\d)");

  /** One of the items that follow a colon. */
  public static String clause(String text) {
    return CLAUSE + text;
  }

  private static boolean isClause(List<String> lines, int at) {
    return at < lines.size() && lines.get(at).startsWith(CLAUSE);
  }

  public String paragraph() {
    List<String> parts = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      parts.add(
          isClause(lines, i)
              ? lines.get(i).substring(CLAUSE.length()) + (isClause(lines, i + 1) ? ";" : ".")
              : lines.get(i));
    }
    return String.join(" ", parts);
  }

  /** The text of {@value #FILE}. */
  public String file() {
    return String.join("\n", lines)
        + "\n\n"
        + REFERENCES
        + "\n"
        + String.join("\n", references)
        + "\n";
  }

  public static MethodsText ofFile(String text) {
    List<String> all = text.lines().map(String::strip).filter(line -> !line.isEmpty()).toList();
    return new MethodsText(
        all.stream().takeWhile(line -> !line.equals(REFERENCES)).toList(),
        all.stream().dropWhile(line -> !line.equals(REFERENCES)).skip(1).toList());
  }

  /**
   * What was done to all these recordings. Numbers that differ become ranges, and what was done to
   * only some says to how many.
   */
  public static MethodsText merged(List<MethodsText> recordings) {
    List<String> order = new ArrayList<>();
    Map<String, List<String>> byWords = new LinkedHashMap<>();
    for (MethodsText recording : recordings) {
      int next = 0;
      Map<String, Integer> seen = new LinkedHashMap<>();
      for (String line : recording.lines) {
        String words = NUMBER.matcher(line).replaceAll("0");
        String key = words + "\n" + seen.merge(words, 1, Integer::sum);
        if (!byWords.containsKey(key)) {
          while (!line.startsWith(CLAUSE) && isClause(order, next)) {
            next++;
          }
          order.add(next, key);
        }
        byWords.computeIfAbsent(key, unused -> new ArrayList<>()).add(line);
        next = order.indexOf(key) + 1;
      }
    }
    return new MethodsText(
        order.stream()
            .map(key -> merged(Objects.requireNonNull(byWords.get(key)), recordings.size()))
            .toList(),
        recordings.stream()
            .flatMap(recording -> recording.references.stream())
            .distinct()
            .sorted()
            .toList());
  }

  private static String merged(List<String> alike, int recordings) {
    List<List<String>> numbers =
        alike.stream()
            .map(line -> NUMBER.matcher(line).results().map(MatchResult::group).toList())
            .toList();
    AtomicInteger place = new AtomicInteger();
    String line =
        NUMBER
            .matcher(alike.get(0))
            .replaceAll(
                unused -> {
                  int at = place.getAndIncrement();
                  return range(numbers.stream().map(ofLine -> ofLine.get(at)));
                });
    return alike.size() == recordings
        ? line
        : line.replaceFirst(
            "[.:]?$", " (in " + alike.size() + " of the " + recordings + " recordings)$0");
  }

  private static String range(Stream<String> numbers) {
    List<String> sorted =
        numbers
            .distinct()
            .sorted(Comparator.comparingDouble(text -> Double.parseDouble(text.replace(",", ""))))
            .toList();
    return sorted.get(0) + (sorted.size() == 1 ? "" : "–" + sorted.get(sorted.size() - 1));
  }
}
