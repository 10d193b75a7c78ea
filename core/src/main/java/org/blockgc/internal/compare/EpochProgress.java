package org.blockgc.internal.compare;

import java.util.Set;
import org.blockgc.data.Notice;
import org.blockgc.internal.run.Job;
import org.blockgc.internal.run.TestProgress;

/**
 * Passes an epoch's progress and warnings on under its name. Its other notices repeat those of the
 * whole recording, or tell of the time ahead, so they are shown once and not kept.
 *
 * @param place of the epoch among all, from 0
 */
record EpochProgress(String epoch, int place, int epochs, Job whole, Set<Notice> said)
    implements TestProgress {
  @Override
  public void tested(double fraction) {
    whole.tested((place + fraction) / epochs);
  }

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
