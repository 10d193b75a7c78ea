/** Checks that run inside a real KNIME, through its own workflow manager. */
@NullMarked
package org.blockgc.knime.checks;

import org.jspecify.annotations.NullMarked;
