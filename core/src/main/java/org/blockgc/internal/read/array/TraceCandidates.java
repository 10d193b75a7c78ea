package org.blockgc.internal.read.array;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import org.blockgc.internal.option.OptionName;
import org.blockgc.internal.option.Words;
import org.blockgc.internal.read.binary.Catalog;
import org.blockgc.internal.read.binary.Variable;
import org.blockgc.internal.read.column.Input;

/** Decides which of a file's arrays are the traces, or asks where several could be. */
final class TraceCandidates {
  private static final Pattern TRIALS =
      Pattern.compile(
          "(?i)(.*[./])?(trial|sweep|epoch|run|session)s?[_{]?\\d*}?|(.*\\.)?(trial|sweep)s?\\.\\w+");
  private static final Pattern IMAGES =
      Pattern.compile(
          "(?i).*(footprint|spatial|mask|image|img|filters|movie|video|contour|projection)[^./]*");
  private static final Pattern TRACES =
      Pattern.compile(
          "(?i)(.*[./])?(f|c|[^./]*(trace|dff|df_?(over)?_?f|fluo|deltaf|signal|lfp|eeg)[^./]*)");

  /** An array of less than this share of the largest is taken to be something about the traces. */
  private static final double RIVAL_SHARE = 0.1;

  /** A shorter side is no axis of time. */
  private static final int FEWEST_SAMPLES = 100;

  private final Catalog catalog;
  private final Input input;

  private TraceCandidates(Catalog catalog, Input input) {
    this.catalog = catalog;
    this.input = input;
  }

  static List<String> chosen(Catalog catalog, List<String> noTraces, Input input) {
    return new TraceCandidates(catalog, input).chosen(noTraces);
  }

  static boolean namesTrials(String name) {
    return TRIALS.matcher(name).matches();
  }

  private double size(String name) {
    return catalog.items(name).stream().mapToDouble(Variable::size).sum();
  }

  private Variable first(String name) {
    return catalog.items(name).get(0).squeezed();
  }

  private boolean isVector(String name) {
    return catalog.items(name).size() == 1 && first(name).isVector();
  }

  private List<String> chosen(List<String> noTraces) {
    List<String> all =
        catalog.names().stream()
            .filter(name -> first(name).size() > 1 && !noTraces.contains(name))
            .sorted(Comparator.comparing(TraceCandidates::sortKey))
            .toList();
    if (!input.dataset().isGiven()) {
      doubtObjects();
    }
    if (all.isEmpty()) {
      throw input.error(
          catalog.unreadable().isEmpty()
              ? "There is no array of traces in it. Save a matrix of channels and samples."
              : "There is no plain array of traces in it. Objects, tables, and sparse or complex"
                  + " arrays cannot be read: convert "
                  + Input.quote(catalog.unreadable())
                  + " to a matrix of real numbers.");
    }
    List<String> wanted = input.dataset().among(all, "array of traces");
    return wanted.isEmpty() ? likeliest(all) : wanted;
  }

  private void doubtObjects() {
    catalog
        .objects()
        .forEach(
            (name, type) -> {
              if (type.equals("Sources2D")) {
                throw input.error(
                    Input.quote(name)
                        + " is an object of CNMF-E, which only MATLAB can open. There, run"
                        + " results = "
                        + name
                        + ".obj2struct(); save('results.mat', 'results').");
              }
            });
    if (!catalog.objects().isEmpty()) {
      input.warn(
          "MATLAB's tables and objects cannot be read. If the traces are in "
              + Input.quote(List.copyOf(catalog.objects().keySet()))
              + ", save them with writetable or as a matrix.");
    }
  }

  private List<String> likeliest(List<String> all) {
    List<String> plausible =
        all.stream().filter(name -> !isImage(name) && !isRagged(name)).toList();
    boolean anyTraces =
        plausible.stream()
            .anyMatch(name -> Arrays.stream(first(name).shape()).max().orElse(0) >= FEWEST_SAMPLES);
    List<String> candidates = anyTraces ? plausible : all;
    String largest = Collections.max(candidates, Comparator.comparingDouble(this::size));
    List<String> rivals = candidates.stream().filter(name -> rivals(name, largest)).toList();
    boolean alike =
        rivals.stream().map(name -> Arrays.toString(first(name).shape())).distinct().count() == 1;
    boolean numbered =
        rivals.stream().map(name -> name.replaceFirst("\\d+$", "")).distinct().count() == 1;
    if (rivals.size() == 1 && isImage(largest)) {
      input.warn(
          "By its name, " + Input.quote(largest) + " holds images. Check that it holds traces.");
    }
    if (rivals.size() == 1
        || (alike && rivals.stream().allMatch(this::isVector))
        || (numbered && (alike || namesTrials(largest)))) {
      return rivals;
    }
    throw input.error(
        Words.list(
                rivals.stream()
                    .map(
                        name ->
                            catalog.items(name).size() > 1
                                ? Input.quote(name)
                                : catalog.items(name).get(0).describe())
                    .toList())
            + " could each be the traces. Choose with ",
        OptionName.DATASET,
        ", such as ",
        OptionName.DATASET.with(
            Collections.min(
                rivals,
                Comparator.<String, Boolean>comparing(name -> !TRACES.matcher(name).matches())
                    .thenComparing(name -> first(name).rank()))),
        ".");
  }

  private boolean isImage(String name) {
    return IMAGES.matcher(name).matches() && !TRACES.matcher(name).matches();
  }

  /** Such as each cell's pixels or spike times. */
  private boolean isRagged(String name) {
    List<Variable> items = catalog.items(name);
    return !namesTrials(name)
        && first(name).isVector()
        && items.stream().anyMatch(item -> item.size() != items.get(0).size());
  }

  /** Size alone does not settle it: footprints and movies are far larger than their traces. */
  private boolean rivals(String name, String largest) {
    if (size(name) >= RIVAL_SHARE * size(largest)) {
      return isVector(largest) || !isVector(name);
    }
    int[] own = Arrays.stream(first(name).shape()).sorted().toArray();
    int[] other = Arrays.stream(first(largest).shape()).sorted().toArray();
    if (isVector(name)
        || own[own.length - 1] < FEWEST_SAMPLES
        || TRACES.matcher(largest).matches()) {
      return false;
    }
    boolean sameCellsOtherLength =
        own.length == 2
            && own[0] < own[1]
            && own[0] > 1
            && Arrays.stream(other).anyMatch(length -> length == own[0])
            && Arrays.stream(other).noneMatch(length -> length == own[1]);
    return sameCellsOtherLength || TRACES.matcher(name).matches();
  }

  /** Sorts by name, with E2 before E10. */
  private static String sortKey(String name) {
    String stem = name.replaceFirst("\\d+$", "");
    return stem + "\0" + (char) (name.length() - stem.length()) + name;
  }
}
