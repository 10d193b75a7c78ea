package org.blockgc.internal.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.blockgc.internal.read.Samples.traces;
import static org.blockgc.internal.read.Samples.with;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.blockgc.BlockGC;
import org.blockgc.data.BlockGcException;
import org.blockgc.data.Recording;

/** What a recording writes as its table reads back as the same recording. */
class RoundTripTest {
  private static final List<String> AWKWARD =
      List.of(
          "=1+1",
          "<b>",
          "a,\"b\"",
          "'=x",
          "'q",
          "-x",
          "+1",
          "@me",
          "007",
          "1.5",
          "2",
          "-3",
          "1e3",
          "#1",
          "%dF",
          "// c",
          " padded ",
          "a;b",
          "a b c",
          "x|y",
          "tab\there",
          "two\nlines",
          "ΔF/F",
          "time",
          "time_",
          "trial",
          "frame",
          "NA",
          "Label",
          "sep=;",
          "accepted",
          "Total",
          "cell",
          "1,5",
          "{\"a");

  @Property(tries = 400, seed = "1", shrinking = ShrinkingMode.OFF)
  void bitForBit(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    List<String> names = new ArrayList<>(AWKWARD);
    Collections.shuffle(names, random);
    int[] lengths = random.ints(1 + random.nextInt(3), 40, 80).toArray();
    double[][] traces = new double[2 + random.nextInt(4)][Arrays.stream(lengths).sum()];
    for (double[] trace : traces) {
      double scale = Math.pow(10, random.nextInt(25) - 12);
      Arrays.setAll(trace, sample -> scale * random.nextGaussian());
    }
    traces[random.nextInt(traces.length)][random.nextInt(traces[0].length)] = Double.NaN;
    Recording recording = Recording.of(names.subList(0, traces.length), traces).withTrials(lengths);
    double[] rates = {4, 5.81, 1 / 1.89, 30000 / 1001.0, Math.exp(10 * random.nextGaussian() % 20)};
    recording =
        random.nextBoolean() ? recording.withRate(rates[random.nextInt(rates.length)]) : recording;

    Path file = Files.createTempFile("traces", ".csv");
    try {
      BlockGC.writeTable(recording.table(), file);
      for (Recording back : List.of(with().read(file), with().read(recording.table()))) {
        assertThat(back.channels()).isEqualTo(recording.channels());
        assertThat(back.rate()).isEqualTo(recording.rate());
        assertThat(back.trialLengths()).isEqualTo(lengths);
        assertThat(Arrays.deepEquals(traces(back), traces)).isTrue();
      }
    } catch (BlockGcException e) {
      throw new AssertionError(recording.channels().toString(), e);
    } finally {
      Files.delete(file);
    }
  }
}
