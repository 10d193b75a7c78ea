package org.blockgc.internal.read.array;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.blockgc.data.Recording;
import org.blockgc.internal.option.OptionName;
import org.blockgc.internal.option.Words;
import org.blockgc.internal.read.binary.Catalog;
import org.blockgc.internal.read.binary.Variable;
import org.blockgc.internal.read.column.Choices;
import org.blockgc.internal.read.column.Columns;
import org.blockgc.internal.read.column.Headings;
import org.blockgc.internal.read.column.Input;
import org.blockgc.internal.read.column.InputField;

/**
 * Reads arrays in no known layout: the traces, and the rate, times, names, flags and positions that
 * lie beside them.
 */
final class PlainArrays {
  private static final Pattern RATE =
      Pattern.compile(
          "(?i)fs|f_?sample|srate|sfreq|sr|fr|fps|(sampl(e|ing)|frame)?_?rate(_?hz)?|sampling_?freq(uency)?");
  private static final Pattern LABELS =
      Pattern.compile("(?i).*(label|name|chan|roi|cell|region|column)[^./]*");
  private static final Pattern POSITIONS =
      Pattern.compile("(?i)(roi|cell)?_?(centroids?|cent(er|re)s?|coord(inate)?s|xy|positions?)");

  private final Catalog catalog;
  private final Input input;
  private final Set<String> used = new HashSet<>();

  private PlainArrays(Catalog catalog, Input input) {
    this.catalog = catalog;
    this.input = input;
  }

  static Recording read(ArrayFile file, Input input) throws IOException {
    return Columns.recording(new PlainArrays(file.catalog(), input).fields(file.matlab()), input);
  }

  private List<InputField> fields(boolean matlab) throws IOException {
    Choices choices = input.choices();
    List<String> times = vectors(choices.timeColumn(), Headings::isTime);
    List<String> trials =
        vectors(choices.trialColumn(), name -> name.matches("(?i)trial_?(id|no|number|index)?"));
    trials.removeIf(name -> catalog.items(name).size() > 1);
    List<String> epochs = vectors(choices.epochColumn(), name -> false);
    List<String> names =
        TraceCandidates.chosen(
            catalog, Stream.of(times, trials, epochs).flatMap(List::stream).toList(), input);
    List<Variable> arrays = names.stream().flatMap(name -> catalog.items(name).stream()).toList();
    String parent = Catalog.parent(names.get(0));
    used.addAll(names);
    offerRate(catalog, parent, input);
    times.sort(nearestTo(parent));
    Set<Integer> timeLengths =
        times.stream()
            .map(name -> (int) catalog.items(name).get(0).size())
            .collect(Collectors.toSet());
    List<List<String>> labels =
        catalog.texts().keySet().stream()
            .filter(name -> LABELS.matcher(name).matches())
            .sorted(nearestTo(parent))
            .map(catalog.texts()::get)
            .toList();
    Stacking stacking = new Stacking(timeLengths, labels, matlab, input);
    boolean inList = names.size() == 1 && arrays.size() > 1 && !arrays.get(0).isVector();
    boolean asTrials =
        arrays.size() > 1 && (inList || names.stream().allMatch(TraceCandidates::namesTrials));
    if (inList
        && Stacking.isInStructs(arrays.get(0))
        && !TraceCandidates.namesTrials(names.get(0))) {
      input.warn(
          "The matrices of "
              + Input.quote(names)
              + " were read as trials of the same channels. If they are other cells or animals,"
              + " save each in a file of its own.");
    }
    Stacking.Stack stack =
        asTrials ? stacking.oneAfterAnother(arrays) : stacking.sideBySide(arrays);
    List<InputField> fields =
        new ArrayList<>(names.size() == 1 ? cells(stack.channels(), parent) : stack.channels());
    addTimes(times, stack.trialLengths(), fields);
    if (stack.trialLengths().length > 1) {
      fields.add(InputField.trials(stack.trialLengths()));
    } else {
      addLabels(trials, choices.trialColumn().isEmpty() ? "trial" : choices.trialColumn(), fields);
    }
    addLabels(epochs, choices.epochColumn(), fields);
    report(arrays);
    return fields;
  }

  private void report(List<Variable> arrays) {
    if (catalog.names().size() > 1) {
      input.inform(
          "The traces are " + Words.list(arrays.stream().map(Variable::describe).toList()) + ".");
    }
    List<String> unused =
        catalog.names().stream()
            .filter(name -> !used.contains(name) && catalog.items(name).get(0).size() > 1)
            .toList();
    input.leftOut("variable", unused, OptionName.DATASET, " chooses what is read");
    input.leftOut("variable", catalog.unreadable(), "not a plain array of real numbers");
  }

