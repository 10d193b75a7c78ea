package org.blockgc;

import java.nio.file.Path;
import java.util.Collection;
import org.blockgc.data.Progress;
import org.blockgc.data.Recording;
import org.blockgc.internal.study.Batch;

/** What a batch does with each recording: just what a single analysis does. */
record BatchSteps(Settings settings) implements Batch.Analyzer {
  @Override
  public Recording read(Path input, Progress progress) {
    return new BlockGC(settings, progress).read(input);
  }

  @Override
  public Collection<String> analyze(Recording recording, Path folder, Progress progress) {
    BlockGC steps = new BlockGC(settings, progress);
    return steps.write(steps.analyze(recording), folder);
  }
}
