package org.blockgc.internal.prepare;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.blockgc.data.BlockGcException;
import org.blockgc.data.Message;
import org.blockgc.internal.kernel.Dense;
import org.blockgc.internal.option.OptionName;
import org.blockgc.internal.option.Words;
import org.blockgc.internal.prepare.Draft.Span;
import org.blockgc.internal.run.Job;

/**
 * Finds and subtracts a signal z that all cells share, such as neuropil or flicker.
 *
 * <p>Subtracting the cells' mean would copy each cell's spikes into every other, and so invent
 * links. Here each trace is y = c + a·z + b + noise, where the calcium c only jumps up and decays.
 * The fit alternates between deconvolving y − a·z and taking z from what c leaves, so spikes stay
 * with their cells.
 */
final class SharedSignal {
  private static final int FEWEST_CELLS = 4;
  private static final int CELLS_COMPARED = 48;
  private static final double LEAST_CORRELATION = 0.02;

  /** More cells than this show the signal no better. */
  private static final int MOST_FITTED = 256;

  private static final int GAIN_STEPS = 3;
  private static final int ROUNDS = 2;
  private static final int STEPS = 12;
  private static final int STRETCH = 1024;

  /** A light penalty, since the part of a spike that it holds back would leak into z. */
  private static final double ERRORS = 0.3;

  private final List<double[]> traces;
  private final List<Span> trials;
  private final Job job;
  private final double[] gains;
  private final double[][] rests;
  private double[] baselines;
  private double[] signal;

  private SharedSignal(List<double[]> traces, List<Span> trials, Job job) {
    this.traces = traces;
    this.trials = trials;
    this.job = job;
    gains = new double[traces.size()];
    baselines = new double[traces.size()];
    signal = new double[traces.get(0).length];
    rests = new double[traces.size()][signal.length];
  }

  /** Subtracts it if it is demanded, or else if nearly all cells show it. */
  static void remove(Draft draft, boolean demanded, Job job) {
    List<double[]> traces = draft.members().stream().map(Channel::values).toList();
    if (traces.size() < FEWEST_CELLS) {
      if (demanded) {
        throw new BlockGcException(
            Message.of(
                OptionName.REMOVE_SHARED,
                " needs at least 4 cells to tell a shared signal from their own. Give a background"
                    + " ROI to ",
                OptionName.CONDITION,
                " instead."));
      }
      return;
    }
    int fitted = draft.firstVersion() ? traces.size() : Math.min(MOST_FITTED, traces.size());
    List<double[]> some =
        IntStream.range(0, fitted)
            .mapToObj(i -> traces.get((int) ((long) i * traces.size() / fitted)))
            .toList();
    List<Kinetics> kinetics = Kinetics.of(some, draft.trials(), job);
    if (!demanded && !isPresent(some, kinetics, draft.trials(), job)) {
      job.inform("Found no signal that all cells share, so none was subtracted.");
      return;
    }
    SharedSignal fit = new SharedSignal(some, draft.trials(), job);
    fit.guess(kinetics);
    for (int round = 0; round < ROUNDS; round++) {
      fit.refine(round);
    }
    double[] gains = fitted == traces.size() ? fit.gains : fit.gainsOf(traces);
    double size = Samples.deviation(fit.signal);
    double[] shares = new double[traces.size()];
    job.forEach(
        traces.size(),
        c -> {
          shares[c] = Math.pow(gains[c] * size / Samples.deviation(traces.get(c)), 2);
          Dense.addScaled(traces.get(c), -gains[c], fit.signal, 0, fit.signal.length);
        });
    job.inform(
        "Subtracted a signal that all cells share, such as neuropil or flicker: ",
        Words.rounded(Math.min(100, 100 * Samples.median(shares)), 2),
        "% of a typical cell's variance. Activity of all cells at once goes with it; ",
        OptionName.REMOVE_SHARED.with("off"),
        " keeps both.");
    draft.did(
        "one signal common to all cells was fitted jointly with their transients and subtracted");
  }

  /** Whether what the transients leave is correlated in three quarters of the pairs of cells. */
  private static boolean isPresent(
      List<double[]> traces, List<Kinetics> kinetics, List<Span> trials, Job job) {
    int count = Math.min(CELLS_COMPARED, traces.size());
    List<double[]> rests =
        job.map(
            count,
            i -> {
              int c = i * traces.size() / count;
              double[] trace = traces.get(c);
              double[] calcium = kinetics.get(c).calcium(trace, 0.5, new Oasis(trials));
              return Samples.unit(Samples.difference(trace, calcium));
            });
    double[][] products = TraceProducts.gram(rests.toArray(double[][]::new), job);
    double[] correlations =
        IntStream.range(0, count)
            .boxed()
            .flatMapToDouble(i -> Arrays.stream(products[i], 0, i))
            .toArray();
    double chance = 0.5 / Math.sqrt(traces.get(0).length);
    return Samples.quantile(correlations, 0.25) > LEAST_CORRELATION + chance;
  }

