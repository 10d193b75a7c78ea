package org.blockgc.internal.read.array;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blockgc.internal.option.Words;
import org.blockgc.internal.read.column.Choices;
import org.blockgc.internal.read.column.Field;
import org.blockgc.internal.read.column.Headings;
import org.blockgc.internal.read.column.Source;

/** Finds the traces, and the rate, times and names that go with them, among a file's variables. */
final class Selection {
  private static final Pattern RATE =
      Pattern.compile(
          "(?i)fs|f_?sample|srate|sfreq|sr|fr|fps|(sampl(e|ing)|frame)?_?rate(_?hz)?|sampling_?freq(uency)?");
  private static final Pattern LABELS =
      Pattern.compile("(?i).*(label|name|chan|roi|cell|region|column)[^./]*");
  private static final Pattern TRIALS =
      Pattern.compile("(?i)(.*[./])?(trial|sweep|epoch|run|session)s?[_{]?\\d*}?");

  /** An array of less than this share of the largest is taken to be something about the traces. */
  private static final double RIVAL_SHARE = 0.1;

  private final Catalog catalog;
  private final Source source;
  private final Set<String> used = new HashSet<>();

  private Selection(Catalog catalog, Source source) {
    this.catalog = catalog;
    this.source = source;
  }

  static List<Field> fields(Catalog catalog, boolean matlab, Source source) throws IOException {
    return new Selection(catalog, source).fields(matlab);
  }

  private List<Field> fields(boolean matlab) throws IOException {
    Choices choices = source.choices();
    List<Variable> times = vectors(choices.timeColumn(), Headings::isTime);
    List<Variable> trials =
        vectors(choices.trialColumn(), name -> name.matches("(?i)trial_?(id|no|number|index)?"));
    List<String> names =
        chosen(Stream.concat(times.stream(), trials.stream()).map(Variable::name).toList());
    List<Variable> arrays = names.stream().flatMap(name -> items(name).stream()).toList();
    used.addAll(names);
    takeRate(arrays.get(0).parent());
    Map<String, List<String>> labels = new LinkedHashMap<>(catalog.texts());
    labels.keySet().removeIf(name -> !LABELS.matcher(name).matches());
    Set<Integer> timeLengths =
        times.stream().map(variable -> (int) variable.size()).collect(Collectors.toSet());
    Stacking stacking = new Stacking(timeLengths, List.copyOf(labels.values()), matlab, source);
    boolean inCell = names.size() == 1 && arrays.size() > 1 && !arrays.get(0).isVector();
    boolean asTrials =
        arrays.size() > 1
            && (inCell || names.stream().allMatch(name -> TRIALS.matcher(name).matches()));
    Stacking.Stack stack =
        asTrials ? stacking.oneAfterAnother(arrays) : stacking.sideBySide(arrays);
    List<Field> fields = new ArrayList<>(stack.channels());
    addTimes(times, stack.trialLengths(), fields);
    addTrials(trials, stack.trialLengths(), fields);
    if (catalog.arrays().size() > 1) {
      source.inform(
          "The traces are " + Words.list(arrays.stream().map(Variable::describe).toList()) + ".");
    }
    List<String> unused =
        catalog.arrays().keySet().stream()
            .filter(name -> !used.contains(name) && size(name) > 1)
            .toList();
    source.leftOut("variable", unused, "--dataset chooses what is read");
    source.leftOut("variable", catalog.unreadable(), "not a plain array of real numbers");
    return fields;
  }

  private List<Variable> items(String name) {
    return catalog.arrays().getOrDefault(name, List.of());
  }

  private double size(String name) {
    return items(name).stream().mapToDouble(Variable::size).sum();
  }

  /** The vectors that an option names, or else those that are named suitably. */
  private List<Variable> vectors(String option, Predicate<String> suitable) {
    return catalog.variables().stream()
        .filter(
            variable ->
                variable.isVector()
                    && (option.isEmpty()
                        ? suitable.test(variable.leaf())
                        : variable.name().equals(option) || variable.leaf().equals(option)))
        .toList();
  }

