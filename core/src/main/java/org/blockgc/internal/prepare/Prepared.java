package org.blockgc.internal.prepare;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.blockgc.data.Recording;
import org.blockgc.internal.model.Blocks;

/**
 * What is modelled.
 *
 * @param before the chosen channels and samples as they were read, with their rate, positions and
 *     backdrop, and the blocks that the options gave them or that were found
 * @param traces finite and not constant, with their rate, blocks and conditioning channels
 * @param blocks over the channels of {@code traces}
 * @param clauses what changed the traces, in order
 * @param timeline of the samples of {@code traces}
 * @param groups present if blocks were searched for
 * @param reductions the blocks that were replaced by components
 * @param inputs the conditioning channels whose effect was subtracted, and which are not modelled
 */
public record Prepared(
    Recording before,
    Recording traces,
    Blocks blocks,
    List<Clause> clauses,
    Timeline timeline,
    Optional<Groups> groups,
    List<Reduction> reductions,
    List<String> inputs) {

  /** Of traces that keep all their samples and channels. */
  public Prepared(Recording before, Recording traces, Blocks blocks, List<Clause> clauses) {
    this(
        before,
        traces,
        blocks,
        clauses,
        Timeline.ofTrials(traces.trialLengths()),
        Optional.empty(),
        List.of(),
        List.of());
  }

  /** Some samples of the traces, ascending. Each unbroken run is a piece that no lag crosses. */
  public Prepared only(int[] samples) {
    double[][] kept = new double[traces.channels().size()][samples.length];
    for (int c = 0; c < kept.length; c++) {
      int channel = c;
      Arrays.setAll(kept[c], i -> traces.value(channel, samples[i]));
    }
    return with(kept, runs(samples), timeline.only(samples, 1));
  }

  /** The same with other values in one channel of the traces. */
  public Prepared withTrace(int channel, double[] values) {
    double[][] all = new double[traces.channels().size()][];
    Arrays.setAll(all, c -> c == channel ? values.clone() : traces.trace(c));
    return with(all, traces.trialLengths(), timeline);
  }

  private Prepared with(double[][] values, int[] trials, Timeline times) {
    Recording part =
        Recording.view(traces.channels(), values)
            .withName(traces.name())
            .withHash(traces.hash())
            .withTrials(trials)
            .withBlocks(traces.blocks())
            .withCondition(traces.condition())
            .withPositions(traces.positions());
    return new Prepared(
        before,
        traces.rate().isPresent() ? part.withRate(traces.rate().getAsDouble()) : part,
        blocks,
        clauses,
        times,
        groups,
        reductions,
        inputs);
  }

  private int[] runs(int[] samples) {
    int[] ends = traces.trialLengths();
    Arrays.parallelPrefix(ends, Integer::sum);
    IntStream.Builder runs = IntStream.builder();
    int start = 0;
    for (int i = 1; i <= samples.length; i++) {
      if (i == samples.length
          || samples[i] != samples[i - 1] + 1
          || Arrays.binarySearch(ends, samples[i]) >= 0) {
        runs.add(i - start);
        start = i;
      }
    }
    return runs.build().toArray();
  }
}
