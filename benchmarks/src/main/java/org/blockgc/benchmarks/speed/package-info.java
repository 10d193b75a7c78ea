/** Speed and memory on fixed workloads, and the JMH benchmarks of the kernels. */
@NullMarked
package org.blockgc.benchmarks.speed;

import org.jspecify.annotations.NullMarked;
