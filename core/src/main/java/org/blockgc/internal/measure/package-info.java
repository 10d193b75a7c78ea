/** A VAR model to spectra of causality and coupling. */
@NullMarked
package org.blockgc.internal.measure;

import org.jspecify.annotations.NullMarked;
