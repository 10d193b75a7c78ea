/** A recording to the traces and blocks that are modelled. */
@NullMarked
package org.blockgc.internal.prepare;

import org.jspecify.annotations.NullMarked;
