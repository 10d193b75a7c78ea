package org.blockgc.knime;

import org.blockgc.knime.step.Operation;
import org.blockgc.knime.step.ReadTraces;

/** Makes the node that runs {@link ReadTraces}. */
public final class ReadTracesNodeFactory extends OperationFactory {
  @Override
  Operation operation() {
    return new ReadTraces();
  }
}
