/** Stored formats, and writing files so that none is left half-written. */
@NullMarked
package org.blockgc.internal.store;

import org.jspecify.annotations.NullMarked;
