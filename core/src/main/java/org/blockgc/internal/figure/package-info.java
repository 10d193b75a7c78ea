/** Results to figures, as PNG and SVG. */
@NullMarked
package org.blockgc.internal.figure;

import org.jspecify.annotations.NullMarked;
