/**
 * The simulations of the five papers, run through the product, and the error rates of the
 * diagnostics.
 */
@NullMarked
package org.blockgc.benchmarks.papers;

import org.jspecify.annotations.NullMarked;
