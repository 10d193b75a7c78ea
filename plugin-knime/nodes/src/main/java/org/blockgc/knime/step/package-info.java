/**
 * What each node does, in the core's terms and free of KNIME's, so that it is tested without KNIME.
 */
@NullMarked
package org.blockgc.knime.step;

import org.jspecify.annotations.NullMarked;
