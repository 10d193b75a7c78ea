package org.blockgc.internal.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.stream.IntStream;
import org.blockgc.data.BlockGcException;
import org.blockgc.data.Progress;
import org.junit.jupiter.api.Test;

class JobTest {
  @Test
  void nestedLoopsRunEveryItemOnceAndKeepTheirOrder() {
    try (Job job = new Job(Progress.NONE, 3)) {
      List<Integer> sums =
          job.map(50, i -> job.map(i, j -> j).stream().mapToInt(Integer::intValue).sum());
      assertThat(sums).isEqualTo(IntStream.range(0, 50).mapToObj(i -> i * (i - 1) / 2).toList());
    }
  }

  @Test
  void theFailureThatIsThrownIsThatOfTheEarliestItem() {
    CountDownLatch laterFailed = new CountDownLatch(1);
    try (Job job = new Job(Progress.NONE, 2)) {
      assertThatThrownBy(
              () ->
                  job.forEach(
                      100,
                      i -> {
                        while (i == 0 && laterFailed.getCount() > 0) {
                          Thread.onSpinWait();
                        }
                        laterFailed.countDown();
                        throw new BlockGcException("item " + i);
                      }))
          .hasMessage("item 0");
    }
  }
}
