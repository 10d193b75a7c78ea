package org.blockgc.internal.study;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.blockgc.data.BlockGcException;
import org.blockgc.internal.compare.LabelTable;
import org.blockgc.internal.option.Words;

/**
 * Each recording's animal and group.
 *
 * @param byRecording in the order of the design, without the recordings that are in no group
 */
record StudyDesign(Map<String, Assignment> byRecording) {
  record Assignment(String animal, String group) {}

  /** Without a design, each recording is an animal, and there is one group, with no name. */
  static StudyDesign ungrouped(List<String> recordings) {
    Map<String, Assignment> alone = new LinkedHashMap<>();
    recordings.forEach(recording -> alone.put(recording, new Assignment(recording, "")));
    return new StudyDesign(alone);
  }

  /** Reads a design that must name these recordings, each once, and may name some others. */
  static StudyDesign of(LabelTable table, Collection<String> recordings, List<String> optional) {
    table.require("recording", "group");
    List<String> needed = recordings.stream().map(LabelTable::label).toList();
    Set<String> known = new TreeSet<>(needed);
    optional.forEach(recording -> known.add(LabelTable.label(recording)));
    Map<String, Assignment> assigned = new LinkedHashMap<>();
    Set<String> named = new HashSet<>();
    List<String> unknown = new ArrayList<>();
    for (int row = 0; row < table.rows(); row++) {
      String given = table.text(row, "recording");
      String group = table.text(row, "group");
      String animal = table.text(row, "animal");
      if (given.isEmpty()) {
        if ((group + animal).isEmpty()) {
          continue;
        }
        throw table.error(row, "The recording has no name. Fill it in, or remove the row.");
      }
      String recording = meant(given, known);
      if (!known.contains(recording)) {
        unknown.add(given);
      } else if (!named.add(recording)) {
        throw table.error(row, "'" + given + "' is named twice. Give each recording one row.");
      } else if (!group.isEmpty()) {
        if (animal.isEmpty() && table.has("animal")) {
          throw table.error(
              row, "'" + given + "' has no animal. Fill it in, or remove the column animal.");
        }
        assigned.put(recording, new Assignment(animal.isEmpty() ? recording : animal, group));
      }
    }
    complete(unknown, needed.stream().filter(r -> !named.contains(r)).toList());
    if (assigned.isEmpty()) {
      throw new BlockGcException(
          "The design puts no recording in a group. Fill in the column group.");
    }
    return new StudyDesign(assigned);
  }

  private static String meant(String given, Set<String> recordings) {
    if (recordings.contains(given)) {
      return given;
    }
    // Files of one name, in a folder for each animal, are named such as mouse1_traces.
    List<String> inFolder =
        recordings.stream().filter(name -> name.startsWith(given + "_")).toList();
    return recordings.stream()
        .filter(name -> LabelTable.names(given, name))
        .findFirst()
        .orElse(inFolder.size() == 1 ? inFolder.get(0) : given);
  }

  private static void complete(List<String> unknown, List<String> leftOut) {
    if (!unknown.isEmpty()) {
      throw new BlockGcException(
          "The design names %s, but there %s."
                  .formatted(
                      quoted(unknown),
                      unknown.size() == 1 ? "is no such recording" : "are no such recordings")
              + (leftOut.isEmpty()
                  ? " Remove what does not belong, or give that recording too."
                  : " It leaves out %s. Spell each as its file is named."
                      .formatted(quoted(leftOut))));
    }
    if (!leftOut.isEmpty()) {
      throw new BlockGcException(
          "The design leaves out %s. Give each recording a row; an empty group keeps it out of"
                  .formatted(quoted(leftOut))
              + " the comparison.");
    }
  }

  private static String quoted(List<String> names) {
    return Words.list(names.stream().map(name -> "'" + name + "'").toList());
  }
}
