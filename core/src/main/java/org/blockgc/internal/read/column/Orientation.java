package org.blockgc.internal.read.column;

import java.util.List;
import java.util.Optional;
import org.blockgc.data.Message;
import org.blockgc.internal.option.OptionName;
import org.blockgc.internal.option.Words;

/** Which way round a matrix is when nothing in the file says. */
public final class Orientation {
  /** A side that is this many times longer than the other is time beyond reasonable doubt. */
  public static final int CLEARLY_LONGER = 3;

  private Orientation() {}

  /** What {@code --axes} says of a table or matrix: whether each row is a channel. */
  public static Optional<Boolean> chosen(Input input) {
    List<Choices.Axis> axes = input.choices().axes();
    if (axes.contains(Choices.Axis.TRIAL)) {
      throw input.error(
          OptionName.AXES,
          " names a trial axis, but a table has only time and channels. Give time,channel"
              + " or channel,time, and use ",
          OptionName.TRIAL_COLUMN,
          ".");
    }
    return axes.isEmpty() ? Optional.empty() : Optional.of(axes.get(0) == Choices.Axis.CHANNEL);
  }

  /** Takes the longer side for time, and says so where that may be wrong. */
  public static boolean channelsInRows(int rows, int columns, Input input) {
    String shape = Words.count(rows, "row") + " and " + Words.count(columns, "column");
    if (rows == columns && rows > 1) {
      throw input.error(
          "With " + shape + ", either could be the channels. Give ",
          OptionName.AXES.with("time,channel"),
          " if each column is a channel, or ",
          OptionName.AXES.with("channel,time"),
          " if each row is.");
    }
    boolean inRows = columns > rows;
    Message taken =
        Message.of(
            "With "
                + shape
                + ", each "
                + (inRows ? "row" : "column")
                + " was taken as a channel. If that is wrong, give ",
            OptionName.AXES.with(inRows ? "time,channel" : "channel,time"),
            ".");
    if (Math.max(rows, columns) < (long) CLEARLY_LONGER * Math.min(rows, columns)) {
      input.warn(taken);
    } else if (inRows) {
      input.inform(taken);
    }
    return inRows;
  }
}
