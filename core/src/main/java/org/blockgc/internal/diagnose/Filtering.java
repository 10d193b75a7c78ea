package org.blockgc.internal.diagnose;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.blockgc.data.Message;
import org.blockgc.data.Recording;
import org.blockgc.internal.option.OptionName;
import org.blockgc.internal.option.Words;
import org.blockgc.internal.prepare.PrepareOptions;

/**
 * Whether a filter has emptied part of the spectrum. A VAR needs an unbounded order for that: a low
 * one invents links everywhere, and a high one spends itself on the filter.
 */
final class Filtering {
  private static final int SHORTEST = 64;
  private static final int LONGEST = 256;
  private static final int MOST_CHANNELS = 32;

  /** In dB. Noise fills the troughs of a recorded signal long before this. */
  private static final double EMPTY = 50;

  /**
   * The depth is from this quantile of the spectrum, which a line or a narrow peak does not raise.
   */
  private static final double TOP = 0.95;

  private static final double BOTTOM = 0.1;

  /** A passband too narrow to reach that quantile stands out this much further, in dB. */
  private static final double NARROW = 25;

  private Filtering() {}

  static List<Diagnostic> of(Evidence evidence) {
    // Events have a flat spectrum, whatever was done to the fluorescence.
    Recording traces =
        PrepareOptions.deconvolves(evidence.values())
            ? evidence.prepared().before()
            : evidence.prepared().traces();
    int[] trials = traces.trialLengths();
    int length = Math.min(LONGEST, Arrays.stream(trials).max().orElseThrow());
    if (length < SHORTEST) {
      return List.of();
    }
    Periodogram periodogram = Periodogram.blackmanHarris(length);
    int[] members =
        IntStream.range(0, traces.channels().size())
            .filter(c -> !traces.condition().contains(traces.channels().get(c)))
            .toArray();
    int count = Math.min(MOST_CHANNELS, members.length);
    int[] judged =
        IntStream.range(0, count).map(i -> members[i * members.length / count]).toArray();
    double[][] some = Arrays.stream(judged).mapToObj(traces::trace).toArray(double[][]::new);
    List<Double> depths =
        periodogram.powers(some, trials, evidence.job()).stream().map(Filtering::depth).toList();
    double deepest = Collections.max(depths);
    List<String> filtered =
        IntStream.range(0, count)
            .filter(i -> depths.get(i) > EMPTY)
            .mapToObj(i -> traces.channels().get(judged[i]))
            .toList();
    return List.of(
        Diagnostic.judged(
            Check.FILTERING,
            traces.channels().get(judged[depths.indexOf(deepest)]),
            deepest,
            filtered.isEmpty(),
            Message.of(
                filtered.size() == count
                    ? "The traces look"
                    : Words.list(filtered) + (filtered.size() == 1 ? " looks" : " look"),
                " filtered or smoothed: part of the spectrum is empty, ",
                Math.round(deepest),
                " dB below the rest. No model fits that, so true links are lost and false ones"
                    + " appear at any order. Analyse the unfiltered traces, and choose frequencies"
                    + " with ",
                OptionName.BANDS,
                ".")));
  }

  private static double depth(double[] power) {
    Arrays.sort(power);
    double highest = power[power.length - 1];
    if (!(highest > 0)) {
      return 0;
    }
    double top = Math.max(power[(int) (TOP * power.length)], highest * Math.pow(10, -NARROW / 10));
    return 10
        * Math.log10(top / Math.max(power[(int) (BOTTOM * power.length)], highest * Math.ulp(1.0)));
  }
}
