package org.blockgc.knime;

import org.blockgc.knime.step.FitVar;
import org.blockgc.knime.step.Operation;

/** Makes the node that runs {@link FitVar}. */
public final class FitVarNodeFactory extends OperationFactory {
  @Override
  Operation operation() {
    return new FitVar();
  }
}