  /** Few cells spike in any one frame, so their median step is the shared signal's. */
  private void guess(List<Kinetics> kinetics) {
    double decay = kinetics.stream().mapToDouble(Kinetics::decay).average().orElseThrow();
    Arrays.setAll(gains, c -> kinetics.get(c).noise() > 0 ? kinetics.get(c).noise() : 1);
    double[] usual = new double[gains.length];
    job.forEach(
        usual.length,
        c -> usual[c] = Samples.median(Samples.steps(traces.get(c), trials, 1, decay)));
    inStretches(
        (from, to) -> {
          double[] steps = new double[gains.length];
          for (int t = Math.max(1, from); t < to; t++) {
            for (int c = 0; c < steps.length; c++) {
              double[] y = traces.get(c);
              steps[c] = (y[t] - decay * y[t - 1] - usual[c]) / gains[c];
            }
            signal[t] = Samples.median(steps);
          }
        });
    for (Span trial : trials) {
      signal[trial.from()] = 0;
      for (int t = trial.from() + 1; t < trial.to(); t++) {
        signal[t] += decay * signal[t - 1];
      }
    }
    Samples.center(signal);
  }

  private void inStretches(BiConsumer<Integer, Integer> work) {
    job.forEach(
        (signal.length + STRETCH - 1) / STRETCH,
        i -> work.accept(i * STRETCH, Math.min(signal.length, (i + 1) * STRETCH)));
  }

  /** Gradient steps on z and b, with Nesterov's momentum: plain ones crawl on a slow signal. */
  private void refine(int round) {
    job.forEach(gains.length, c -> subtract(c, signal, rests[c]));
    List<Kinetics> kinetics = Kinetics.of(List.of(rests), trials, job);
    double[] lastSignal = signal;
    double[] lastBaselines = baselines;
    for (int step = 0; step < STEPS; step++) {
      job.report("Finding the shared signal", (round + (double) step / STEPS) / ROUNDS);
      double momentum = step / (step + 3.0);
      double[] signalAhead = ahead(signal, lastSignal, momentum);
      double[] baselinesAhead = ahead(baselines, lastBaselines, momentum);
      lastSignal = signal;
      lastBaselines = baselines;
      baselines = takeOutCalcium(kinetics, signalAhead, baselinesAhead);
      signal = weightedMean(kinetics);
      double power = Dense.dot(signal, signal);
      job.forEach(
          gains.length,
          c -> gains[c] = power > 0 ? Math.max(0, Dense.dot(rests[c], signal) / power) : 0);
    }
  }

  /**
   * The gains of any cells, once the signal is known. A plain regression is near, but is shaken by
   * the transients, so it is redone on what they leave.
   */
  private double[] gainsOf(List<double[]> cells) {
    double power = Dense.dot(signal, signal);
    double[] found = new double[cells.size()];
    job.forEach(
        power > 0 ? cells.size() : 0,
        c -> {
          job.report("Subtracting the shared signal", (double) c / cells.size());
          double[] trace = cells.get(c);
          double[] rest = trace.clone();
          double[] calcium = new double[trace.length];
          Oasis oasis = new Oasis(trials);
          double gain = Math.max(0, Dense.dot(Samples.centered(trace), signal) / power);
          Dense.addScaled(rest, -gain, signal, 0, rest.length);
          Kinetics cell = Kinetics.of(List.of(rest), trials, Job.serial()).get(0);
          double level = Samples.quantile(rest, 0.2);
          for (int step = 0; step < GAIN_STEPS; step++) {
            oasis.fit(rest, level, cell.decay(), cell.penalty(ERRORS), calcium);
            double[] left = Samples.difference(rest, calcium);
            level = Samples.center(left);
            double change = Math.max(-gain, Dense.dot(left, signal) / power);
            Dense.addScaled(rest, -change, signal, 0, rest.length);
            gain += change;
          }
          found[c] = gain;
        });
    return found;
  }

  private static double[] ahead(double[] now, double[] last, double momentum) {
    double[] ahead = now.clone();
    Dense.addScaled(ahead, momentum, Samples.difference(now, last), 0, now.length);
    return ahead;
  }

  private void subtract(int cell, double[] shared, double[] into) {
    System.arraycopy(traces.get(cell), 0, into, 0, into.length);
    Dense.addScaled(into, -gains[cell], shared, 0, into.length);
  }

  /** Leaves y − c, centred, in the rests, and returns its means. */
  private double[] takeOutCalcium(List<Kinetics> kinetics, double[] shared, double[] levels) {
    double[] means = new double[gains.length];
    int parts = Math.min(gains.length, 2 * job.threads());
    job.forEach(
        parts,
        part -> {
          Oasis oasis = new Oasis(trials);
          double[] calcium = new double[shared.length];
          for (int c = part; c < gains.length; c += parts) {
            job.check();
            Kinetics cell = kinetics.get(c);
            double[] trace = traces.get(c);
            double[] rest = rests[c];
            subtract(c, shared, rest);
            oasis.fit(rest, levels[c], cell.decay(), cell.penalty(ERRORS), calcium);
            System.arraycopy(trace, 0, rest, 0, rest.length);
            Dense.addScaled(rest, -1, calcium, 0, rest.length);
            means[c] = Samples.center(rest);
          }
        });
    return means;
  }

  private double[] weightedMean(List<Kinetics> kinetics) {
    double[] weights = new double[gains.length];
    Arrays.setAll(weights, c -> gains[c] > 0 ? gains[c] / Math.pow(kinetics.get(c).noise(), 2) : 0);
    double total = Dense.dot(weights, gains);
    double[] mean = new double[signal.length];
    if (total > 0 && Double.isFinite(total)) {
      Arrays.setAll(weights, c -> weights[c] / total);
      inStretches((from, to) -> Dense.addRows(mean, weights, 0, rests, 0, rests.length, from, to));
    }
    return mean;
  }
}
