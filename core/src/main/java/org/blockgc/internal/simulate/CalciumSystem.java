package org.blockgc.internal.simulate;

import org.blockgc.internal.option.Values;
import org.blockgc.internal.run.Job;
import org.blockgc.internal.run.RunOptions;

/** The raw fluorescence of populations of spiking cells. The seed also draws the wiring. */
final class CalciumSystem implements Simulator {
  private static final int FRAMES = 6000;
  private static final double RATE = 10;

  @Override
  public String name() {
    return "calcium";
  }

  @Override
  public String description() {
    return "Raw fluorescence of 5 populations of 4 cells with 5 links, bleaching, neuropil and"
        + " flicker, to try the calcium preset on";
  }

  @Override
  public Simulated simulate(Values values, Job job) {
    CalciumParameters parameters = CalciumParameters.of(values);
    SimulationSize size =
        new SimulationSize(FRAMES, 1).chosen(values, parameters.populations() * parameters.cells());
    return new CalciumImaging(
            parameters, values.get(RunOptions.RATE).orElse(RATE), values.get(RunOptions.SEED))
        .acquire(size, job);
  }
}
