package org.blockgc.knime;

import org.blockgc.knime.step.BlockMeasures;
import org.blockgc.knime.step.Operation;

/** Makes the node that runs {@link BlockMeasures}. */
public final class BlockMeasuresNodeFactory extends OperationFactory {
  @Override
  Operation operation() {
    return new BlockMeasures();
  }
}
