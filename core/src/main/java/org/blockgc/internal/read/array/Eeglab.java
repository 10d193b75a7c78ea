package org.blockgc.internal.read.array;

import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.blockgc.data.Recording;
import org.blockgc.internal.option.Words;
import org.blockgc.internal.read.binary.Catalog;
import org.blockgc.internal.read.binary.NumberType;
import org.blockgc.internal.read.binary.Variable;
import org.blockgc.internal.read.column.Columns;
import org.blockgc.internal.read.column.FileStart;
import org.blockgc.internal.read.column.Input;
import org.blockgc.internal.read.column.InputField;
import org.blockgc.internal.read.column.Joins;

/** EEGLAB's .set: a MAT-file whose samples are inside it, or beside it in an .fdt file. */
final class Eeglab {
  private final Path file;
  private final Catalog catalog;
  private final String parent;
  private final Input input;

  private Eeglab(ArrayFile file, String parent, Input input) {
    this.file = file.path();
    catalog = file.catalog();
    this.parent = parent;
    this.input = input;
  }

  /** The fields are those of a struct EEG, or since 2021 variables by themselves. */
  static Optional<Recording> read(ArrayFile file, Input input) throws IOException {
    List<String> parents =
        file.catalog().parentsOf("nbchan", "pnts", "srate").stream()
            .filter(parent -> file.catalog().variable(parent + "nbchan").isPresent())
            .toList();
    if (parents.size() != 1
        || (input.dataset().isGiven()
            && input.dataset().matches(List.of(parents.get(0) + "data")).isEmpty())) {
      return Optional.empty();
    }
    return Optional.of(new Eeglab(file, parents.get(0), input).read());
  }

  private int count(String name) throws IOException {
    double count = catalog.number(parent + name, input);
    return count >= 1 ? (int) count : 1;
  }

  private Recording read() throws IOException {
    int[] shape = {count("nbchan"), count("pnts"), count("trials")};
    Optional<Variable> inside = catalog.variable(parent + "data");
    Variable data =
        inside.isPresent()
            ? new Variable(inside.get().name(), shape, true, inside.get().loader())
            : beside(shape);
    if (inside.isPresent()
        && (inside.get().size() != data.size() || inside.get().length(0) != shape[0])) {
      throw input.damaged(inside.get().describe() + " does not match nbchan, pnts and trials");
    }
    double[][] traces = data.traces(1, 0, 2, input);
    List<String> labels = catalog.texts().getOrDefault(parent + "chanlocs.labels", List.of());
    List<InputField> fields = new ArrayList<>();
    for (int c = 0; c < traces.length; c++) {
      fields.add(InputField.of(labels.size() == traces.length ? labels.get(c) : "", traces[c]));
    }
    fields.addAll(
        shape[2] > 1
            ? List.of(
                InputField.trials(IntStream.generate(() -> shape[1]).limit(shape[2]).toArray()))
            : Joins.trials(boundaries(shape[1]), shape[1], "boundary", input));
    catalog.offerRate(parent + "srate", input);
    return Columns.recording(fields, input);
  }

  /** An .fdt file holds single-precision numbers, and runs through the channels first. */
  private Variable beside(int[] shape) throws IOException {
    String name = String.join("", catalog.texts().getOrDefault(parent + "data", List.of()));
    Path data =
        FileStart.namedBy(file, name)
            .orElseThrow(
                () ->
                    input.error(
                        "This is a header, and its samples are in "
                            + (name.isEmpty() ? "an .fdt file" : Input.quote(name))
                            + ", which is missing. Put that file beside it."));
    if (!name.toLowerCase(Locale.ROOT).endsWith(".fdt")) {
      throw input.error(
          "Its samples are in "
              + Input.quote(name)
              + ", an old format. Save the set again in EEGLAB.");
    }
    input.uses(data);
    long bytes = Files.size(data);
    Variable samples =
        new Variable(
            String.valueOf(data.getFileName()),
            shape,
            true,
            NumberType.F4.in(
                () -> Files.newInputStream(data),
                0,
                bytes / Float.BYTES,
                ByteOrder.LITTLE_ENDIAN,
                input));
    if (samples.size() * Float.BYTES != (double) bytes) {
      throw input.damaged(samples.describe() + " does not match its " + Words.count(bytes, "byte"));
    }
    return samples;
  }

  /** Where data were cut out. Such an event lies half way between two samples, counted from 1. */
  private BitSet boundaries(int samples) throws IOException {
    List<String> types = catalog.texts().getOrDefault(parent + "event.type", List.of());
    List<Variable> latencies = catalog.items(parent + "event.latency");
    BitSet starts = new BitSet();
    for (int i = 0; i < Math.min(types.size(), latencies.size()); i++) {
      double latency = types.get(i).equals("boundary") ? latencies.get(i).number(input) : 0;
      if (latency > 1 && latency <= samples) {
        starts.set((int) Math.ceil(latency) - 1);
      }
    }
    return starts;
  }
}
