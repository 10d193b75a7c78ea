package org.blockgc.internal.read.array;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.blockgc.data.Recording;
import org.blockgc.internal.read.binary.Catalog;
import org.blockgc.internal.read.binary.Variable;
import org.blockgc.internal.read.column.Input;

/** FieldTrip's raw and time-locked data: plain arrays, once what could mislead is set aside. */
final class FieldTrip {
  /** These describe the recording before its channels were chosen and it was resampled. */
  private static final String HISTORY =
      "((hdr|elec|grad|opto|cfg)\\..*|sampleinfo|trialinfo|topo|topolabel|unmixing|var|dof)";

  /** Times that were stored in single precision give a rate that is off by less than this. */
  private static final double SAME_RATE = 1e-3;

  private FieldTrip() {}

  static Optional<Recording> read(ArrayFile file, Input input) throws IOException {
    Catalog catalog = file.catalog();
    List<String> parents =
        Stream.of("trial", "avg", "fsample")
            .flatMap(traces -> catalog.parentsOf(traces).stream())
            .filter(parent -> catalog.texts().containsKey(parent + "label"))
            .distinct()
            .toList();
    for (String parent : parents) {
      if (Stream.of("avg", "fsample").anyMatch(name -> catalog.items(parent + name).size() > 1)) {
        throw input.error(
            Input.quote(parent.replaceFirst("\\.$", ""))
                + " holds several of FieldTrip's data sets. Save each in a file of its own.");
      }
      Pattern history = Pattern.compile(Pattern.quote(parent) + HISTORY);
      catalog.remove(name -> history.matcher(name).matches());
      // FieldTrip itself goes by the times, and does not always keep fsample up to date.
      List<Variable> times = catalog.items(parent + "time");
      double[] first = times.isEmpty() ? new double[0] : times.get(0).values(input);
      double rate =
          first.length < 2 ? Double.NaN : (first.length - 1) / (first[first.length - 1] - first[0]);
      if (Math.abs(catalog.number(parent + "fsample", input) / rate - 1) > SAME_RATE) {
        input.inform("Left out " + Input.quote(parent + "fsample") + ": the times contradict it.");
        catalog.remove((parent + "fsample")::equals);
      }
    }
    return parents.isEmpty() ? Optional.empty() : Optional.of(PlainArrays.read(file, input));
  }
}
