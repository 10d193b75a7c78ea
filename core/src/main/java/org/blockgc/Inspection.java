package org.blockgc;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.blockgc.data.Column;
import org.blockgc.data.Figure;
import org.blockgc.data.Notice;
import org.blockgc.data.Position;
import org.blockgc.data.Recording;
import org.blockgc.data.Table;
import org.blockgc.internal.figure.Figures;
import org.blockgc.internal.option.Words;
import org.blockgc.internal.run.Job;
import org.blockgc.internal.store.Csv;
import org.blockgc.internal.store.Output;
import org.jspecify.annotations.Nullable;

/**
 * What was read from a file or table, to check against the source before any analysis. Nothing is
 * prepared or fitted.
 */
public final class Inspection {
  private static final int CHANNELS_SHOWN = 12;
  private static final int VALUES_SHOWN = 4;
  private static final int DIGITS = 6;
  private static final int LONGEST_NAME = 32;

  private final Recording recording;

  private Inspection(Recording recording) {
    this.recording = recording;
  }

  /** Of what {@link BlockGC#read} gave, or of any other recording. */
  public static Inspection of(Recording recording) {
    return new Inspection(recording);
  }

  /** What was read. */
  public Recording recording() {
    return recording;
  }

  /** What was read, what was left out and why, and what is in doubt. */
  public List<Notice> notices() {
    return recording.notices();
  }

  /** The traces as they were read. */
  public Figure figure() {
    return Figures.traces(recording);
  }

  /**
   * The table {@code channels}, a row for each: {@code channel}, its {@code first} value, {@code
   * minimum}, {@code mean}, {@code maximum}, the number {@code missing}, and its position {@code x}
   * and {@code y}.
   */
  public Table channels() {
    List<@Nullable Object[]> rows = new ArrayList<>();
    for (int c = 0; c < recording.channels().size(); c++) {
      String name = recording.channels().get(c);
      DoubleSummaryStatistics values = statistics(c);
      Position position = recording.positions().get(name);
      rows.add(
          new @Nullable Object[] {
            name,
            recording.value(c, 0),
            values.getMin(),
            values.getSum() / (double) values.getCount(),
            values.getMax(),
            recording.samples() - (int) values.getCount(),
            position == null ? null : position.x(),
            position == null ? null : position.y()
          });
    }
    return Table.of(
        "channels",
        List.of(
            Column.text("channel"),
            Column.number("first"),
            Column.number("minimum"),
            Column.number("mean"),
            Column.number("maximum"),
            Column.integer("missing"),
            Column.number("x"),
            Column.number("y")),
        rows);
  }

  /** The notices, then the first channels' first values and ranges, aligned for a fixed font. */
  public String summary() {
    StringBuilder text = new StringBuilder();
    for (Notice notice : notices()) {
      text.append(notice.warning() ? "Warning: " : "").append(notice.text()).append('\n');
    }
    return text.append(text.isEmpty() ? "" : "\n").append(firstValues()).toString();
  }

  private String firstValues() {
    List<String> names =
        recording.channels().stream()
            .limit(CHANNELS_SHOWN)
            .map(
                name -> name.length() > LONGEST_NAME ? name.substring(0, LONGEST_NAME) + "…" : name)
            .toList();
    int width =
        Math.max("channel".length(), names.stream().mapToInt(String::length).max().orElse(0));
    int shown = Math.min(VALUES_SHOWN, recording.samples());
    String nameCell = "%-" + width + "s";
    StringBuilder text = new StringBuilder(String.format(Locale.ROOT, nameCell, "channel"));
    for (int s = 0; s < shown; s++) {
      text.append(cell("sample " + (s + 1)));
    }
    text.append(cell("minimum")).append(cell("maximum")).append('\n');
    for (int c = 0; c < names.size(); c++) {
      text.append(String.format(Locale.ROOT, nameCell, names.get(c)));
      for (int s = 0; s < shown; s++) {
        text.append(cell(recording.value(c, s)));
      }
      DoubleSummaryStatistics values = statistics(c);
      text.append(cell(values.getMin())).append(cell(values.getMax())).append('\n');
    }
    int more = recording.channels().size() - names.size();
    return text + (more > 0 ? "and " + Words.count(more, "more channel") + "\n" : "");
  }

  /** Writes channels.csv, and the figure as PNG and SVG, into a folder. */
  public void save(Path folder) {
    Map<String, Output.Content> files = new LinkedHashMap<>();
    files.put("channels.csv", out -> Csv.write(channels(), out, Job.serial()));
    Figure figure = figure();
    files.put("traces-as-read.png", out -> out.write(figure.png()));
    files.put("traces-as-read.svg", Output.text(figure::svg));
    Output.writeAll(folder, files, Job.serial());
  }

  private DoubleSummaryStatistics statistics(int channel) {
    return Arrays.stream(recording.trace(channel)).filter(Double::isFinite).summaryStatistics();
  }

  private static String cell(double value) {
    return cell(Double.isFinite(value) ? Words.rounded(value, DIGITS) : "missing");
  }

  private static String cell(String text) {
    return String.format(Locale.ROOT, " %12s", text);
  }
}
