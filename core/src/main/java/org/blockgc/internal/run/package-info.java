/** Threads, progress, cancellation, notices and seeds of one run. */
@NullMarked
package org.blockgc.internal.run;

import org.jspecify.annotations.NullMarked;
