package org.blockgc.internal.measure;

import java.util.List;
import org.blockgc.data.BlockGcException;
import org.blockgc.data.Message;
import org.blockgc.internal.model.Blocks;
import org.blockgc.internal.option.OptionName;
import org.blockgc.internal.option.Values;
import org.blockgc.internal.option.Words;
import org.blockgc.internal.run.Memory;
import org.blockgc.options.Noise;

/**
 * How much there is to measure, and the limits on that.
 *
 * @param choice the pairs
 * @param curves at most how many there are, over all windows and measures
 * @param channels of the model
 * @param asked whose rows the table of spectra was asked to have
 */
record Workload(PairChoice choice, double curves, double channels, SpectraRows asked) {
  private static final double MOST_ROWS = 5e7;
  private static final double BYTES_PER_ROW = 70;

  /** Two measures of all pairs of 1,000 cells. */
  private static final double MOST_CURVES = 2e6;

  /** Bounds on what is done unasked for a finer grid: complex entries, operations and rows. */
  private static final double SPARE_ENTRIES = 1.5e7;

  private static final double SPARE_OPERATIONS = 4e10;
  private static final double SPARE_ROWS = 1e7;

  /** Refuses tables past the limits, and work that memory cannot hold. */
  static Workload checked(Blocks blocks, int windows, Values values) {
    PairChoice choice = new PairChoice(values.get(MeasureOptions.PAIRS), blocks);
    List<Formula> measures =
        values.get(MeasureOptions.MEASURES).stream().map(Measures::named).toList();
    Workload workload =
        new Workload(
            choice,
            windows * measures.stream().map(Formula::description).mapToDouble(choice::bound).sum(),
            blocks.channels().size(),
            values.get(MeasureOptions.SPECTRA));
    workload.check(
        values.get(MeasureOptions.FREQUENCIES), measures, values.get(MeasureOptions.NOISE));
    return workload;
  }

  private void check(int count, List<Formula> measures, Noise noise) {
    String what =
        "Measuring " + Words.count((long) curves, "link") + " at " + count + " frequencies";
    Message remedy =
        Message.of(
            "Group the channels with ",
            OptionName.BLOCKS.with("auto"),
            ", choose ",
            OptionName.PAIRS,
            " or fewer ",
            OptionName.MEASURES,
            ", or lower ",
            OptionName.FREQUENCIES);
    if (curves * count > MOST_ROWS && (curves > MOST_CURVES || asked == SpectraRows.ALL)) {
      throw new BlockGcException(
          Message.of(
              what,
              " would write about ",
              Memory.gigabytes(curves * count * BYTES_PER_ROW),
              ", past the limit of ",
              curves > MOST_CURVES
                  ? Message.of("2 million links (all pairs of 1,000 cells). ", remedy)
                  : Message.of("50 million rows. Give ", OptionName.SPECTRA.with("significant")),
              "."));
    }
    double matrices =
        measures.stream().mapToDouble(measure -> measure.sharedMatrices(noise)).max().orElse(0);
    // A curve and its verdict, perhaps with its thresholds and p-values; and what the pairs share.
    double perCurve = (rows(count) == SpectraRows.ALL ? 24.0 : 14.0) * count + 600;
    Memory.require(
        curves * perCurve + matrices * 16 * channels * channels * (count + 3), what, remedy);
  }

  /** Whose rows the table of spectra has, on a grid of so many frequencies. */
  SpectraRows rows(int count) {
    return asked != SpectraRows.AUTO
        ? asked
        : curves * count > MOST_ROWS ? SpectraRows.SIGNIFICANT : SpectraRows.ALL;
  }

  /** The most frequencies at which a few curves are measured, to see whether the grid will do. */
  int mostProbed() {
    return (int)
        Math.min(
            SPARE_ENTRIES / (channels * channels), SPARE_OPERATIONS / (8 * Math.pow(channels, 3)));
  }

  /** The most frequencies that the grid is refined to. */
  int mostFrequencies() {
    return (int) Math.min(mostProbed(), SPARE_ROWS / curves);
  }
}
