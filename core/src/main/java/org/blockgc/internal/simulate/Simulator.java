package org.blockgc.internal.simulate;

import org.blockgc.internal.option.Values;
import org.blockgc.internal.run.Job;

/** A process that can be simulated by name. A new one needs a line in {@link Systems}. */
interface Simulator {
  String name();

  /** One line for the list of systems. */
  String description();

  Simulated simulate(Values values, Job job);
}
