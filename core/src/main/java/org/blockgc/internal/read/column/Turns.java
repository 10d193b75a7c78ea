package org.blockgc.internal.read.column;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blockgc.internal.option.OptionName;

/**
 * Rows that take turns between LEDs, stage positions or planes, as a column says. Each is a
 * recording of its own, so one is read.
 */
final class Turns {
  /** Neurophotometrics' column: its lowest bits are the LEDs, and the others are digital lines. */
  private static final Pattern LED_BITS = Pattern.compile("(?i)flags|led[ _]?state");

  private static final List<String> LEDS = List.of("415", "470", "560");
  private static final Pattern DIGITAL_LINES = Pattern.compile("(?i)stimulation|(in|out)put\\d");
  private static final Pattern LIGHT =
      Pattern.compile(
          "(?i)(led|light|excitation|wavelength|laser|colou?r)s?([ _]?(id|no|name|nm|\\(nm\\)))?");

  /** NIS-Elements' stage position and plane. */
  private static final Pattern PLACE = Pattern.compile("ND\\.[MZ]");

  /** The light that excites GCaMP and its kin. */
  private static final Pattern BLUE = Pattern.compile("(?i).*(4[6-9]\\d|blue|gcamp).*");

  private static final int MOST_TURNS = 32;

  private Turns() {}

  static RawTable rearrange(RawTable given, Input input) {
    RawTable table = given;
    for (String name : given.free().stream().map(InputField::name).toList()) {
      if (!input.choices().conditioning().contains(name)
          && Stream.of(LED_BITS, LIGHT, PLACE).anyMatch(kind -> kind.matcher(name).matches())) {
        table = byColumn(table, Pattern.compile(Pattern.quote(name)), input);
      }
    }
    RawTable all = table;
    return input.choices().turn().map(turn -> byNumber(all, turn, input)).orElse(all);
  }

  private static RawTable byNumber(RawTable table, Choices.Turn turn, Input input) {
    int[] rows =
        IntStream.range(0, table.rows())
            .filter(row -> row % turn.of() == turn.number() - 1)
            .toArray();
    if (rows.length == 0) {
      throw input.error("There are too few rows for ", OptionName.TURN, ". Leave that option out.");
    }
    input.inform("Of every " + turn.of() + " rows, number " + turn.number() + " was read.");
    return table.only(rows);
  }

  private static RawTable byColumn(RawTable table, Pattern name, Input input) {
    InputField state = table.named(name).stream().findFirst().orElse(null);
    if (state == null || !state.isWhole()) {
      return table;
    }
    boolean bits = LED_BITS.matcher(state.name()).matches() && !state.isText();
    boolean place = PLACE.matcher(state.name()).matches();
    List<String> labels =
        bits ? Arrays.stream(state.values()).mapToObj(Turns::leds).toList() : state.labels();
    Map<String, Integer> counts = new LinkedHashMap<>();
    labels.forEach(label -> counts.merge(label, 1, Integer::sum));
    // The first frame of a recording has every LED on, or none.
    int most = Collections.max(counts.values());
    counts.values().removeIf(count -> count < most / 4);
    long changes =
        IntStream.range(1, labels.size())
            .filter(row -> !labels.get(row).equals(labels.get(row - 1)))
            .count();
    boolean alternates =
        counts.size() > 1
            && counts.size() <= MOST_TURNS
            && changes >= InputField.CONVINCING_ROWS
            && changes >= labels.size() / 3;
    if (!bits && !place && !alternates) {
      return table;
    }
    List<InputField> states = new ArrayList<>(List.of(state));
    states.addAll(bits ? table.named(DIGITAL_LINES) : List.of());
    RawTable signals = table.without(states, "the state of the instrument, not a signal", input);
    if (signals.fields().isEmpty() || !(alternates || (place && counts.size() > 1))) {
      return signals.fields().isEmpty() ? table : signals;
    }
    String chosen = chosen(state.name(), List.copyOf(counts.keySet()), input);
    if (bits && counts.keySet().stream().anyMatch(led -> led.contains("560"))) {
      warnOfOtherColour(signals, chosen, input);
    }
    int[] rows =
        IntStream.range(0, labels.size()).filter(row -> labels.get(row).equals(chosen)).toArray();
    boolean first = !counts.containsKey(labels.get(0)) && firstRowBelongs(signals, rows);
    return signals.only(
        first ? IntStream.concat(IntStream.of(0), Arrays.stream(rows)).toArray() : rows);
  }

  /**
   * The first frame's state names no one LED. It is kept if it is in step and looks like the rest.
   */
  private static boolean firstRowBelongs(RawTable table, int[] rows) {
    return rows.length > 1
        && rows[1] == 2 * rows[0]
        && table.free().stream()
            .filter(field -> !field.isText() && !field.isEmpty() && !field.rises())
            .allMatch(
                field ->
                    Arrays.stream(rows).anyMatch(row -> field.values()[row] <= field.values()[0])
                        && Arrays.stream(rows)
                            .anyMatch(row -> field.values()[row] >= field.values()[0]));
  }

  private static String leds(double state) {
    return IntStream.range(0, LEDS.size())
        .filter(bit -> ((int) state >> bit) % 2 == 1)
        .mapToObj(LEDS::get)
        .reduce((first, second) -> first + "+" + second)
        .orElse("dark");
  }

  private static String chosen(String column, List<String> turns, Input input) {
    List<String> wanted = input.dataset().offer(turns, "turn of " + Input.quote(column));
    List<String> chosen =
        wanted.isEmpty() ? turns.stream().filter(BLUE.asMatchPredicate()).toList() : wanted;
    String cause =
        "By the column "
            + Input.quote(column)
            + ", the rows take turns between "
            + Input.quote(turns);
    if (chosen.size() != 1) {
      throw input.error(
          cause + ". Choose one with ",
          OptionName.DATASET,
          ", such as ",
          OptionName.DATASET.with(turns.get(0)),
          ".");
    }
    input.inform(
        cause + ". Those of " + Input.quote(chosen) + " were read; ",
        OptionName.DATASET,
        " chooses others.");
    return chosen.get(0);
  }

  /** The camera has a green half and a red half, and each LED excites one of them. */
  private static void warnOfOtherColour(RawTable table, String led, Input input) {
    String colour = led.contains("560") ? "G" : "R";
    List<String> dim =
        table.named(Pattern.compile("Region\\d+" + colour + "|" + colour + "\\d+")).stream()
            .map(InputField::name)
            .toList();
    if (!dim.isEmpty() && !led.contains("+")) {
      input.warn(
          "Under the "
              + led
              + " nm LED, "
              + Input.quote(dim)
              + " see only light that leaks from the other colour. Leave them out of ",
          OptionName.BLOCKS,
          ".");
    }
  }
}
