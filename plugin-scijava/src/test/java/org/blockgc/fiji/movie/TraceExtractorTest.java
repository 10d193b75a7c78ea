package org.blockgc.fiji.movie;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import ij.IJ;
import ij.ImagePlus;
import ij.VirtualStack;
import ij.gui.Line;
import ij.gui.OvalRoi;
import ij.gui.PointRoi;
import ij.gui.PolygonRoi;
import ij.gui.Roi;
import ij.gui.ShapeRoi;
import ij.process.ImageProcessor;
import ij.process.ShortProcessor;
import java.awt.event.KeyEvent;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.blockgc.data.BlockGcException;
import org.blockgc.data.Progress;
import org.blockgc.fiji.host.Caller;
import org.blockgc.fiji.host.Feedback;
import org.blockgc.fiji.host.Wording;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TraceExtractorTest {
  private static List<Roi> everyShape() {
    Line wide = new Line(5, 30, 30, 22);
    wide.setStrokeWidth(4);
    return List.of(
        new Roi(3, 4, 10, 7),
        new Roi(3, 4, 14, 12, 6),
        new OvalRoi(10.5, 8.25, 13, 9),
        new OvalRoi(-5, -4, 14, 12),
        new OvalRoi(32, 28, 16, 16),
        new PolygonRoi(new float[] {2, 30.5f, 18, 9}, new float[] {3, 8, 29.5f, 12}, Roi.FREEROI),
        new ShapeRoi(new OvalRoi(5, 5, 25, 25)).not(new ShapeRoi(new OvalRoi(12, 12, 8, 8))),
        new PointRoi(7, 9),
        new PointRoi(7.6, 9.7),
        wide);
  }

  @ParameterizedTest
  @ValueSource(ints = {8, 16, 24, 32})
  void everyShapeEqualsMultiMeasure(int bitDepth) {
    Movies.assertEqualsMultiMeasure(Movies.noise(bitDepth, 40, 36, 4), everyShape());
  }

  @Test
  void thinLinesEqualMultiMeasureToItsSinglePrecision() {
    ImagePlus image = Movies.noise(16, 40, 36, 3);
    for (Roi line :
        List.of(
            new Line(2, 3, 31, 20),
            new PolygonRoi(new int[] {2, 20, 30}, new int[] {3, 9, 30}, 3, Roi.POLYLINE))) {
      assertThat(Movies.extract(image, List.of(line))[0])
          .containsExactly(
              Movies.multiMeasure(image, List.of(line)).getColumn("Mean1"), within(0.01));
    }
  }

  @Test
  void signedImagesGiveCalibratedValues() {
    ImagePlus image = Movies.noise(16, 40, 36, 3);
    image.getCalibration().setSigned16BitCalibration();
    Movies.assertEqualsMultiMeasure(image, everyShape());
  }

  @Test
  void pixelsThatRegistrationLeftEmptyAreSkipped() {
    ImagePlus image = Movies.noise(32, 40, 36, 3);
    image.getStack().getProcessor(2).setf(5, 6, Float.NaN);
    Movies.assertEqualsMultiMeasure(image, List.of(new Roi(3, 4, 10, 7)));
  }

  @Test
  void aHyperstackIsReadInOneChannelAndAtEachRoisOwnDepth() {
    ImagePlus image = IJ.createImage("volume", "16-bit black", 8, 8, 2, 3, 4);
    for (int plane = 1; plane <= image.getStackSize(); plane++) {
      int[] at = image.convertIndexToPosition(plane);
      image.getStack().getProcessor(plane).set(100 * at[0] + 10 * at[1] + at[2]);
    }
    Roi deep = new Roi(0, 0, 4, 4);
    deep.setPosition(1, 3, 2);
    double[][] traces =
        TraceExtractor.extract(
            new Movie(image, 2, 2), Region.of(List.of(deep, new Roi(2, 2, 3, 3))), Progress.NONE);
    assertThat(traces[0]).containsExactly(231, 232, 233, 234);
    assertThat(traces[1]).containsExactly(221, 222, 223, 224);
    assertThatThrownBy(() -> new Movie(image, 3, 1))
        .hasMessageContaining("colour channel is 3")
        .hasMessageContaining("1 to 2");
  }

  @Test
  void aVirtualStackLargerThanAnyHeapIsReadInOnePass() {
    int planes = 20_000;
    List<Integer> read = new ArrayList<>();
    ShortProcessor plane = new ShortProcessor(2048, 2048);
    ImagePlus image =
        new ImagePlus(
            "160 GB",
            new VirtualStack(2048, 2048, null, null) {
              @Override
              public int getSize() {
                return planes;
              }

              @Override
              public int size() {
                return planes;
              }

              @Override
              public String getSliceLabel(int n) {
                return "";
              }

              @Override
              public ImageProcessor getProcessor(int n) {
                read.add(n);
                plane.set(0, n);
                return plane;
              }
            });
    read.clear();
    double[][] traces = Movies.extract(image, List.of(new Roi(0, 0, 1, 1), new Roi(0, 0, 2, 2)));
    assertThat(read).isEqualTo(IntStream.rangeClosed(1, planes).boxed().toList());
    assertThat(traces[1][planes - 1]).isEqualTo(planes / 4.0);
  }

  @Test
  void escapeStopsTheWork() {
    Feedback status = new Feedback(new Caller(Thread.currentThread(), true), "", Wording.FIELDS);
    Movie movie = new Movie(Movies.noise(8, 8, 8, 3), 1, 1);
    IJ.setKeyDown(KeyEvent.VK_ESCAPE);
    try {
      assertThatThrownBy(
              () -> TraceExtractor.extract(movie, Region.of(List.of(new Roi(0, 0, 2, 2))), status))
          .isInstanceOf(CancellationException.class);
    } finally {
      IJ.resetEscape();
    }
  }

  @Test
  void aRoiOffTheImageIsNamed() {
    assertThatThrownBy(
            () ->
                Movies.extract(
                    Movies.noise(8, 8, 8, 3),
                    List.of(Movies.named(new Roi(50, 50, 2, 2), "far", 0))))
        .isInstanceOf(BlockGcException.class)
        .hasMessageContaining("'far' covers no pixel");
  }

  @ParameterizedTest
  @CsvSource({"0.25,sec,4", "50,ms,20", "0.5,min,0.03333333333333333", "0,sec,", "1,frames,"})
  void theRateComesFromTheFrameInterval(double interval, String unit, Double rate) {
    ImagePlus image = Movies.noise(8, 4, 4, 2);
    image.getCalibration().frameInterval = interval;
    image.getCalibration().setTimeUnit(unit);
    assertThat(Movie.rate(image))
        .isEqualTo(rate == null ? OptionalDouble.empty() : OptionalDouble.of(rate));
  }

  @Test
  void aRealTwoPhotonStackEqualsMultiMeasure() {
    String data = System.getProperty("blockgc.data", "");
    assumeFalse(data.isEmpty(), "needs -Dblockgc.data");
    ImagePlus image = IJ.openImage(Path.of(data, "tiff-sima", "example.tif").toString());
    List<Region> regions =
        RoiSource.read(Path.of(data, "tiff-sima", "imageJ_ROIs.zip").toString(), image);
    assertThat(regions).hasSize(2);
    Movies.assertEqualsMultiMeasure(image, regions.stream().map(Region::roi).toList());
  }
}
