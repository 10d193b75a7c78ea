package org.blockgc;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.blockgc.data.Backdrop;
import org.blockgc.data.Notice;
import org.blockgc.data.Progress;
import org.blockgc.internal.diagnose.ClippedPixels;
import org.blockgc.internal.diagnose.Motion;
import org.blockgc.internal.diagnose.Overlap;
import org.blockgc.internal.run.Job;

/**
 * What a movie shows and its traces cannot: motion, saturated pixels and ROIs that overlap. It
 * looks at up to 300 frames from all over the movie, twice each.
 */
public final class MovieCheck {
  private static final int MOST_FRAMES = 300;
  private static final String STEP = "Checking the movie";

  private final Backdrop mean;
  private final OptionalDouble motion;
  private final List<Notice> notices;

  /**
   * One plane of a movie over time.
   *
   * @param pixels gives a frame, counted from 0, row after row
   */
  public record Frames(int width, int height, int count, IntFunction<float[]> pixels) {}

  private MovieCheck(Backdrop mean, OptionalDouble motion, List<Notice> notices) {
    this.mean = mean;
    this.motion = motion;
    this.notices = List.copyOf(notices);
  }

  /**
   * Checks a movie.
   *
   * @param cells the pixels of each ROI, by their places in a frame
   */
  public static MovieCheck of(Frames frames, Map<String, int[]> cells, Progress progress) {
    int[] sample = sample(frames.count());
    try (Job job = new Job(progress, 1)) {
      ClippedPixels saturation = new ClippedPixels(cells);
      double[] sum = new double[frames.width() * frames.height()];
      int[] counts = new int[sum.length];
      for (int i = 0; i < sample.length; i++) {
        job.report(STEP, 0.5 * i / sample.length);
        float[] frame = frames.pixels().apply(sample[i]);
        saturation.add(frame);
        for (int p = 0; p < sum.length; p++) {
          // Registration leaves NaN where a frame was shifted.
          if (Float.isFinite(frame[p])) {
            sum[p] += frame[p];
            counts[p]++;
          }
        }
      }
      float[] mean = new float[sum.length];
      for (int p = 0; p < sum.length; p++) {
        mean[p] = (float) (sum[p] / Math.max(1, counts[p]));
      }
      Motion motion = new Motion(frames.width(), frames.height(), mean);
      for (int i = 0; i < sample.length; i++) {
        job.report(STEP, 0.5 + 0.5 * i / sample.length);
        motion.add(frames.pixels().apply(sample[i]));
      }
      List<Notice> notices = new ArrayList<>();
      motion.warning().ifPresent(notices::add);
      Overlap.warning(cells).ifPresent(notices::add);
      saturation.warning().ifPresent(notices::add);
      return new MovieCheck(
          Backdrop.of(frames.width(), frames.height(), mean), motion.pixels(), notices);
    }
  }

  /** The mean of the frames that were looked at. */
  public Backdrop mean() {
    return mean;
  }

  /**
   * The root mean square distance of the frames from their mean place, in pixels; empty if the
   * image has too little detail to tell.
   */
  OptionalDouble motion() {
    return motion;
  }

  /** A warning for each fault. */
  public List<Notice> notices() {
    return notices;
  }

  /** One frame at random from each stretch, since even steps could keep time with a heartbeat. */
  private static int[] sample(int count) {
    int size = Math.min(count, MOST_FRAMES);
    SplittableRandom random = new SplittableRandom(0);
    return IntStream.range(0, size)
        .map(i -> (int) random.nextLong((long) i * count / size, (i + 1L) * count / size))
        .toArray();
  }
}
