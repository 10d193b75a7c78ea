package org.blockgc.internal.compare;

import java.util.Set;
import org.blockgc.data.Notice;
import org.blockgc.data.Progress;
import org.blockgc.internal.run.Job;

/**
 * Passes an epoch's progress and warnings on under its name. Its other notices repeat those of the
 * whole recording, or tell of the time ahead, so they are shown once and not kept.
 */
record EpochProgress(String epoch, Job whole, Set<Notice> said) implements Progress {
  @Override
  public void report(String step, double fraction) {
    whole.report(step + " (" + epoch + ")", fraction);
  }

  @Override
  public void notice(Notice notice) {
    if (notice.warning()) {
      whole.add(Epoch.named(epoch, notice));
    } else if (said.add(notice)) {
      whole.announce(notice.message());
    }
  }

  @Override
  public boolean cancelled() {
    whole.check();
    return false;
  }
}
