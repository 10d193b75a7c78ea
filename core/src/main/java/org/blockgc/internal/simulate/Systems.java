package org.blockgc.internal.simulate;

import java.util.Map;
import org.blockgc.internal.fit.VarModel;
import org.blockgc.internal.option.Values;
import org.blockgc.internal.run.Job;

/** The way into simulation. */
public final class Systems {
  private Systems() {}

  public static Map<String, String> descriptions() {
    throw new UnsupportedOperationException();
  }

  public static Simulated simulate(String system, Values values, Job job) {
    throw new UnsupportedOperationException();
  }

  public static Simulated simulate(VarModel model, Values values, Job job) {
    throw new UnsupportedOperationException();
  }
}
