/** Spectra to edges: the nulls, p-values and their corrections. */
@NullMarked
package org.blockgc.internal.significance;

import org.jspecify.annotations.NullMarked;
