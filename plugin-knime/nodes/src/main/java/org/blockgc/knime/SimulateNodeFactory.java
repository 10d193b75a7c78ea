package org.blockgc.knime;

import org.blockgc.knime.step.Operation;
import org.blockgc.knime.step.Simulate;

/** Makes the node that runs {@link Simulate}. */
public final class SimulateNodeFactory extends OperationFactory {
  @Override
  Operation operation() {
    return new Simulate();
  }
}
