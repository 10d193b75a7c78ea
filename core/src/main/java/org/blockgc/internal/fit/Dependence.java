package org.blockgc.internal.fit;

import java.util.List;
import java.util.stream.IntStream;
import org.blockgc.data.BlockGcException;
import org.blockgc.data.Message;
import org.blockgc.internal.kernel.Cholesky;
import org.blockgc.internal.kernel.Dense;
import org.blockgc.internal.kernel.Frames;
import org.blockgc.internal.kernel.Lagged;
import org.blockgc.internal.model.Indices;
import org.blockgc.internal.option.OptionName;
import org.blockgc.internal.option.Words;
import org.blockgc.internal.run.Job;

/** Finds what makes a fit impossible or meaningless, and names the channels behind it. */
final class Dependence {
  /** A dependent channel that was saved with few digits still has about this share of its own. */
  private static final double DEPENDENT = 1e-8;

  private static final double NEARLY_DEPENDENT = 1e-5;
  private static final double NEARLY_PERFECT = 1e-10;

  private Dependence() {}

  /** Refuses channels that are weighted sums of others. */
  static void checkChannels(Frames frames, List<String> channels, Job job) {
    Cholesky factor = Cholesky.of(Lagged.products(frames, 0, job)[0], job);
    for (int c = 0; c < channels.size(); c++) {
      double share = c == factor.rank() ? 0 : ownShare(factor, c);
      if (share < NEARLY_DEPENDENT) {
        List<String> others = parts(factor, c).mapToObj(i -> "'" + channels.get(i) + "'").toList();
        Message cause =
            Message.of(
                "Channel '",
                channels.get(c),
                "' is ",
                share < DEPENDENT ? "" : "very nearly ",
                others.size() == 1
                    ? "a copy or multiple of " + others.get(0)
                    : "a weighted sum of " + Words.list(others) + ", as after an average reference",
                ", so their effects cannot be told apart. Leave one out with ",
                OptionName.EXCLUDE,
                ", or use ",
                OptionName.COMPONENTS,
                " or ",
                OptionName.RIDGE,
                ".");
        if (share < DEPENDENT) {
          throw new BlockGcException(cause);
        }
        job.warn(cause);
        return;
      }
    }
  }

  /** Refuses a fit without noise, and warns of one with next to none. */
  static void checkFit(Regression fit, List<String> channels, Job job) {
    Cholesky factor = fit.solution().factor();
    int q = channels.size();
    if (!factor.complete()) {
      int column = factor.rank();
      List<String> names =
          IntStream.concat(IntStream.of(column), parts(factor, column))
              .map(c -> c % q)
              .distinct()
              .mapToObj(c -> "'" + channels.get(c) + "'")
              .toList();
      throw new BlockGcException(
          Message.of(
              "The fit is perfect: ",
              names.size() == 1
                  ? "channel " + names.get(0) + " follows exactly from its own past"
                  : "channels " + Words.list(names) + " follow exactly from one another's past",
              ", as lone spikes, delayed copies and noise-free or steeply filtered signals do, so"
                  + " there is no noise to judge a link against. Leave one out with ",
              OptionName.EXCLUDE,
              ", or use a longer or unfiltered recording."));
    }
    for (int c = 0; c < q; c++) {
      if (ownShare(factor, fit.order() * q + c) < NEARLY_PERFECT) {
        job.warn(
            "The fit of channel '",
            channels.get(c),
            "' is all but perfect, so its links rest on rounding error. It may be noise-free, or"
                + " smoothed: use the unfiltered trace, or ",
            OptionName.DOWNSAMPLE,
            ".");
        return;
      }
    }
  }

  private static double ownShare(Cholesky factor, int column) {
    double own = factor.upper()[column][column];
    return own * own / squares(factor, column, column + 1);
  }

  private static double squares(Cholesky factor, int column, int rows) {
    return IntStream.range(0, rows)
        .mapToDouble(k -> factor.upper()[k][column] * factor.upper()[k][column])
        .sum();
  }

  /** The earlier columns that have a noticeable part in this one. */
  private static IntStream parts(Cholesky factor, int column) {
    double[][] weights =
        factor.backward(Dense.select(factor.upper(), Indices.range(0, column), new int[] {column}));
    double size = squares(factor, column, column);
    return IntStream.range(0, column)
        .filter(i -> weights[i][0] * weights[i][0] * squares(factor, i, i + 1) > 1e-5 * size);
  }
}
