package org.knime.core.node;

import org.knime.core.data.DataTableSpec;
import org.knime.core.data.container.CloseableRowIterator;
import org.knime.core.node.port.PortObject;

public abstract class BufferedDataTable implements PortObject {
  public native DataTableSpec getDataTableSpec();

  public native CloseableRowIterator iterator();

  public native long size();
}
