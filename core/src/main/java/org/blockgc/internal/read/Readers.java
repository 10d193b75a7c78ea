package org.blockgc.internal.read;

import java.nio.file.Path;
import org.blockgc.data.Recording;
import org.blockgc.data.Table;
import org.blockgc.internal.option.Values;
import org.blockgc.internal.run.Job;

/** The way into reading. */
public final class Readers {
  private Readers() {}

  public static Recording read(Path input, Values values, Job job) {
    throw new UnsupportedOperationException();
  }

  public static Recording read(Table table, Values values, Job job) {
    throw new UnsupportedOperationException();
  }

  public static Table table(Path file) {
    throw new UnsupportedOperationException();
  }
}
