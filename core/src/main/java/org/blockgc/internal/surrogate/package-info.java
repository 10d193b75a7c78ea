/** Data that are like a recording but lack a link: the nulls. */
@NullMarked
package org.blockgc.internal.surrogate;

import org.jspecify.annotations.NullMarked;
