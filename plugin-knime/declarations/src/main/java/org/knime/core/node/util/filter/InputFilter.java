package org.knime.core.node.util.filter;

public abstract class InputFilter<T> {
  public abstract boolean include(T entry);
}
