package org.blockgc.benchmarks.papers;

/**
 * A paper's claim beside our result.
 *
 * @param place the figure or equation
 * @param paper what the paper says, in our words
 * @param ours what the product gives
 * @param holds whether that bears the claim out
 */
record Claim(String place, String paper, String ours, boolean holds) {}
