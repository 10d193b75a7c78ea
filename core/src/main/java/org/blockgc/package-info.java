/** The facade: start from {@link org.blockgc.BlockGC}. Supported API. */
@NullMarked
package org.blockgc;

import org.jspecify.annotations.NullMarked;
