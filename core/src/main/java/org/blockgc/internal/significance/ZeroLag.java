package org.blockgc.internal.significance;

import java.util.List;

/**
 * The pairs that fire together within a frame, beyond what the past and all other channels explain.
 *
 * @param edges one for each pair and window; their source and target could be swapped. Empty if
 *     they were not asked for
 * @param dominates whether most dependence is at lag zero, so that directions cannot be told
 */
public record ZeroLag(List<TestedLink> edges, boolean dominates) {}
