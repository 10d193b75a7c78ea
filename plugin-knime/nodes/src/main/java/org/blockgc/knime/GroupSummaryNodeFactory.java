package org.blockgc.knime;

import org.blockgc.knime.step.GroupSummary;
import org.blockgc.knime.step.Operation;

/** Makes the node that runs {@link GroupSummary}. */
public final class GroupSummaryNodeFactory extends OperationFactory {
  @Override
  Operation operation() {
    return new GroupSummary();
  }
}
