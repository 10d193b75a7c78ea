package org.blockgc.internal.read.column;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blockgc.internal.option.OptionName;
import org.blockgc.internal.option.Words;

/** The tables of ImageJ's Multi Measure: each measurement of each ROI, as Mean1 or Mean(name). */
public final class MultiMeasure {
  /** The headings of ImageJ's ResultsTable, and those that its Analyzer adds. */
  private static final Pattern HEADING =
      Pattern.compile(
          "(Area|Mean|StdDev|Mode|Min|Max|X|Y|XM|YM|Perim\\.|BX|BY|Width|Height|Major|Minor|Angle|Circ\\.|Feret|IntDen|Median|Skew|Kurt|%Area|RawIntDen|Ch|Slice|Frame|FeretX|FeretY|FeretAngle|MinFeret|AR|Round|Solidity|MinThr|MaxThr|Length|Group|GroupName)(\\d*|\\(.*\\))",
          Pattern.CASE_INSENSITIVE);

  private final Input input;
  private final Map<String, InputField> groups = new HashMap<>();
  private final Map<String, InputField> groupNames = new HashMap<>();

  MultiMeasure(Input input) {
    this.input = input;
  }

  /** A heading in its two parts: "mean" and "(soma)". */
  private record Heading(String measure, String roi) {
    static Heading of(String name) {
      Matcher parts = HEADING.matcher(name);
      return parts.matches()
          ? new Heading(parts.group(1).toLowerCase(Locale.ROOT), parts.group(2))
          : new Heading("", "");
    }

    boolean isMean() {
      return measure.equals("mean");
    }
  }

  public static boolean isMean(String name) {
    return Heading.of(name).isMean();
  }

  /**
   * Without "One row per slice", each slice has a row for each ROI. This names the ROIs in a
   * column, which makes it a long table like any other.
   */
  static RawTable rearrange(RawTable table, Input input) {
    List<InputField> means = table.named(Pattern.compile("Mean"));
    List<InputField> changing =
        table.named(Pattern.compile("Ch|Slice|Frame")).stream()
            .filter(
                field -> IntStream.range(1, table.rows()).anyMatch(row -> !field.isSame(row, 0)))
            .toList();
    if (means.size() != 1 || !isOneRoi(table.fields()) || changing.size() > 1 || table.rows() < 2) {
      return table;
    }
    // A label is the image's title, the ROI's name and the slice, between colons.
    Optional<InputField> rois =
        table.named(Pattern.compile("Label")).stream()
            .map(
                label ->
                    label.labels().stream()
                        .map(text -> text.replaceFirst("^[^:]*:([^:]+):.*|.*", "$1"))
                        .toArray(String[]::new))
            .filter(
                names ->
                    !names[0].isEmpty()
                        && !names[0].equals(names[1])
                        && Arrays.asList(names).lastIndexOf(names[0]) > 0)
            .map(
                names ->
                    new InputField(
                        "roi",
                        "",
                        DoubleStream.generate(() -> Double.NaN).limit(names.length).toArray(),
                        names))
            .findFirst()
            .or(
                () ->
                    changing.stream()
                        .filter(slices -> slices.isSame(0, 1))
                        .map(slices -> RowGroups.byLabel(List.of(slices)).byOccurrence().ofRow())
                        .map(
                            order ->
                                InputField.of(
                                    "roi",
                                    Arrays.stream(order).mapToDouble(n -> n + 1.0).toArray()))
                        .findFirst());
    return rois.isEmpty() || changing.stream().anyMatch(field -> field.name().equals("Ch"))
        ? table
        : table.with(Stream.concat(table.fields().stream(), rois.stream()).toList());
  }

