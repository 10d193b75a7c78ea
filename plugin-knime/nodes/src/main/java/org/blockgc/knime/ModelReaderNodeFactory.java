package org.blockgc.knime;

import org.blockgc.knime.step.ModelReader;
import org.blockgc.knime.step.Operation;

/** Makes the node that runs {@link ModelReader}. */
public final class ModelReaderNodeFactory extends OperationFactory {
  @Override
  Operation operation() {
    return new ModelReader();
  }
}
