/**
 * Binds the operations to KNIME. Workflows store the names of the factories and ports: never rename
 * them.
 */
@NullMarked
package org.blockgc.knime;

import org.jspecify.annotations.NullMarked;
