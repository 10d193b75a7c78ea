package org.blockgc.knime;

import org.blockgc.knime.step.Operation;
import org.blockgc.knime.step.SurrogateTest;

/** Makes the node that runs {@link SurrogateTest}. */
public final class SurrogateTestNodeFactory extends OperationFactory {
  @Override
  Operation operation() {
    return new SurrogateTest();
  }
}
