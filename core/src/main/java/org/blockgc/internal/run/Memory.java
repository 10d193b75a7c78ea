package org.blockgc.internal.run;

import org.blockgc.data.BlockGcException;
import org.blockgc.data.Message;
import org.blockgc.internal.option.Words;

/** Refuses work before the memory runs out. */
public final class Memory {
  private static final double USABLE = 0.85;

  private Memory() {}

  /**
   * Throws if the heap cannot hold this much.
   *
   * @param what the subject of "needs", such as "Fitting 2,000 channels"
   * @param remedy a clause that starts with a verb, from the parts of {@link Message#of}
   */
  public static void require(double bytes, String what, Object... remedy) {
    long heap = Runtime.getRuntime().maxMemory();
    if (bytes > USABLE * heap) {
      throw new BlockGcException(
          Message.of(
              what
                  + " needs about "
                  + gigabytes(bytes / USABLE)
                  + " of memory, and Java has "
                  + gigabytes((double) heap)
                  + ". ",
              Message.of(remedy),
              ", or give Java more memory (-Xmx)."));
    }
  }

  public static String gigabytes(double bytes) {
    return Words.rounded(bytes / (1 << 30), 2) + " GB";
  }
}
