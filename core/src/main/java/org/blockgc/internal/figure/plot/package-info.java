/** Charts that know nothing of causality: panels, grids, networks, heat maps and their legends. */
@NullMarked
package org.blockgc.internal.figure.plot;

import org.jspecify.annotations.NullMarked;
