/** Spectra to edges: the nulls, p-values and their corrections. */
@NullMarked
package org.blockgc.internal.test;

import org.jspecify.annotations.NullMarked;
