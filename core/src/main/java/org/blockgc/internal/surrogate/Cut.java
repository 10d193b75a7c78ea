package org.blockgc.internal.surrogate;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.blockgc.internal.model.Pair;

/** All the links from some channels to some others. */
record Cut(BitSet sources, BitSet targets) {
  static Cut of(int[] sources, int[] targets) {
    return new Cut(bits(sources), bits(targets));
  }

  static Cut of(Pair pair) {
    return of(pair.source().channels(), pair.target().channels());
  }

  private static BitSet bits(int[] channels) {
    BitSet bits = new BitSet();
    Arrays.stream(channels).forEach(bits::set);
    return bits;
  }

  static boolean removes(List<Cut> cuts, int source, int target) {
    return cuts.stream().anyMatch(cut -> cut.sources.get(source) && cut.targets.get(target));
  }
}
