package org.blockgc.fiji;

import ij.ImagePlus;
import ij.gui.Roi;
import ij.measure.Calibration;
import java.util.Locale;
import java.util.OptionalDouble;
import org.blockgc.data.BlockGcException;

/**
 * An image seen as frames in time. A plain stack calls its frames slices, and some readers call
 * them channels, so time is the last axis that is longer than one.
 *
 * @param channel the colour channel to read, from 1
 * @param slice the depth to read, from 1, for ROIs that do not name their own
 */
record Movie(ImagePlus image, int channel, int slice) {
  Movie {
    if (image.getStackSize() < 2) {
      throw new BlockGcException(
          "'" + image.getTitle() + "' is a single picture. Choose a movie: a stack over time.");
    }
    requireWithin("image-channel", channel, channels(image), image);
    requireWithin("image-slice", slice, slices(image), image);
  }

  static int channels(ImagePlus image) {
    return image.getNFrames() > 1 || image.getNSlices() > 1 ? image.getNChannels() : 1;
  }

  static int slices(ImagePlus image) {
    return image.getNFrames() > 1 ? image.getNSlices() : 1;
  }

  /** Frames per second, if the image has a frame interval in a known unit. */
  static OptionalDouble rate(ImagePlus image) {
    Calibration calibration = image.getCalibration();
    double perSecond =
        switch (calibration.getTimeUnit().strip().toLowerCase(Locale.ROOT)) {
          case "s", "sec", "secs", "second", "seconds" -> 1;
          case "ms", "msec", "millisecond", "milliseconds" -> 1e3;
          case "us", "usec", "µs", "μs", "µsec", "μsec", "microsecond", "microseconds" -> 1e6;
          case "m", "min", "minute", "minutes" -> 1.0 / 60;
          case "h", "hr", "hour", "hours" -> 1.0 / 3600;
          default -> 0;
        };
    double rate = perSecond / calibration.frameInterval;
    return rate > 0 && Double.isFinite(rate) ? OptionalDouble.of(rate) : OptionalDouble.empty();
  }

  int frames() {
    return image.getStackSize() / (channels(image) * slices(image));
  }

  /** The depth that a ROI lies at, from 1. */
  int sliceOf(Roi roi) {
    if (slices(image) == 1) {
      return 1;
    }
    if (roi.hasHyperStackPosition()) {
      return roi.getZPosition() > 0 ? roi.getZPosition() : slice;
    }
    int position = roi.getPosition();
    boolean placed = position > 0 && position <= image.getStackSize();
    return placed ? image.convertIndexToPosition(position)[1] : slice;
  }

  /** The stack index of a frame, counted from 0, at a depth, counted from 1. */
  int stackIndex(int frame, int depth) {
    return (frame * slices(image) + depth - 1) * channels(image) + channel;
  }

  private static void requireWithin(String option, int value, int most, ImagePlus image) {
    if (value < 1 || value > most) {
      throw new BlockGcException(
          "%s is %s, but '%s' has %s. Give a number from 1 to %s."
              .formatted(option, value, image.getTitle(), most, most));
    }
  }
}
