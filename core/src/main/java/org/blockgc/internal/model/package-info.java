/** The values that the steps hand on: a VAR process, its blocks and its series. */
@NullMarked
package org.blockgc.internal.model;

import org.jspecify.annotations.NullMarked;
