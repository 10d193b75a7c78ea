package org.blockgc.internal.test;

/**
 * The uncorrected test of one curve.
 *
 * @param nullName the null that was used
 * @param draws how many were drawn
 * @param pValues by band
 * @param thresholds by band
 * @param limits by frequency
 */
record Outcome(
    String nullName, int draws, double[] pValues, double[] thresholds, Edges.Limits limits) {}
