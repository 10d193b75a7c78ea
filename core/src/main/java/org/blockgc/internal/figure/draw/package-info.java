/**
 * Shapes and text, written as SVG or painted into a PNG, with no display, native code or system
 * font.
 */
@NullMarked
package org.blockgc.internal.figure.draw;

import org.jspecify.annotations.NullMarked;
