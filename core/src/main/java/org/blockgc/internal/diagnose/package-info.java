/** Checks of a fitted model against its assumptions, with advice. */
@NullMarked
package org.blockgc.internal.diagnose;

import org.jspecify.annotations.NullMarked;