  /** Puts first what lies in the same struct or group as the traces, and then what lies in it. */
  private static Comparator<String> nearestTo(String parent) {
    return Comparator.comparingInt(
        name -> Catalog.parent(name).equals(parent) ? 0 : name.startsWith(parent) ? 1 : 2);
  }

  /** The vectors that an option names, or else those that are named suitably. */
  private List<String> vectors(String option, Predicate<String> suitable) {
    return catalog.names().stream()
        .filter(name -> catalog.items(name).stream().allMatch(Variable::isVector))
        .filter(
            name ->
                option.isEmpty()
                    ? suitable.test(Catalog.leaf(name))
                    : name.equals(option) || Catalog.leaf(name).equals(option))
        .collect(Collectors.toCollection(ArrayList::new));
  }

  /** From a number beside the traces, or else the only such number in the file. */
  static void offerRate(Catalog catalog, String parent, Input input) throws IOException {
    List<String> rates =
        catalog.names().stream()
            .filter(
                name ->
                    catalog.items(name).get(0).size() == 1
                        && RATE.matcher(Catalog.leaf(name)).matches())
            .toList();
    for (String name : rates) {
      if (rates.size() == 1 || Catalog.parent(name).equals(parent)) {
        double rate = Catalog.plain(catalog.items(name).get(0).number(input));
        input.rate(rate, "the variable " + Input.quote(name));
      }
    }
  }

  /** The channels that no flag rejects, with their positions. Each keeps its number. */
  private List<InputField> cells(List<InputField> channels, String parent) throws IOException {
    int count = channels.size();
    BitSet accepted = new BitSet();
    accepted.set(0, count);
    // The first version knew no such flags, so its models hold the rejected cells too.
    if (!input.choices().firstVersion()) {
      accepted.and(CellValues.accepted(catalog, parent, count, input));
    }
    List<double[]> places = new ArrayList<>();
    for (String name : catalog.names()) {
      if (places.isEmpty()
          && Catalog.parent(name).equals(parent)
          && POSITIONS.matcher(Catalog.leaf(name)).matches()) {
        places.addAll(List.of(CellValues.columns(catalog.items(name), count, input)));
      }
    }
    for (String axis : places.isEmpty() ? List.of("x", "y") : List.<String>of()) {
      Stream.of(CellValues.columns(catalog.items(parent + axis), count, input))
          .limit(1)
          .forEach(places::add);
    }
    if (accepted.cardinality() == count && places.size() < 2) {
      return channels;
    }
    Rois rois = new Rois(input);
    for (int c = 0; c < count; c++) {
      InputField field = channels.get(c);
      String name = field.name().isBlank() ? "ch" + (c + 1) : field.name();
      rois.add(name, accepted.get(c), field.values(), null);
      if (places.size() >= 2) {
        input.position(name, places.get(0)[c], places.get(1)[c]);
      }
    }
    return rois.fields();
  }

  /** A vector for the whole recording or for any one trial, or a list with one for each trial. */
  private void addTimes(List<String> candidates, int[] trialLengths, List<InputField> fields)
      throws IOException {
    int samples = fields.get(0).values().length;
    for (String name : candidates) {
      List<Variable> items = catalog.items(name);
      int[] lengths = items.stream().mapToInt(item -> (int) item.size()).toArray();
      boolean each = Arrays.equals(lengths, trialLengths);
      if (each
          || lengths[0] == samples
          || Arrays.stream(trialLengths).allMatch(length -> length == lengths[0])) {
        double[] times = new double[samples];
        for (int at = 0, item = 0; at < samples; item += each ? 1 : 0) {
          System.arraycopy(items.get(item).values(input), 0, times, at, lengths[item]);
          at += lengths[item];
        }
        String option = input.choices().timeColumn();
        fields.add(
            new InputField(
                option.isEmpty() ? Catalog.leaf(name) : option, catalog.unit(name), times, null));
        used.add(name);
        return;
      }
    }
  }

  private void addLabels(List<String> candidates, String column, List<InputField> fields)
      throws IOException {
    for (String name : candidates) {
      Variable labels = catalog.items(name).get(0);
      if (labels.size() == fields.get(0).values().length && used.add(name)) {
        fields.add(InputField.of(column, labels.values(input)));
        return;
      }
    }
  }
}
