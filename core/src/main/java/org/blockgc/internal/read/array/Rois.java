package org.blockgc.internal.read.array;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.blockgc.data.Recording;
import org.blockgc.internal.option.OptionName;
import org.blockgc.internal.option.Words;
import org.blockgc.internal.read.column.Columns;
import org.blockgc.internal.read.column.Input;
import org.blockgc.internal.read.column.InputField;
import org.jspecify.annotations.Nullable;

/**
 * Gathers the traces that a segmentation accepted, from one plane or several, with their neuropil.
 */
final class Rois {
  private final Input input;
  private final Map<String, double[]> traces = new LinkedHashMap<>();
  private final Map<String, double[]> neuropil = new HashMap<>();
  private final List<String> rejected = new ArrayList<>();

  Rois(Input input) {
    this.input = input;
  }

  void add(String name, boolean accepted, double[] trace, double @Nullable [] surround) {
    if (!accepted) {
      rejected.add(name);
      return;
    }
    if (traces.put(name, trace) != null) {
      throw input.damaged("two traces belong to " + Input.quote(name));
    }
    if (surround != null) {
      neuropil.put(name, surround);
    }
  }

  /** The accepted traces, all of one length. */
  List<InputField> fields() {
    if (traces.isEmpty()) {
      throw input.error(
          rejected.isEmpty()
              ? "It has no ROIs. Detect cells first, and save the result again."
              : "None of the "
                  + Words.count(rejected.size(), "ROI")
                  + " is accepted as a cell. Accept some, and save the result again.");
    }
    if (!rejected.isEmpty()) {
      input.inform(
          "Left out "
              + Words.count(rejected.size(), "ROI")
              + " not accepted as "
              + (rejected.size() == 1 ? "a cell: " : "cells: ")
              + Words.list(rejected)
              + ".");
    }
    int samples = traces.values().stream().mapToInt(trace -> trace.length).min().orElse(0);
    int longest = traces.values().stream().mapToInt(trace -> trace.length).max().orElse(0);
    // A recording that stops within a volume leaves the last planes one frame short.
    if (longest > samples + 1) {
      throw input.error(
          "Some traces have "
              + Words.count(samples, "sample")
              + " and others "
              + longest
              + ". Choose those that were recorded together with ",
          OptionName.DATASET,
          ".");
    }
    if (longest > samples) {
      input.inform("Left out the last frame, which not every plane has.");
    }
    List<InputField> fields = new ArrayList<>();
    traces.forEach((name, trace) -> fields.add(InputField.of(name, cut(trace, samples))));
    return fields;
  }

  Recording recording(Optional<InputField> times) {
    List<InputField> fields = fields();
    int samples = fields.get(0).values().length;
    if (times.isPresent() && times.get().values().length < samples) {
      throw input.damaged(
          "there are "
              + Words.count(samples, "sample")
              + " but "
              + Words.count(times.get().values().length, "time"));
    }
    times.ifPresent(
        field ->
            fields.add(
                new InputField(field.name(), field.unit(), cut(field.values(), samples), null)));
    Recording recording = Columns.recording(fields, input);
    if (!neuropil.keySet().containsAll(recording.channels())) {
      return recording;
    }
    input.inform(
        "The traces are raw fluorescence. Their neuropil was read too, for ",
        OptionName.PRESET.with("calcium"),
        " or ",
        OptionName.NEUROPIL,
        " to subtract.");
    return recording.withNeuropil(
        Recording.view(
            recording.channels(),
            recording.channels().stream()
                .map(name -> cut(Objects.requireNonNull(neuropil.get(name)), samples))
                .toArray(double[][]::new)));
  }

  private static double[] cut(double[] trace, int samples) {
    return trace.length == samples ? trace : Arrays.copyOf(trace, samples);
  }
}
