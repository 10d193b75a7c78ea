/** The values that travel between nodes, in the form in which a workflow stores them. */
@NullMarked
package org.blockgc.knime.stored;

import org.jspecify.annotations.NullMarked;
