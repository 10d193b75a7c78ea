/** Tables of cells: delimited text, workbooks and the tables of a host program. */
@NullMarked
package org.blockgc.internal.read.table;

import org.jspecify.annotations.NullMarked;
