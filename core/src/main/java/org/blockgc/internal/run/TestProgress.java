package org.blockgc.internal.run;

import org.blockgc.data.Progress;

/** Follows a whole analysis by its test, which takes nearly all of a long one. */
public interface TestProgress extends Progress {
  /** The test is this far along, from 0 to 1. It is reported as a step too, just afterwards. */
  void tested(double fraction);
}
