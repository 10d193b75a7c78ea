package org.blockgc.internal.fit;

import java.util.OptionalInt;
import org.blockgc.data.BlockGcException;
import org.blockgc.data.Message;
import org.blockgc.internal.model.Series;
import org.blockgc.internal.option.OptionName;
import org.blockgc.internal.option.Values;
import org.blockgc.internal.option.Words;
import org.blockgc.internal.prepare.PrepareOptions;
import org.blockgc.internal.prepare.Prepared;
import org.blockgc.internal.prepare.Timeline;
import org.blockgc.internal.run.Memory;
import org.blockgc.options.Preset;

/** The orders that a recording, and the machine, can carry. */
public final class Capacity {
  public static final int MOST_CHANNELS = 2000;

  /** Past this many rows a coefficient, AIC runs to unstable models on real data. */
  private static final int ROWS_PER_COEFFICIENT = 5;

  private static final int MOST_SEARCHED_COLUMNS = 4000;
  private static final int FEWEST_TO_GROUP = 20;

  /** Multiplications that take about a second. */
  private static final double CHEAP_SEARCH = 5e9;

  private static final int FIRST_ORDERS = 3;

  private Capacity() {}

  static void checkChannels(Prepared prepared) {
    int channels = prepared.blocks().channels().size();
    if (channels > MOST_CHANNELS) {
      Message remedy =
          prepared.groups().filter(groups -> !groups.found()).isPresent()
              ? Message.of(
                  "No groups were found among them. Give your own with ",
                  OptionName.BLOCKS,
                  ", such as regions, or leave cells out with ",
                  OptionName.EXCLUDE,
                  ".")
              : Message.of(
                  "Group them with ",
                  OptionName.BLOCKS.with("auto"),
                  " and reduce each block with ",
                  OptionName.COMPONENTS,
                  ", as ",
                  OptionName.PRESET.with(Preset.CALCIUM),
                  " does, or choose some with ",
                  OptionName.BLOCKS,
                  " or ",
                  OptionName.EXCLUDE,
                  ".");
      throw new BlockGcException(
          Message.of(
              "There are ",
              Words.count(channels, "channel"),
              ", and a model takes at most ",
              MOST_CHANNELS,
              ". ",
              remedy));
    }
  }

  /**
   * Whether even order 1 would be unreliable, or refused, with each of these cells in the model.
   */
  public static boolean tooMany(int cells, Timeline timeline, Values values) {
    OptionalInt window = values.get(FitOptions.WINDOW);
    // Events are grouped before they are downsampled.
    long all =
        (long) timeline.ticks().length * timeline.stride() / PrepareOptions.downsampling(values);
    long samples =
        window.isPresent() ? Math.min(all, (long) window.getAsInt() * timeline.repeatCount()) : all;
    return cells > MOST_CHANNELS
        || (cells >= FEWEST_TO_GROUP && (long) cells * ROWS_PER_COEFFICIENT > samples);
  }

  /** The highest order, of those up to this one, that a search tries without being made to. */
  static int cheapOrder(Series series, int highest) {
    double eachLag = (double) series.samples() * series.size() * series.size();
    return (int) Math.min(highest, Math.max(FIRST_ORDERS, CHEAP_SEARCH / eachLag));
  }

  /** The highest order that a search may try: at least 1, and at most the one wanted. */
  public static int highestOrder(Series series, int wanted) {
    int order = 1;
    while (order < wanted && carries(series, order + 1)) {
      order++;
    }
    return order;
  }

  private static boolean carries(Series series, int order) {
    int columns = order * series.size();
    return columns <= MOST_SEARCHED_COLUMNS && columns * ROWS_PER_COEFFICIENT <= series.rows(order);
  }

  /** Refuses an order that these samples cannot determine, or that memory cannot hold. */
  static void check(Series series, int order, boolean ridge, boolean window) {
    int q = series.size();
    long least = ridge ? 4 : (order + 1L) * q + 1;
    if (series.rows(order) < least) {
      long lost = (long) order * series.trials().length;
      Message remedy =
          window
              ? Message.of("Widen ", OptionName.WINDOW)
              : Message.of("Use a longer recording or fewer channels");
      throw new BlockGcException(
          Message.of(
              "Order ",
              order,
              " with ",
              Words.count(q, "channel"),
              " needs at least ",
              Words.count(least + lost, "sample"),
              ", and ",
              Words.count((long) ROWS_PER_COEFFICIENT * order * q + lost, "sample"),
              " to be reliable, but ",
              window ? "a window has " : "there are ",
              Words.number(series.samples()),
              ". ",
              remedy,
              order > 1 ? Message.of(", a lower ", OptionName.ORDER) : Message.EMPTY,
              ridge
                  ? Message.of(".")
                  : Message.of(
                      ", or ",
                      OptionName.BLOCKS.with("auto"),
                      " with ",
                      OptionName.COMPONENTS,
                      ", or ",
                      OptionName.RIDGE,
                      ".")));
    }
    double columns = (order + 1.0) * q;
    Memory.require(
        8 * (3 * columns * columns + 5.0 * q * series.samples()),
        "Fitting "
            + Words.count(q, "channel")
            + " of "
            + Words.count(series.samples(), "sample")
            + " at order "
            + order,
        "Lower ",
        OptionName.MAX_ORDER,
        " or ",
        OptionName.ORDER,
        ", use ",
        OptionName.RANGE,
        " or ",
        OptionName.COMPONENTS);
  }
}