  private List<String> chosen(List<String> noTraces) {
    List<String> all =
        catalog.arrays().keySet().stream()
            .filter(name -> size(name) > 1)
            .sorted(Comparator.comparing(Selection::sortKey))
            .toList();
    // FieldTrip's times are a cell array, one vector a trial.
    List<String> candidates =
        all.stream()
            .filter(
                name ->
                    !noTraces.contains(name)
                        && !(items(name).size() > 1 && name.matches("(.*\\.)?time")))
            .toList();
    if (candidates.isEmpty()) {
      throw source.error(
          catalog.unreadable().isEmpty()
              ? "There is no array of traces in it. Save a matrix of channels and samples."
              : "There is no plain array of traces in it. Objects, tables, and sparse or complex"
                  + " arrays cannot be read: convert "
                  + Source.quote(catalog.unreadable())
                  + " to a matrix of real numbers.");
    }
    List<String> wanted = Wanted.among(candidates, "array of traces", source);
    if (!wanted.isEmpty()) {
      return wanted;
    }
    String largest = Collections.max(candidates, Comparator.comparingDouble(this::size));
    boolean vectors = items(largest).size() == 1 && items(largest).get(0).isVector();
    List<String> rivals =
        candidates.stream()
            .filter(
                name ->
                    size(name) >= RIVAL_SHARE * size(largest)
                        && (vectors || items(name).size() > 1 || !items(name).get(0).isVector()))
            .toList();
    boolean alike =
        rivals.stream()
                .map(name -> Arrays.toString(items(name).get(0).squeezed().shape()))
                .distinct()
                .count()
            == 1;
    boolean numbered =
        rivals.stream().map(name -> name.replaceFirst("\\d+$", "")).distinct().count() == 1;
    if (rivals.size() == 1
        || (vectors && alike)
        || (numbered && (alike || TRIALS.matcher(largest).matches()))) {
      return rivals;
    }
    throw source.error(
        Words.list(
                rivals.stream()
                    .map(
                        name ->
                            items(name).size() > 1
                                ? Source.quote(name)
                                : items(name).get(0).describe())
                    .toList())
            + " could each be the traces. Choose with --dataset, such as --dataset "
            + largest
            + ".");
  }

  /** Sorts by name, with E2 before E10. */
  private static String sortKey(String name) {
    String stem = name.replaceFirst("\\d+$", "");
    return stem + "\0" + (char) (name.length() - stem.length()) + name;
  }

  /** From a number beside the traces, or else the only such number in the file. */
  private void takeRate(String parent) throws IOException {
    List<Variable> numbers =
        catalog.variables().stream().filter(variable -> variable.size() == 1).toList();
    List<Variable> rates =
        numbers.stream().filter(variable -> RATE.matcher(variable.leaf()).matches()).toList();
    for (Variable rate : rates) {
      if (rates.size() == 1 || rate.parent().equals(parent)) {
        catalog.offerRate(rate.name(), source);
      }
    }
  }

  private void addTimes(List<Variable> candidates, int[] trialLengths, List<Field> fields)
      throws IOException {
    int samples = fields.get(0).values().length;
    for (Variable variable : candidates) {
      if (variable.size() == samples
          || Arrays.stream(trialLengths).allMatch(length -> length == variable.size())) {
        double[] once = variable.values(source);
        double[] times = new double[samples];
        Arrays.setAll(times, sample -> once[sample % once.length]);
        fields.add(
            Field.of(
                source.choices().timeColumn().isEmpty()
                    ? variable.leaf()
                    : source.choices().timeColumn(),
                times));
        used.add(variable.name());
        return;
      }
    }
  }

  private void addTrials(List<Variable> candidates, int[] trialLengths, List<Field> fields)
      throws IOException {
    if (trialLengths.length > 1) {
      fields.add(
          Field.of(
              "trial",
              IntStream.range(0, trialLengths.length)
                  .boxed()
                  .flatMapToDouble(
                      trial -> DoubleStream.generate(() -> trial).limit(trialLengths[trial]))
                  .toArray()));
      return;
    }
    for (Variable variable : candidates) {
      if (variable.size() == trialLengths[0] && used.add(variable.name())) {
        fields.add(
            Field.of(
                source.choices().trialColumn().isEmpty() ? "trial" : source.choices().trialColumn(),
                variable.values(source)));
        return;
      }
    }
  }
}
