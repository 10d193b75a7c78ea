package org.blockgc.internal.test;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.blockgc.internal.measure.Band;
import org.blockgc.internal.measure.Curve;
import org.blockgc.internal.measure.Measures;
import org.blockgc.internal.surrogate.Link;
import org.blockgc.internal.surrogate.NullModel;
import org.blockgc.internal.surrogate.Sink;
import org.jspecify.annotations.Nullable;

/**
 * Compares one curve with its surrogates, by frequency and by band, and decides when it has seen
 * enough.
 */
final class Tally implements Sink {
  /** A surrogate that is the recording itself must tie with it, whatever the rounding. */
  private static final double TIE = 1e-12;

  private final Curve curve;
  private final NullModel model;
  private final List<Band> bands;
  private final Stopping stopping;
  private final int points;

  /** The draws at or above the observed value: at each frequency, and then in each band. */
  private final int[] above;

  private Link link;
  private double[] observed = {};
  private double[] scratch = {};
  private double[] thresholds = {};
  private @Nullable Largest largest;
  private Runnable onDraw = () -> {};
  private int draws;
  private int undefined;
  private boolean stopped;

  Tally(Curve curve, List<Band> bands, NullModel model, Stopping stopping) {
    this.curve = curve;
    this.bands = bands;
    this.model = model;
    this.stopping = stopping;
    link = new Link(Measures.named(curve.measure().name()), curve.pair());
    points = curve.values().length;
    above = new int[points + bands.size()];
  }

  Curve curve() {
    return curve;
  }

  NullModel model() {
    return model;
  }

  Stopping stopping() {
    return stopping;
  }

  int draws() {
    return draws;
  }

  /** The draws that had no value, and so counted against the link. */
  int undefined() {
    return undefined;
  }

  int bands() {
    return bands.size();
  }

  int above(int band) {
    return above[points + band];
  }

  @Override
  public Link link() {
    return link;
  }

  /** Starts a run of draws, of this link, whose values in the recording are these. */
  void open(Link drawn, double[] values, Runnable afterEachDraw) {
    link = drawn;
    onDraw = afterEachDraw;
    scratch = new double[above.length];
    observed = statistics(values, false).clone();
    Arrays.setAll(observed, i -> observed[i] - TIE * Math.abs(observed[i]));
    if (draws == 0) {
      largest = new Largest(above.length, stopping.thresholdRank(stopping.first()));
    }
  }

  /** Ends a run, and frees what it needed. */
  void close() {
    Largest kept = largest;
    if (kept != null) {
      int rank = stopping.thresholdRank(draws);
      thresholds =
          IntStream.range(0, above.length).mapToDouble(i -> kept.ranked(i, rank)).toArray();
    }
    largest = null;
    observed = new double[0];
    scratch = observed;
    link = new Link(link.measure(), curve.pair());
  }

  private double[] statistics(double[] values, boolean drawn) {
    System.arraycopy(values, 0, scratch, 0, points);
    if (!curve.spectral()) {
      scratch[0] = Math.abs(scratch[0]);
    } // A correlation of either sign is a link.
    for (int b = 0; b < bands.size(); b++) {
      scratch[points + b] =
          model.takesMaximum() ? scratch[bands.get(b).peak(scratch)] : bands.get(b).mean(scratch);
    }
    if (drawn && model.takesMaximum()) {
      Arrays.fill(scratch, 0, points, scratch[new Band("", 0, 0, 0, points).peak(scratch)]);
    }
    return scratch;
  }

  @Override
  public void accept(double[] draw) {
    double[] drawn = statistics(draw, true);
    for (int i = 0; i < above.length; i++) {
      above[i] += drawn[i] < observed[i] ? 0 : 1;
    }
    if (largest != null) {
      for (int i = 0; i < above.length; i++) {
        largest.add(i, drawn[i]);
      }
    }
    draws++;
    undefined += Double.isNaN(drawn[points]) ? 1 : 0;
    stopped = true;
    for (int b = 0; b < bands.size(); b++) {
      stopped &= stopping.hopeless(above(b), draws);
    }
    onDraw.run();
  }

  @Override
  public boolean satisfied() {
    return stopped || draws >= stopping.most();
  }

  void stop() {
    stopped = true;
  }

  Outcome outcome() {
    double[] p = Arrays.stream(above).mapToDouble(count -> (1.0 + count) / (1.0 + draws)).toArray();
    Edges.Limits limits =
        curve.spectral()
            ? new Edges.Limits(
                Arrays.copyOf(thresholds, points),
                Arrays.copyOf(p, points),
                new double[0],
                new double[0])
            : Edges.Limits.NONE;
    return new Outcome(
        model.name(),
        draws,
        Arrays.copyOfRange(p, points, p.length),
        Arrays.copyOfRange(thresholds, points, p.length),
        limits);
  }
}