  /** The fields without the ROIs' other measurements. Columns that ImageJ did not write stay. */
  List<InputField> means(List<InputField> fields) {
    List<Heading> headings = fields.stream().map(field -> Heading.of(field.name())).toList();
    Set<String> rois =
        headings.stream()
            .filter(Heading::isMean)
            .map(Heading::roi)
            .collect(Collectors.toCollection(HashSet::new));
    if (rois.contains("") && !isOneRoi(fields)) {
      // Plain "Mean" and "X" among other names are somebody's channels.
      rois.remove("");
    }
    if (rois.isEmpty()) {
      warnIfMeansAreMissing(headings);
      return fields;
    }
    List<InputField> kept = new ArrayList<>();
    List<String> others = new ArrayList<>();
    Map<String, String> channelByRoi = new HashMap<>();
    for (int i = 0; i < fields.size(); i++) {
      Heading heading = headings.get(i);
      InputField field = fields.get(i);
      if (heading.measure().isEmpty() || !rois.contains(heading.roi())) {
        kept.add(field);
      } else if (heading.isMean()) {
        String roi = heading.roi();
        String name =
            roi.length() > 2 && roi.startsWith("(")
                ? roi.substring(1, roi.length() - 1)
                : field.name();
        channelByRoi.put(roi, name);
        kept.add(field.named(name));
      } else {
        checkOneRowAFrame(heading, field);
        others.add(field.name());
      }
    }
    for (int i = 0; i < fields.size(); i++) {
      Heading heading = headings.get(i);
      String channel = channelByRoi.get(heading.roi());
      if (channel != null && heading.measure().startsWith("group")) {
        (heading.measure().equals("group") ? groups : groupNames).put(channel, fields.get(i));
      }
    }
    notePositions(headings, fields, channelByRoi);
    input.leftOut("column", others, "of a Multi Measure table only the means are traces");
    return kept;
  }

  /** The centroid, or else the centre of mass in the first slice. */
  private void notePositions(
      List<Heading> headings, List<InputField> fields, Map<String, String> channelByRoi) {
    Map<Heading, Double> first = new HashMap<>();
    for (int i = 0; i < fields.size(); i++) {
      first.put(headings.get(i), fields.get(i).values()[0]);
    }
    channelByRoi.forEach(
        (roi, channel) -> {
          for (String kind : List.of("m", "")) {
            input.position(
                channel,
                first.getOrDefault(new Heading("x" + kind, roi), Double.NaN),
                first.getOrDefault(new Heading("y" + kind, roi), Double.NaN));
          }
        });
  }

  private static boolean isOneRoi(List<InputField> fields) {
    return fields.stream()
        .allMatch(
            field ->
                field.name().isBlank()
                    || field.isText()
                    || !Heading.of(field.name()).measure().isEmpty());
  }

  private void warnIfMeansAreMissing(List<Heading> headings) {
    Set<String> measures =
        headings.stream()
            .filter(heading -> !heading.roi().isEmpty())
            .map(Heading::measure)
            .collect(Collectors.toSet());
    if (measures.size() > 1
        && !Collections.disjoint(measures, List.of("area", "intden", "stddev"))) {
      input.warn(
          "This looks like a Multi Measure table without means, so every measurement was read as a"
              + " channel. Tick 'Mean gray value' in Analyze > Set Measurements and measure"
              + " again.");
    }
  }

  private void checkOneRowAFrame(Heading heading, InputField field) {
    double[] values = field.values();
    boolean varies =
        Arrays.stream(values).anyMatch(value -> value != values[0] && !Double.isNaN(value));
    if (!varies || !List.of("ch", "slice", "frame").contains(heading.measure())) {
      return;
    }
    if (heading.measure().equals("ch") || values[0] == values[1]) {
      throw input.error(
          "By the column "
              + Input.quote(field.name())
              + ", the rows take turns between "
              + (heading.roi().isEmpty()
                  ? "ROIs. Run Multi Measure again with 'One row per slice' ticked."
                  : "the colours or planes of a hyperstack. Duplicate one of them as a stack of its"
                      + " own, and measure that."));
    }
  }

  /**
   * The ROI groups as blocks, if there are at least two. A ROI in no group is a block by itself.
   */
  Map<String, List<String>> blocks(List<String> channels) {
    Map<String, List<String>> blocks = new LinkedHashMap<>();
    Set<String> found = new LinkedHashSet<>();
    for (String channel : channels) {
      InputField group = groups.get(channel);
      String block = channel;
      if (group != null && group.values()[0] > 0) {
        InputField name = groupNames.get(channel);
        block =
            Objects.requireNonNullElse(
                name == null ? null : name.word(0), "Group " + Words.exact(group.values()[0]));
        found.add(block);
      }
      blocks.computeIfAbsent(block, key -> new ArrayList<>()).add(channel);
    }
    if (found.size() < 2) {
      return Map.of();
    }
    input.inform(
        "The ROI groups " + Input.quote(List.copyOf(found)) + " are the blocks, unless ",
        OptionName.BLOCKS,
        " gives others.");
    return blocks;
  }
}
