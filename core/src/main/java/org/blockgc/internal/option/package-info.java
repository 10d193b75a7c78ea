/** How the steps declare options and read their values. */
@NullMarked
package org.blockgc.internal.option;

import org.jspecify.annotations.NullMarked;
