package org.blockgc.knime;

import org.blockgc.knime.step.Operation;
import org.blockgc.knime.step.PrepareTraces;

/** Makes the node that runs {@link PrepareTraces}. */
public final class PrepareTracesNodeFactory extends OperationFactory {
  @Override
  Operation operation() {
    return new PrepareTraces();
  }
}
