package org.knime.core.node;

import java.io.IOException;
import org.apache.xmlbeans.XmlException;
import org.xml.sax.SAXException;

public abstract class NodeFactory<T extends NodeModel> {
  protected NodeFactory() {}

  protected native NodeDescription createNodeDescription()
      throws SAXException, IOException, XmlException;

  public abstract T createNodeModel();

  protected abstract int getNrNodeViews();

  public abstract NodeView<T> createNodeView(int index, T model);

  protected abstract boolean hasDialog();

  protected abstract NodeDialogPane createNodeDialogPane();
}
