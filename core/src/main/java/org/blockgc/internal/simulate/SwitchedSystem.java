package org.blockgc.internal.simulate;

import java.util.List;
import org.blockgc.internal.fit.VarModel;
import org.blockgc.internal.model.Var;
import org.blockgc.internal.option.Values;
import org.blockgc.internal.run.Job;
import org.blockgc.internal.run.RunOptions;

/**
 * Three channels in which y1 starts to drive y2 halfway through each trial; y2 always drives y3.
 */
final class SwitchedSystem implements Simulator {
  @Override
  public String name() {
    return "switched";
  }

  @Override
  public String description() {
    return "40 trials in which the link Y1 to Y2 is switched on halfway, to try windows on";
  }

  @Override
  public Simulated simulate(Values values, Job job) {
    Parameters p = Parameters.of(name(), "before=0,after=0.4", values);
    VarModel later =
        VarModel.handWritten(
            process(p.get("after")),
            VarSystem.numbered(List.of(1, 1, 1)),
            values.get(RunOptions.RATE));
    return Realization.of(
        name(), later, process(p.get("before")), new SimulationSize(200, 40), values, job);
  }

  private static Var process(double weight) {
    return new VarBuilder(3, 2)
        .oscillate(1, 0.8, 0.15)
        .drive(2, 1, weight)
        .drive(2, 2, 0.3)
        .drive(3, 2, 0.4)
        .drive(3, 3, 0.3)
        .process();
  }
}
