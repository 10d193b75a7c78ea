/** Processes with known wiring, to recordings. */
@NullMarked
package org.blockgc.internal.simulate;

import org.jspecify.annotations.NullMarked;
