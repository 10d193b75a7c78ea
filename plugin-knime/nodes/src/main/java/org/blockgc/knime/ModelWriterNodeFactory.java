package org.blockgc.knime;

import org.blockgc.knime.step.ModelWriter;
import org.blockgc.knime.step.Operation;

/** Makes the node that runs {@link ModelWriter}. */
public final class ModelWriterNodeFactory extends OperationFactory {
  @Override
  Operation operation() {
    return new ModelWriter();
  }
}
