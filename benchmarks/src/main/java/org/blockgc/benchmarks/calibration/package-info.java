/**
 * How often each null finds absent links and weak ones, and how often the intervals hold the truth.
 */
@NullMarked
package org.blockgc.benchmarks.calibration;

import org.jspecify.annotations.NullMarked;
