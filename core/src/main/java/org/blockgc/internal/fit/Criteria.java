package org.blockgc.internal.fit;

/** The information criteria of one order. The lowest is best. */
public record Criteria(int order, double aic, double bic, double hq) {}
