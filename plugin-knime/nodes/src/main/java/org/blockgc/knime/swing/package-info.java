/** The fields of the dialogs and the views of the ports, in plain Swing. */
@NullMarked
package org.blockgc.knime.swing;

import org.jspecify.annotations.NullMarked;
