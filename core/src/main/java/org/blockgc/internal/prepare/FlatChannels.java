package org.blockgc.internal.prepare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.blockgc.data.BlockGcException;
import org.blockgc.data.Message;
import org.blockgc.data.Notice;
import org.blockgc.internal.option.OptionName;
import org.blockgc.internal.option.Words;
import org.blockgc.internal.run.Job;

/** Channels that never change, which no model can take, and those too large or small to square. */
final class FlatChannels {
  private static final int SAFE_EXPONENT = 50;

  private FlatChannels() {}

  /**
   * Drops or refuses them.
   *
   * @param state such as "constant or empty"
   */
  static void handle(Draft draft, boolean drop, String state, Job job) {
    List<Channel> flat = Draft.which(draft.channels(), Samples::isFlat, job);
    if (flat.isEmpty()) {
      return;
    }
    String counted = Words.count(flat.size(), "channel");
    String verb = flat.size() == 1 ? "is" : "are";
    String names = Words.list(Draft.names(flat));
    if (draft.members().stream().allMatch(channel -> Samples.isFlat(channel.values()))) {
      throw new BlockGcException(
          "Every channel is %s: %s. Check the input and the options that prepare it."
              .formatted(state, names));
    }
    if (!drop) {
      throw new BlockGcException(
          Message.of(
              counted,
              " ",
              verb,
              " ",
              state,
              ": ",
              names,
              ". Leave such channels out with ",
              OptionName.EXCLUDE,
              ", or all at once with ",
              OptionName.DROP_DEAD.with("on"),
              "."));
    }
    List<String> emptied = new ArrayList<>(draft.blocks().keySet());
    draft.remove(flat);
    emptied.removeAll(draft.blocks().keySet());
    emptied.removeAll(Draft.names(flat));
    // The list is the only record of what was dropped, so it is not cut short.
    job.inform(
        "Dropped %s that %s %s: %s."
            .formatted(counted, verb, state, String.join(", ", Draft.names(flat))));
    if (!emptied.isEmpty()) {
      job.warn(
          "Left out %s with no channel left: %s."
              .formatted(Words.count(emptied.size(), "block"), Words.list(emptied)));
    }
    draft.did("%s %s dropped as %s".formatted(counted, flat.size() == 1 ? "was" : "were", state));
  }

  private static int exponent(double[] x) {
    return (int) Math.floor(Math.log10(Samples.largest(x)));
  }

  /** Changes the unit of channels whose moments would overflow or vanish. */
  static void rescale(Draft draft, Job job) {
    List<String> changes = new ArrayList<>();
    for (Channel channel :
        Draft.which(draft.channels(), x -> Math.abs(exponent(x)) > SAFE_EXPONENT, job)) {
      int exponent = exponent(channel.values());
      // In two halves, since the whole factor may itself overflow.
      int half = exponent / 2;
      double first = StrictMath.pow(10, -half);
      double second = StrictMath.pow(10, half - exponent);
      channel.arrays().forEach(x -> Arrays.setAll(x, t -> x[t] * first * second));
      changes.add(channel.name() + " in units of 1e" + exponent);
    }
    if (!changes.isEmpty()) {
      job.add(
          Notice.minor(
              "Some values are too large or small to square, so the model has "
                  + Words.list(changes)
                  + ". Only power and the other measures that depend on units change."));
      draft.did("channels of extreme size were rescaled by powers of ten");
    }
  }
}
