package org.blockgc.internal.prepare;

import java.util.List;
import org.blockgc.data.Recording;
import org.blockgc.internal.model.Blocks;

/**
 * What is modelled.
 *
 * @param before the chosen channels and samples as they were read, with their rate and the blocks
 *     that the options gave them
 * @param traces finite and not constant, with their rate, blocks and conditioning channels
 * @param blocks over the channels of {@code traces}
 * @param steps what changed the traces, in order, as clauses in the past tense
 */
public record Prepared(Recording before, Recording traces, Blocks blocks, List<String> steps) {}
