/** How far the calcium preset and the robust column can be trusted. */
@NullMarked
package org.blockgc.benchmarks.calcium;

import org.jspecify.annotations.NullMarked;
