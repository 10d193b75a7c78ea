package org.blockgc.internal.read.array;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.blockgc.internal.option.OptionName;
import org.blockgc.internal.option.Words;
import org.blockgc.internal.read.binary.Variable;
import org.blockgc.internal.read.column.Choices.Axis;
import org.blockgc.internal.read.column.Input;
import org.blockgc.internal.read.column.InputField;
import org.blockgc.internal.read.column.Orientation;

/**
 * Works out what the dimensions of arrays run over, and joins the arrays into channels and trials.
 */
final class Stacking {
  private final Set<Integer> timeLengths;
  private final List<List<String>> labels;
  private final boolean matlab;
  private final Input input;

  /** The lengths of the file's vectors of times, and its lists of names, are evidence. */
  Stacking(Set<Integer> timeLengths, List<List<String>> labels, boolean matlab, Input input) {
    this.timeLengths = timeLengths;
    this.labels = labels;
    this.matlab = matlab;
    this.input = input;
  }

  /** Channels, each with its trials one after another. */
  record Stack(List<InputField> channels, int[] trialLengths) {}

  /** Each array gives one or more channels. */
  Stack sideBySide(List<Variable> arrays) throws IOException {
    Variable first = arrays.get(0);
    boolean several = arrays.size() > 1;
    boolean alike =
        arrays.stream()
            .allMatch(array -> Arrays.equals(array.squeezed().shape(), first.squeezed().shape()));
    List<Axis> shared = alike ? axes(first, several ? Axis.TRIAL : Axis.CHANNEL) : List.of();
    List<InputField> channels = new ArrayList<>();
    int[] trialLengths = {};
    for (Variable array : arrays) {
      List<Axis> axes = alike ? shared : axesBeside(array, arrays);
      double[][] traces = traces(array, axes);
      int[] lengths = trialLengths(array, axes);
      if (!channels.isEmpty() && !Arrays.equals(lengths, trialLengths)) {
        throw input.error(
            first.describe()
                + " and "
                + array.describe()
                + " differ in their samples or trials. Give ",
            OptionName.DATASET,
            " arrays that were recorded together, and ",
            OptionName.AXES,
            " if needed.");
      }
      trialLengths = lengths;
      for (int c = 0; c < traces.length; c++) {
        channels.add(
            InputField.of(
                traces.length == 1
                    ? channelName(array)
                    : several ? array.leaf() + "_" + (c + 1) : "",
                traces[c]));
      }
    }
    if (several && shared.contains(Axis.TRIAL) && input.choices().axes().isEmpty()) {
      input.inform(
          "Each variable was taken as one channel, with the axes "
              + spelled(shared)
              + ". If each holds several channels instead, give ",
          OptionName.AXES.with(
              spelled(
                  shared.stream().map(axis -> axis == Axis.TRIAL ? Axis.CHANNEL : axis).toList())),
          ".");
    }
    return new Stack(several && !isInStructs(first) ? channels : labelled(channels), trialLengths);
  }

  static boolean isInStructs(Variable array) {
    return array.name().contains(").") || array.name().contains("}.");
  }

  /** The variable's own name, or "cells3" for cells(3).dff. */
  private static String channelName(Variable array) {
    return isInStructs(array)
        ? array.name().replaceFirst("^(.*[./])?(\\w*)[({](\\d+)[)}]\\..*", "$2$3")
        : array.leaf();
  }

  /** Each array gives one or more trials of the same channels. */
  Stack oneAfterAnother(List<Variable> arrays) throws IOException {
    Variable first = arrays.get(0);
    List<Axis> axes =
        input.choices().axes().isEmpty()
            ? varyingAxisAsTime(arrays).orElseGet(() -> axes(first, Axis.CHANNEL))
            : axes(first, Axis.CHANNEL);
    input.reserve(2.0 * Double.BYTES * arrays.stream().mapToDouble(Variable::size).sum());
    List<double[][]> pieces = new ArrayList<>();
    for (Variable array : arrays) {
      pieces.add(traces(array, axes));
      if (pieces.get(pieces.size() - 1).length != pieces.get(0).length) {
        throw input.error(
            "The trials "
                + first.describe()
                + " and "
                + array.describe()
                + " differ in their channels. Give each the same channels, or set ",
            OptionName.AXES,
            ".");
      }
    }
    List<InputField> channels =
        IntStream.range(0, pieces.get(0).length)
            .mapToObj(
                c ->
                    InputField.of(
                        "",
                        pieces.stream()
                            .flatMapToDouble(piece -> Arrays.stream(piece[c]))
                            .toArray()))
            .toList();
    return new Stack(
        labelled(channels),
        arrays.stream().flatMapToInt(array -> Arrays.stream(trialLengths(array, axes))).toArray());
  }

  private List<InputField> labelled(List<InputField> channels) {
    return labels.stream()
        .filter(names -> names.size() == channels.size())
        .findFirst()
        .map(
            names ->
                IntStream.range(0, names.size())
                    .mapToObj(c -> channels.get(c).named(names.get(c)))
                    .toList())
        .orElse(channels);
  }

