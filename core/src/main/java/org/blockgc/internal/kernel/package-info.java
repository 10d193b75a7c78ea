/** Tuned numerical loops behind plain functions. */
@NullMarked
package org.blockgc.internal.kernel;

import org.jspecify.annotations.NullMarked;
