/** Published works, for any step to cite in the words that it gives the methods paragraph. */
@NullMarked
package org.blockgc.internal.cite;

import org.jspecify.annotations.NullMarked;
