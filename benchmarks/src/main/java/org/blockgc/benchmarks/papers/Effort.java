package org.blockgc.benchmarks.papers;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.blockgc.BlockGC;

/**
 * How much is simulated.
 *
 * @param realizations of a process, for a mean or a rate of detection
 * @param surrogates for each test
 */
record Effort(int realizations, int surrogates) {
  /** The papers draw up to 1,000 realizations and 500 surrogates. */
  static final Effort FULL = new Effort(100, 199);

  /** The results for seeds 0, 1 and so on. Each runs on one thread, and they share the cores. */
  <T> List<T> repeat(BlockGC product, Function<BlockGC, T> run) {
    BlockGC serial = product.with("threads", 1);
    return IntStream.range(0, realizations)
        .parallel()
        .mapToObj(seed -> run.apply(serial.with("seed", seed)))
        .toList();
  }
}
