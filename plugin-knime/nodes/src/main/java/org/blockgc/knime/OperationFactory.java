package org.blockgc.knime;

import java.io.IOException;
import org.apache.xmlbeans.XmlException;
import org.blockgc.knime.step.Description;
import org.blockgc.knime.step.Operation;
import org.knime.core.node.NodeDescription;
import org.knime.core.node.NodeDescription41Proxy;
import org.knime.core.node.NodeDialogPane;
import org.knime.core.node.NodeFactory;
import org.knime.core.node.NodeView;
import org.xml.sax.SAXException;

/**
 * The factory of every node. KNIME's constructor already asks for the description, so it has no
 * fields.
 */
public abstract class OperationFactory extends NodeFactory<OperationModel> {
  OperationFactory() {}

  abstract Operation operation();

  @Override
  protected final NodeDescription createNodeDescription()
      throws SAXException, IOException, XmlException {
    return new NodeDescription41Proxy(Description.of(operation()));
  }

  @Override
  public final OperationModel createNodeModel() {
    return new OperationModel(operation());
  }

  @Override
  protected final boolean hasDialog() {
    return true;
  }

  @Override
  protected final NodeDialogPane createNodeDialogPane() {
    return new OperationDialog(operation());
  }

  @Override
  protected final int getNrNodeViews() {
    return 0;
  }

  @Override
  public final NodeView<OperationModel> createNodeView(int index, OperationModel model) {
    throw new IndexOutOfBoundsException("The ports have views; the node has none.");
  }
}
