package org.blockgc.internal.simulate;

import org.blockgc.data.Recording;
import org.blockgc.data.Table;

/**
 * A simulated recording and its wiring.
 *
 * @param recording with its rate and blocks
 * @param truth the table {@code truth}: source, target, direct and total, a row for each ordered
 *     pair of blocks
 */
public record Simulated(Recording recording, Table truth) {}
