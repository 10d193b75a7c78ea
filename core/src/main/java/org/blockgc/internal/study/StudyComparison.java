package org.blockgc.internal.study;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.blockgc.internal.compare.AnimalComparison;
import org.blockgc.internal.compare.AnimalValues;
import org.blockgc.internal.compare.ComparedLinks;
import org.blockgc.internal.compare.LabelTable;
import org.blockgc.internal.option.OptionName;
import org.blockgc.internal.option.Values;
import org.blockgc.internal.option.Words;
import org.blockgc.internal.run.Job;

/** What differs between a study's groups or epochs, and the animals' values that say so. */
public record StudyComparison(AnimalValues animals, ComparedLinks comparison) {
  /** There is one with a design, and with epochs. */
  public static Optional<StudyComparison> of(
      Pool pool, Group group, Optional<LabelTable> table, Values values, Job job) {
    if (table.isEmpty() && !group.hasEpochs()) {
      return Optional.empty();
    }
    Set<String> recordings = new TreeSet<>(group.recordings());
    pool.members().forEach(member -> recordings.add(member.name()));
    StudyDesign design =
        table
            .map(given -> StudyDesign.of(given, recordings, pool.withdrawn()))
            .orElseGet(() -> StudyDesign.ungrouped(group.recordings()));
    if (!table.map(given -> given.has("animal")).orElse(false)) {
      job.inform(
          "Each recording counts as one animal. If an animal has several, give a ",
          OptionName.DESIGN,
          " with a column animal, or the p-values will be too small.");
    }
    AnimalValues animals = AnimalMeans.of(group, design, pool.foundBlocks(), job);
    tellOfSharedAnimals(animals, job);
    if (animals.groups().size() < 2 && animals.epochs().size() < 2) {
      job.warn(
          "There is nothing to compare: the recordings with results are in one group and have no"
              + " epochs. Give the design a second group, or analyze with ",
          OptionName.EPOCHS,
          ".");
    }
    return Optional.of(new StudyComparison(animals, AnimalComparison.of(animals, values, job)));
  }

  private static void tellOfSharedAnimals(AnimalValues animals, Job job) {
    Map<String, Set<String>> groups =
        animals.units().stream()
            .collect(
                Collectors.groupingBy(
                    AnimalValues.Unit::animal,
                    Collectors.mapping(AnimalValues.Unit::group, Collectors.toSet())));
    List<String> shared =
        groups.entrySet().stream()
            .filter(animal -> animal.getValue().size() > 1)
            .map(Map.Entry::getKey)
            .sorted()
            .toList();
    if (!shared.isEmpty()) {
      job.inform(
          "An animal that is in several groups is compared with itself: %s. If these are different"
                  .formatted(Words.list(shared))
              + " animals, give them different names.");
    }
  }
}
