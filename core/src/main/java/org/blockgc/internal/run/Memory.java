package org.blockgc.internal.run;

import org.blockgc.data.BlockGcException;
import org.blockgc.internal.option.Words;

/** Refuses work before the memory runs out. */
public final class Memory {
  private static final double USABLE = 0.85;

  private Memory() {}

  /**
   * Throws if the heap cannot hold this much.
   *
   * @param what the subject of "needs", such as "Fitting 2,000 channels"
   * @param remedy a clause that starts with a verb, such as "Lower --max-order"
   */
  public static void require(double bytes, String what, String remedy) {
    long heap = Runtime.getRuntime().maxMemory();
    if (bytes > USABLE * heap) {
      throw new BlockGcException(
          what
              + " needs about "
              + gigabytes(bytes / USABLE)
              + " of memory, and Java has "
              + gigabytes((double) heap)
              + ". "
              + remedy
              + ", or give Java more memory (-Xmx).");
    }
  }

  public static String gigabytes(double bytes) {
    return Words.rounded(bytes / (1 << 30), 2) + " GB";
  }
}
