package org.blockgc.internal.simulate;

import org.blockgc.data.BlockGcException;
import org.blockgc.data.Message;
import org.blockgc.data.Recording;
import org.blockgc.internal.fit.VarModel;
import org.blockgc.internal.kernel.Cholesky;
import org.blockgc.internal.kernel.Recursion;
import org.blockgc.internal.kernel.Stability;
import org.blockgc.internal.model.Blocks;
import org.blockgc.internal.model.Var;
import org.blockgc.internal.option.OptionName;
import org.blockgc.internal.option.Values;
import org.blockgc.internal.option.Words;
import org.blockgc.internal.run.Job;
import org.blockgc.internal.run.RunOptions;
import org.blockgc.internal.run.Seeds;

/** Draws trials of a VAR process with Gaussian innovations. */
final class Realization {
  /** The share of the start that is left when a trial begins. */
  private static final double FORGOTTEN = 1e-6;

  private static final double LARGEST_RADIUS = 1 - 1e-5;
  private static final int CHECK_EVERY = 4096;

  private Realization() {}

  /**
   * Each trial follows the coefficients of {@code early} up to its middle, and then the model,
   * which has the same order and covariance.
   */
  static Simulated of(
      String name, VarModel model, Var early, SimulationSize usual, Values values, Job job) {
    Var late = model.process();
    SimulationSize size = usual.chosen(values, late.size());
    if (!Cholesky.of(late.covariance()).complete()) {
      throw new BlockGcException(
          "The covariance is not positive definite, so no noise can have it. Correct the model.");
    }
    Recursion first = Recursion.of(early);
    Recursion second = Recursion.of(late);
    int burnIn = Math.max(burnIn(early), burnIn(late));
    long seed = Seeds.derive(values.get(RunOptions.SEED), "simulate");
    double[][] traces = new double[late.size()][size.total()];
    job.forEach(
        size.trials(),
        trial -> {
          Recursion.Run run =
              first.start(Recursion.gaussian(Seeds.random(Seeds.derive(seed, trial))));
          int start = trial * size.samples();
          for (int t = -burnIn; t < size.samples(); t++) {
            if (t % CHECK_EVERY == 0) {
              job.report("Simulating", (start + Math.max(0.0, t)) / size.total());
            }
            if (t == size.samples() / 2) {
              run.continueAs(second);
            }
            double[] now = run.next();
            for (int c = 0; t >= 0 && c < traces.length; c++) {
              traces[c][start + t] = now[c];
            }
          }
        });
    Blocks blocks = model.blocks();
    Recording recording =
        Recording.of(blocks.channels(), traces)
            .withName(name)
            .withTrials(size.trialLengths())
            .withBlocks(blocks.members())
            .withCondition(blocks.names(blocks.condition()));
    return new Simulated(
        model.rate().isPresent() ? recording.withRate(model.rate().getAsDouble()) : recording,
        Truth.of(blocks, early, late));
  }

  private static int burnIn(Var process) {
    double radius = Stability.radius(process);
    if (!(radius < LARGEST_RADIUS)) {
      throw new BlockGcException(
          Message.of(
              "The process is unstable (its spectral radius is ",
              Words.rounded(radius, 4),
              ", and must be below 1), so its traces would grow without end. Make its coefficients"
                  + " smaller; for a fitted model, fit again with ",
              OptionName.DETREND,
              " or ",
              OptionName.DIFFERENCE,
              "."));
    }
    // A chain without loops has radius 0, and still needs its length to fill.
    return process.order() * process.size()
        + (int) Math.ceil(Math.log(FORGOTTEN) / Math.log(radius));
  }
}
