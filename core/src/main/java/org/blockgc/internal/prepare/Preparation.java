package org.blockgc.internal.prepare;

import org.blockgc.data.Recording;
import org.blockgc.internal.option.Values;
import org.blockgc.internal.run.Job;

/** The way into preparation. */
public final class Preparation {
  private Preparation() {}

  public static Prepared run(Recording recording, Values values, Job job) {
    Draft draft = Selection.of(recording, values, job);
    Recording before = draft.recording(recording);
    return new Prepared(before, before, BlockChoice.indexed(before.channels(), before.blocks()));
  }
}
