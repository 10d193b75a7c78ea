package org.knime.core.node;

import javax.swing.event.ChangeListener;

public class FlowVariableModel {
  public native void addChangeListener(ChangeListener listener);

  public native boolean isVariableReplacementEnabled();
}
