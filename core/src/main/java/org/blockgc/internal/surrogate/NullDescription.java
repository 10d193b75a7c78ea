package org.blockgc.internal.surrogate;

import org.blockgc.internal.cite.Citations;
import org.blockgc.internal.measure.MeasureDescription;

/** What tables and reports need to know of a null, whether or not it draws surrogates. */
public interface NullDescription {
  /** As the option and the tables spell it. */
  String name();

  /**
   * How it tests, in the words that follow "Links were tested" in a methods paragraph.
   *
   * @param adjusted whether Fourier surrogates were amplitude-adjusted
   */
  String method(MeasureDescription measure, boolean adjusted, Citations cite);

  /** Whether the statistic is the maximum over frequencies, in place of the mean. */
  default boolean takesMaximum() {
    return false;
  }
}
