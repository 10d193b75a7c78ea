package org.blockgc.internal.read.column;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Columns that sum up the others, such as the Average and Err of ImageJ's Time Series Analyzer. As
 * channels, they would be linked to all.
 */
final class Summaries {
  private static final Pattern AVERAGE = Pattern.compile("(?i)average|avg|mean");
  private static final Pattern SPREAD =
      Pattern.compile("(?i)err(or)?|s\\.?e\\.?m?\\.?|s\\.?d\\.?|std(ev|dev)?");

  /** Rounding apart, an average is off by less than this share of its own range. */
  private static final double TOLERANCE = 0.02;

  private static final int ROWS_COMPARED = 200;

  private Summaries() {}

  static RawTable rearrange(RawTable table, Input input) {
    List<InputField> averages = table.named(AVERAGE);
    List<InputField> spreads = table.named(SPREAD);
    if (averages.size() != 1) {
      return table;
    }
    InputField average = averages.get(0);
    List<InputField> others =
        table.free().stream()
            .filter(field -> !field.equals(average) && !spreads.contains(field))
            .filter(field -> !field.isText() && !field.isEmpty() && !field.rises())
            .toList();
    boolean analyzer =
        average.name().equals("Average")
            && spreads.stream().anyMatch(field -> field.name().equals("Err"));
    return others.size() > (analyzer ? 0 : 1) && (analyzer || isAverage(average, others))
        ? table.without(
            Stream.concat(averages.stream(), spreads.stream()).toList(),
            "a summary of the other columns",
            input)
        : table;
  }

  private static boolean isAverage(InputField average, List<InputField> others) {
    double[] given = Arrays.stream(average.values()).limit(ROWS_COMPARED).toArray();
    double range = Arrays.stream(given).max().orElse(0) - Arrays.stream(given).min().orElse(0);
    return IntStream.range(0, given.length)
        .allMatch(
            row ->
                Math.abs(
                        others.stream()
                                .mapToDouble(field -> field.values()[row])
                                .average()
                                .orElse(0)
                            - given[row])
                    < TOLERANCE * range);
  }
}
