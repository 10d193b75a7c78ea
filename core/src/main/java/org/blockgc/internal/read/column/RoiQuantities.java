package org.blockgc.internal.read.column;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.blockgc.internal.option.OptionName;

/**
 * The exports of ZEN, MetaFluor and NIS-Elements, which have several columns for each ROI: areas,
 * colours and ratios. One quantity is the signal.
 */
final class RoiQuantities {
  /** Such as "Channel1_R2_IntensityMean::EGFP_R2_IntensityMean!!R". */
  private static final Pattern ZEN =
      Pattern.compile(
          "(?i)(?:.*::)?(.+)(_R\\d+)_((?:Intensity|Area|Ratio|Perimeter)\\w*)(?:!!\\w*)?");

  /** ZEN's other columns, such as markers, the focus and the incubator's readings. */
  private static final Pattern ZEN_OTHER = Pattern.compile(".*::.*!!\\w*");

  /** Such as "R2 W1 Avg" for a wavelength, and "R2 R1" for a ratio. */
  private static final Pattern METAFLUOR =
      Pattern.compile("(?i)R\\d+ ((?:W\\d|R\\d|Ratio|Area).*)");

  /** Such as "#2 (FITC)" and "#2 (Ratio 340/380)". */
  private static final Pattern NIKON = Pattern.compile("#\\d+[^(]*\\((.+)\\)");

  /** The first quantity that matches the first of these is the signal. */
  private static final List<Pattern> PREFERRED =
      Stream.of(
              "R\\d+",
              "(?!.*(Area|Max|Min|Sum|Std)).*ratio.*",
              ".* (IntensityMean|Avg)",
              ".*Mean.*",
              "(?!.*Area).*",
              ".*")
          .map(pattern -> Pattern.compile(pattern, Pattern.CASE_INSENSITIVE))
          .toList();

  private RoiQuantities() {}

  static RawTable rearrange(RawTable table, Input input) {
    Map<String, List<InputField>> byQuantity = new LinkedHashMap<>();
    for (InputField field : table.free()) {
      quantity(field.name())
          .ifPresent(
              quantity ->
                  byQuantity.computeIfAbsent(quantity, key -> new ArrayList<>()).add(field));
    }
    List<String> quantities = List.copyOf(byQuantity.keySet());
    // Where no ROI has two columns, what stands in brackets may as well be its name.
    List<String> headings =
        byQuantity.values().stream().flatMap(List::stream).map(InputField::name).toList();
    if (headings.stream().allMatch(NIKON.asMatchPredicate())
        && headings.stream().map(name -> name.substring(0, name.indexOf('('))).distinct().count()
            == headings.size()) {
      return table;
    }
    List<String> wanted = input.dataset().offer(quantities, "quantity");
    List<String> chosen = wanted.isEmpty() ? List.of(preferred(quantities)) : wanted;
    List<String> others =
        quantities.stream().filter(quantity -> !chosen.contains(quantity)).toList();
    if (!others.isEmpty()) {
      input.inform(
          "The traces are each ROI's "
              + Input.quote(chosen)
              + ". Left out its "
              + Input.quote(others)
              + ", which ",
          OptionName.DATASET,
          " chooses.");
    }
    Set<InputField> unwanted =
        others.stream()
            .flatMap(quantity -> byQuantity.getOrDefault(quantity, List.of()).stream())
            .collect(Collectors.toSet());
    List<InputField> aboutMicroscope =
        table.named(ZEN_OTHER).stream()
            .filter(
                field -> quantity(field.name()).isEmpty() && !Headings.mentionsTime(field.name()))
            .toList();
    return table.with(
        table
            .without(aboutMicroscope, "about the microscope, not about a ROI", input)
            .fields()
            .stream()
            .filter(field -> !unwanted.contains(field))
            .map(field -> table.chosen().containsValue(field) ? field : shortened(field))
            .toList());
  }

  private static Optional<String> quantity(String heading) {
    Matcher zen = ZEN.matcher(heading);
    if (zen.matches()) {
      return Optional.of(zen.group(1) + " " + zen.group(3));
    }
    return Stream.of(METAFLUOR, NIKON)
        .map(pattern -> pattern.matcher(heading))
        .filter(Matcher::matches)
        .map(matcher -> matcher.group(1))
        .findFirst();
  }

  private static String preferred(List<String> quantities) {
    return PREFERRED.stream()
        .flatMap(pattern -> quantities.stream().filter(pattern.asMatchPredicate()))
        .findFirst()
        .orElseThrow();
  }

  private static InputField shortened(InputField field) {
    Matcher zen = ZEN.matcher(field.name());
    return zen.matches() && field.name().contains("::")
        ? field.named(zen.group(1) + zen.group(2))
        : field;
  }
}
