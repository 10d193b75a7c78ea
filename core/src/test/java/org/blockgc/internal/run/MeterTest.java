package org.blockgc.internal.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.blockgc.data.Message;
import org.blockgc.data.Notice;
import org.blockgc.data.Progress;
import org.junit.jupiter.api.Test;

class MeterTest {
  /** What the user hears in the first five seconds of a step of so many. */
  private static List<String> heard(int seconds) {
    List<String> heard = new ArrayList<>();
    Job job =
        new Job(
            new Progress() {
              @Override
              public void notice(Notice notice) {
                heard.add(notice.text());
              }
            },
            1);
    long[] now = {0};
    Meter meter = new Meter(job, "Testing", seconds, Message.of("Try less."), false, () -> now[0]);
    for (int second = 0; second < 5; second++) {
      now[0] += 1_000_000_000L;
      meter.add(1);
    }
    assertThat(job.notices()).as("results do not depend on the clock").isEmpty();
    return heard;
  }

  @Test
  void manySmallPiecesGiveAThousandReportsAtMost() {
    List<Double> shares = new ArrayList<>();
    Progress follower =
        new Progress() {
          @Override
          public void report(String step, double fraction) {
            shares.add(fraction);
          }
        };
    Meter meter = Meter.ofTest(new Job(follower, 1), 50_000, Message.EMPTY);
    for (int piece = 0; piece < 50_000; piece++) {
      meter.add(1);
    }
    assertThat(shares).hasSize(1001).isSorted().startsWith(0.0).endsWith(1.0);
  }

  @Test
  void aStepOfOverTenMinutesSaysSoOnceAtItsStart() {
    assertThat(heard(1800))
        .containsExactly("Testing will take long: roughly 30 minutes. Try less.");
    assertThat(heard(500)).isEmpty();
  }
}
