/** What every format shares: the rules that turn columns into a recording. */
@NullMarked
package org.blockgc.internal.read.column;

import org.jspecify.annotations.NullMarked;
