/** The names and columns of all the tables. */
@NullMarked
package org.blockgc.internal.schema;

import org.jspecify.annotations.NullMarked;
