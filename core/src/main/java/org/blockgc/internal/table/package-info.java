/** Results to the tables that users read. */
@NullMarked
package org.blockgc.internal.table;

import org.jspecify.annotations.NullMarked;
