/** The commands under Plugins › BlockGC: they bind ImageJ's images, ROIs and tables to the core. */
@NullMarked
package org.blockgc.fiji;

import org.jspecify.annotations.NullMarked;