  /** The array with as many dimensions as there are axes. */
  private Variable fitted(Variable array, List<Axis> axes) {
    Variable fitted = array.rank() == axes.size() ? array : array.squeezed();
    if (fitted.rank() != axes.size()) {
      throw input.error(
          array.describe()
              + " does not have the "
              + axes.size()
              + " axes "
              + spelled(axes)
              + ". Give ",
          OptionName.AXES,
          " one name a dimension.");
    }
    return fitted;
  }

  private double[][] traces(Variable array, List<Axis> axes) throws IOException {
    return fitted(array, axes)
        .traces(
            axes.indexOf(Axis.TIME), axes.indexOf(Axis.CHANNEL), axes.indexOf(Axis.TRIAL), input);
  }

  private int[] trialLengths(Variable array, List<Axis> axes) {
    Variable fitted = fitted(array, axes);
    int[] lengths = new int[fitted.length(axes.indexOf(Axis.TRIAL))];
    Arrays.fill(lengths, fitted.length(axes.indexOf(Axis.TIME)));
    return lengths;
  }

  private static String spelled(List<Axis> axes) {
    return axes.stream().map(Words::spelled).collect(Collectors.joining(","));
  }

  private static List<Axis> matrix(int timeAxis, Axis other) {
    return timeAxis == 0 ? List.of(Axis.TIME, other) : List.of(other, Axis.TIME);
  }

  /** Trials may differ in length, but not in their channels. */
  private static Optional<List<Axis>> varyingAxisAsTime(List<Variable> arrays) {
    if (!arrays.stream().allMatch(array -> array.rank() == 2)) {
      return Optional.empty();
    }
    int time =
        only(
            2,
            axis ->
                arrays.stream()
                    .anyMatch(array -> array.length(axis) != arrays.get(0).length(axis)));
    return time < 0 ? Optional.empty() : Optional.of(matrix(time, Axis.CHANNEL));
  }

  /** Arrays of different channels share their number of samples. */
  private List<Axis> axesBeside(Variable given, List<Variable> arrays) {
    Variable array = given.squeezed();
    int time =
        array.rank() != 2
            ? -1
            : only(
                2,
                axis ->
                    arrays.stream()
                        .allMatch(
                            other ->
                                Arrays.stream(other.shape())
                                    .anyMatch(length -> length == array.length(axis))));
    return time >= 0 && input.choices().axes().isEmpty()
        ? matrix(time, Axis.CHANNEL)
        : axes(given, Axis.CHANNEL);
  }

  /** The one axis that passes, or -1. */
  private static int only(int rank, IntPredicate test) {
    int[] passed = IntStream.range(0, rank).filter(test).toArray();
    return passed.length == 1 ? passed[0] : -1;
  }

  /** {@code other} is what a matrix has beside time. */
  private List<Axis> axes(Variable given, Axis other) {
    Variable array = given.squeezed();
    if (array.rank() > 3) {
      throw input.error(
          given.describe()
              + " has more dimensions than time, channel and trial. If it is a movie, extract the"
              + " traces first.");
    }
    if (array.rank() == 1) {
      return List.of(Axis.TIME);
    }
    if (!input.choices().axes().isEmpty()) {
      return input.choices().axes();
    }
    if (array.rank() == 0) {
      throw input.error(given.describe() + " is a single number. Give arrays of samples.");
    }
    int timed = only(array.rank(), axis -> timeLengths.contains(array.length(axis)));
    int named =
        only(
            array.rank(),
            axis ->
                axis != timed
                    && labels.stream().anyMatch(names -> names.size() == array.length(axis)));
    if (array.rank() == 3) {
      return cube(array, timed, named);
    }
    if (timed >= 0 || (named >= 0 && other == Axis.CHANNEL)) {
      return matrix(timed >= 0 ? timed : 1 - named, other);
    }
    boolean timeLast =
        other == Axis.TRIAL
            ? array.length(1) >= array.length(0)
            : Orientation.channelsInRows(array.length(0), array.length(1), input);
    return matrix(timeLast ? 1 : 0, other);
  }

  private List<Axis> cube(Variable array, int timed, int named) {
    int longest =
        IntStream.range(0, 3).filter(axis -> axis != named).map(array::length).max().orElse(0);
    int time = timed >= 0 ? timed : only(3, axis -> axis != named && array.length(axis) == longest);
    if (time < 0) {
      throw input.error(
          "No dimension of " + array.describe() + " stands out as time. Give ",
          OptionName.AXES,
          ", such as trial,channel,time. If it is a movie, extract the traces first.");
    }
    int[] others = IntStream.range(0, 3).filter(axis -> axis != time).toArray();
    // MVGC and EEGLAB put the channels before the trials; MNE puts the trials first.
    int channel = named >= 0 ? named : others[matlab ? 0 : 1];
    List<Axis> axes =
        IntStream.range(0, 3)
            .mapToObj(
                axis -> axis == time ? Axis.TIME : axis == channel ? Axis.CHANNEL : Axis.TRIAL)
            .toList();
    if (named < 0) {
      input.warn(
          "Nothing in the file tells the channels of "
              + array.describe()
              + " from its trials, so its axes were taken as "
              + spelled(axes)
              + ". Give ",
          OptionName.AXES,
          " to confirm or change that.");
    }
    return axes;
  }
}
