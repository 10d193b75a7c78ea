package org.blockgc.benchmarks.speed;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.blockgc.BlockGC;
import org.blockgc.data.Recording;

/**
 * Times the whole command, on the calcium defaults and in 4 GB of heap, beside a baseline.
 *
 * <p>Usage: {@code speed.Recordings DATA PATTERN [BASELINE...]}. The pattern chooses among
 * inscopix, hindbrain, 500, 500-long and 5000. The baseline is a whole command that prints its
 * seconds first.
 */
public final class Recordings {
  private static final String CELLS = "populations=500,cells=1,links=400";
  private static final String CROWD = "populations=50,cells=100,links=40,within=0.5";

  private Recordings() {}

  public static void main(String[] arguments) throws IOException {
    if (arguments.length < 2) {
      System.err.println("usage: benchmarks/run speed.Recordings DATA PATTERN [BASELINE...]");
      System.exit(2);
    }
    String data = arguments[0];
    Map<String, Function<Path, List<String>>> inputs = new LinkedHashMap<>();
    inputs.put("inscopix", folder -> List.of(data + "/inscopix-msa/Miniscope.csv"));
    inputs.put(
        "hindbrain", folder -> List.of(data + "/zebrafish-hindbrain/all139.csv", "--rate", "5.81"));
    inputs.put("500", folder -> List.of(simulated(CELLS, 9000, folder), "--rate", "10"));
    inputs.put("500-long", folder -> List.of(simulated(CELLS, 90_000, folder), "--rate", "10"));
    inputs.put(
        "5000",
        folder -> List.of(simulated(CROWD, 20_000, folder), "--rate", "10", "--blocks", "auto"));
    List<String> baseline = Arrays.stream(arguments).skip(2).toList();
    Map<String, Consumer<Path>> parts = new LinkedHashMap<>();
    inputs.forEach(
        (name, input) ->
            parts.put(name, folder -> race(name, input.apply(folder), baseline, folder)));
    Race.run(parts, arguments[1]);
  }

  private static void race(String name, List<String> input, List<String> baseline, Path folder) {
    Race.of(
            () ->
                Race.analyze(
                    "-Xmx4g", input, "--preset", "calcium", "--out", folder.resolve("out")),
            () -> Race.printedBy(baseline))
        .print(name + ", the whole command and the baseline", "s");
  }

  /** Saved as an imaging pipeline would: a NumPy array of floats, cells by frames. */
  private static String simulated(String parameters, int frames, Path folder) {
    Recording traces =
        new BlockGC()
            .with("parameters", parameters)
            .with("samples", frames)
            .simulate("calcium")
            .recording();
    int cells = traces.channels().size();
    String shape =
        "{'descr': '<f4', 'fortran_order': False, 'shape': (%d, %d)}".formatted(cells, frames);
    Path file = folder.resolve(cells + "x" + frames + ".npy");
    try (FileChannel out =
        FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
      out.write(
          StandardCharsets.ISO_8859_1.encode(
              "\u0093NUMPY\1\0v\0" + "%-117s".formatted(shape) + "\n"));
      ByteBuffer row = ByteBuffer.allocate(4 * frames).order(ByteOrder.LITTLE_ENDIAN);
      for (int c = 0; c < cells; c++) {
        Arrays.stream(traces.trace(c)).forEach(value -> row.putFloat((float) value));
        out.write(row.flip());
        row.clear();
      }
    } catch (IOException e) {
      throw new IllegalStateException(e);
    }
    return file.toString();
  }
}
