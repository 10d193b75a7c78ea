/** Files and host tables to a recording. */
@NullMarked
package org.blockgc.internal.read;

import org.jspecify.annotations.NullMarked;
