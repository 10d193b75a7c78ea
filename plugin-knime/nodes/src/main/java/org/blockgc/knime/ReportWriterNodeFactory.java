package org.blockgc.knime;

import org.blockgc.knime.step.Operation;
import org.blockgc.knime.step.ReportWriter;

/** Makes the node that runs {@link ReportWriter}. */
public final class ReportWriterNodeFactory extends OperationFactory {
  @Override
  Operation operation() {
    return new ReportWriter();
  }
}
