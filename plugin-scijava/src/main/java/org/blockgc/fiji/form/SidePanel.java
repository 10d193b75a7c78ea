package org.blockgc.fiji.form;

import javax.swing.JComponent;

/** A panel beside a dialog's fields that answers to them. */
public interface SidePanel {
  JComponent panel(FieldForm form);

  /** Called a few times a second, on Swing's thread, whether or not the form has changed. */
  default void follow(FieldForm form) {}

  default void close() {}
}
