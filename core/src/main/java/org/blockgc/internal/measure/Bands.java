package org.blockgc.internal.measure;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.blockgc.data.BlockGcException;
import org.blockgc.data.Message;
import org.blockgc.internal.option.OptionName;
import org.blockgc.internal.option.Words;

/** The bands option, and its place on the grid of frequencies. */
public final class Bands {
  private static final String NUMBER = "((?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][+-]?\\d+)?)";
  private static final Pattern BAND =
      Pattern.compile("(?:([^=]+?)\\s*=\\s*)?" + NUMBER + "(?:\\s*[-–]\\s*" + NUMBER + ")?");

  /** In grid steps. It keeps a point that lies on a band's end, whatever the rounding. */
  private static final double SLACK = 1e-6;

  /** A band as typed. That of "all" ends at infinity. */
  public record Range(String name, double low, double high) {}

  private Bands() {}

  static List<Range> parse(String text) {
    Map<String, Range> ranges = new LinkedHashMap<>();
    for (String item : text.split("[,;]", -1)) {
      Range range = range(item.strip());
      if (ranges.put(range.name(), range) != null) {
        throw new BlockGcException("Two bands are named '" + range.name() + "'. Rename one.");
      }
    }
    return List.copyOf(ranges.values());
  }

  private static Range range(String item) {
    if (item.equalsIgnoreCase("all")) {
      return new Range("all", 0, Double.POSITIVE_INFINITY);
    }
    Matcher matcher = BAND.matcher(item);
    if (!matcher.matches() || (matcher.group(1) == null && matcher.group(3) == null)) {
      throw new BlockGcException(
          "'"
              + item
              + "' is not a band. Write name=low-high with decimal points, such as slow=0-0.5, or"
              + " all.");
    }
    double low = Double.parseDouble(matcher.group(2));
    double high = matcher.group(3) == null ? low : Double.parseDouble(matcher.group(3));
    if (high < low) {
      throw new BlockGcException(
          "The band '" + item + "' runs backwards. Put the lower frequency first.");
    }
    return new Range(Objects.requireNonNullElse(matcher.group(1), item), low, high);
  }

  static List<Band> place(List<Range> ranges, double[] frequencies, boolean rated) {
    return ranges.stream().map(range -> place(range, frequencies, rated)).toList();
  }

  private static Band place(Range range, double[] frequencies, boolean rated) {
    int last = frequencies.length - 1;
    double nyquist = frequencies[last];
    double high = Double.isInfinite(range.high()) ? nyquist : range.high();
    String unit = rated ? " Hz" : " cycles per sample";
    // A rate from a time column is a little off, and the user's round Nyquist frequency must still
    // pass.
    if (high > nyquist * 1.001) {
      throw new BlockGcException(
          Message.of(
              OptionName.BANDS,
              ": The band '",
              range.name(),
              "' reaches ",
              Words.exact(high),
              unit,
              ", above half the rate. End it at ",
              Words.rounded(nyquist, 4),
              unit,
              " or below",
              rated ? Message.of(".") : Message.of(", or give ", OptionName.RATE, ".")));
    }
    Band band = onGrid(new Band(range.name(), range.low(), high, 0, 0), last, nyquist);
    int from = band.from();
    int to = band.to();
    // A wider one gets a finer grid; one this narrow is more likely a mistake.
    if (from >= to && (high - range.low()) / nyquist * last < 0.5) {
      throw new BlockGcException(
          Message.of(
              OptionName.BANDS,
              ": The band '",
              range.name(),
              "' holds none of the ",
              frequencies.length,
              " frequencies. Widen it to reach ",
              Words.exact(frequencies[to - 1]),
              " or ",
              Words.exact(frequencies[Math.min(from, last)]),
              unit,
              ", or raise ",
              OptionName.FREQUENCIES,
              "."));
    }
    return band;
  }

  /** A band on a grid of so many steps. It may hold no point. */
  static Band onGrid(Band band, int steps, double nyquist) {
    return new Band(
        band.name(),
        band.low(),
        band.high(),
        (int) Math.ceil(band.low() / nyquist * steps - SLACK),
        Math.min(steps, (int) Math.floor(band.high() / nyquist * steps + SLACK)) + 1);
  }
}
