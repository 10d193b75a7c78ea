/** Prepared traces to a VAR model and its order. */
@NullMarked
package org.blockgc.internal.fit;

import org.jspecify.annotations.NullMarked;
