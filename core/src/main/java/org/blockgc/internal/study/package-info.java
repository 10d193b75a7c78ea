/** Many recordings: analysing them in turn, pooling their edges, and the group's summary. */
@NullMarked
package org.blockgc.internal.study;

import org.jspecify.annotations.NullMarked;
