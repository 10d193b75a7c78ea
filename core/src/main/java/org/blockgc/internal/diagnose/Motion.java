package org.blockgc.internal.diagnose;

import static org.blockgc.internal.kernel.Dense.dot;
import static org.blockgc.internal.prepare.Samples.centered;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.blockgc.data.Notice;
import org.blockgc.internal.option.Words;

/**
 * How far a movie's frames shift as a whole, from the gradient of their mean (Lucas and Kanade).
 *
 * <p>A cell that lights up is no shift, so each small patch may change its brightness freely. Noise
 * and activity still leak into an estimate, but not alike in different patches: the shift is
 * estimated twice, from separate patches, and only what both see counts.
 */
public final class Motion {
  /** Pixels, root mean square. Registration to whole pixels leaves 0.41. */
  private static final double HARMFUL = 0.5;

  private static final int PATCH = 16;
  private static final int MOST_PATCHES = 200;
  private static final int FEWEST_PATCHES = 4;
  private static final int FARTHEST = 8;
  private static final int MOST_STEPS = 6;
  private static final int FEWEST_FRAMES = 20;

  /** The two estimates must agree by this many standard errors. */
  private static final double AGREEMENT = 5;

  private final int width;
  private final float[] mean;
  private final List<List<Patch>> halves = List.of(new ArrayList<>(), new ArrayList<>());
  private final List<double[]> first = new ArrayList<>();
  private final List<double[]> second = new ArrayList<>();

  /**
   * A square of the mean image.
   *
   * @param across its gradient in x, less all that a change of brightness could mimic
   * @param down the same in y
   * @param response how the two products with a frame answer a shift: xx, xy, yx and yy
   */
  private record Patch(int[] pixels, double[] across, double[] down, double[] response) {
    double detail() {
      return response[0] + response[3];
    }
  }

  public Motion(int width, int height, float[] mean) {
    this.width = width;
    this.mean = mean;
    int margin = FARTHEST + 2;
    List<Patch> patches = new ArrayList<>();
    for (int y = margin; y + PATCH + margin <= height; y += PATCH) {
      for (int x = margin; x + PATCH + margin <= width; x += PATCH) {
        patches.add(patch(y * width + x));
      }
    }
    patches.sort(Comparator.comparingDouble(Patch::detail).reversed());
    // Patches of bare background would add noise and nothing else.
    double least =
        patches.size() < FEWEST_PATCHES ? 0 : patches.get(FEWEST_PATCHES - 1).detail() / 10;
    for (int i = 0; least > 0 && i < Math.min(patches.size(), MOST_PATCHES); i++) {
      if (patches.get(i).detail() > least) {
        halves.get(i % 2).add(patches.get(i));
      }
    }
  }

  public void add(float[] frame) {
    double[] one = shift(frame, halves.get(0));
    double[] other = shift(frame, halves.get(1));
    if (Double.isFinite(one[0] + one[1] + other[0] + other[1])) {
      first.add(one);
      second.add(other);
    }
  }

  /** The root mean square shift, or 0 if the two estimates agree no more than by chance. */
  public OptionalDouble pixels() {
    if (first.size() < FEWEST_FRAMES) {
      return OptionalDouble.empty();
    }
    double shared = covariance(first, second);
    double chance = Math.sqrt(covariance(first, first) * covariance(second, second) / first.size());
    double needed = Math.min(AGREEMENT, 0.8 * Math.sqrt(first.size())) * chance;
    return OptionalDouble.of(shared > needed ? Math.sqrt(shared) : 0);
  }

  public Optional<Notice> warning() {
    double moved = pixels().orElse(0);
    if (moved < HARMFUL) {
      return Optional.empty();
    }
    return Optional.of(
        Notice.grave(
            "The movie moves, by about "
                + Words.rounded(moved, 2)
                + " pixels. Motion changes all ROIs at once, which can make false links. Register"
                + " the movie first: in Fiji, with Plugins › Registration › Linear Stack Alignment"
                + " with SIFT, or with the moco plugin."));
  }

  /** The gradient holds for a pixel or so; a farther shift is followed in whole steps. */
  private double[] shift(float[] frame, List<Patch> patches) {
    int x = 0;
    int y = 0;
    for (int step = 1; ; step++) {
      double[] rest = remainingShift(frame, patches, y * width + x);
      int nextX = within(x + rest[0]);
      int nextY = within(y + rest[1]);
      if (step == MOST_STEPS || (nextX == x && nextY == y)) {
        return new double[] {x + rest[0], y + rest[1]};
      }
      x = nextX;
      y = nextY;
    }
  }

  private static int within(double shift) {
    return (int) Math.max(-FARTHEST, Math.min(FARTHEST, Math.round(shift)));
  }

  private double[] remainingShift(float[] frame, List<Patch> patches, int offset) {
    double[] response = new double[4];
    double alongX = 0;
    double alongY = 0;
    for (Patch patch : patches) {
      double x = 0;
      double y = 0;
      for (int i = 0; i < patch.pixels().length; i++) {
        float value = frame[patch.pixels()[i] + offset];
        x -= patch.across()[i] * value;
        y -= patch.down()[i] * value;
      }
      if (Double.isFinite(x + y)) {
        alongX += x;
        alongY += y;
        Arrays.setAll(response, i -> response[i] + patch.response()[i]);
      }
    }
    double determinant = response[0] * response[3] - response[1] * response[2];
    return new double[] {
      (response[3] * alongX - response[1] * alongY) / determinant,
      (response[0] * alongY - response[2] * alongX) / determinant
    };
  }

  private Patch patch(int corner) {
    int[] pixels = new int[PATCH * PATCH];
    Arrays.setAll(pixels, i -> corner + i / PATCH * width + i % PATCH);
    double[] shape = centered(Arrays.stream(pixels).mapToDouble(p -> mean[p]).toArray());
    double[] across = without(shape, smoothGradient(pixels, 1));
    double[] down = without(shape, smoothGradient(pixels, width));
    double[] inX = Arrays.stream(pixels).mapToDouble(p -> gradient(p, 1)).toArray();
    double[] inY = Arrays.stream(pixels).mapToDouble(p -> gradient(p, width)).toArray();
    return new Patch(
        pixels,
        across,
        down,
        new double[] {dot(across, inX), dot(across, inY), dot(down, inX), dot(down, inY)});
  }

  private double gradient(int pixel, int stride) {
    return (mean[pixel + stride] - mean[pixel - stride]) / 2.0;
  }

  private double[] smoothGradient(int[] pixels, int stride) {
    double[] sums = new double[pixels.length];
    for (int i = 0; i < pixels.length; i++) {
      for (int near = 0; near < 9; near++) {
        sums[i] += gradient(pixels[i] + (near / 3 - 1) * width + near % 3 - 1, stride);
      }
    }
    return centered(sums);
  }

  private static double[] without(double[] shape, double[] values) {
    double size = dot(shape, shape);
    double share = size > 0 ? dot(shape, values) / size : 0;
    Arrays.setAll(values, i -> values[i] - share * shape[i]);
    return values;
  }

  /** Summed over x and y. */
  private static double covariance(List<double[]> a, List<double[]> b) {
    return (dot(axis(a, 0), axis(b, 0)) + dot(axis(a, 1), axis(b, 1))) / a.size();
  }

  private static double[] axis(List<double[]> shifts, int axis) {
    return centered(shifts.stream().mapToDouble(shift -> shift[axis]).toArray());
  }
}
