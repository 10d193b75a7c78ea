package org.blockgc.internal.compare;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.blockgc.internal.option.Values;
import org.blockgc.internal.significance.QValues;
import org.blockgc.internal.significance.TestOptions;
import org.blockgc.options.Correction;

/**
 * All the changes of a recording or a study.
 *
 * @param changes contrast by contrast
 */
public record ComparedLinks(List<Change> changes, double alpha, Correction correction) {
  private record FamilyKey(String measure, Method method, boolean links) {}

  /** Corrects each family of the changes. */
  static ComparedLinks of(List<Change> uncorrected, Values values) {
    double alpha = values.get(TestOptions.ALPHA);
    Correction correction = values.get(TestOptions.CORRECTION);
    List<Change> changes = new ArrayList<>(uncorrected);
    for (List<Integer> family : families(changes)) {
      double[] q =
          QValues.of(
              correction, family.stream().mapToDouble(i -> changes.get(i).pValue()).toArray());
      for (int i = 0; i < q.length; i++) {
        changes.set(family.get(i), changes.get(family.get(i)).corrected(q[i], alpha));
      }
    }
    return new ComparedLinks(List.copyOf(changes), alpha, correction);
  }

  /**
   * The places of the changes that are corrected together. A network's few summaries stand apart,
   * or its many links would drown them.
   */
  static Collection<List<Integer>> families(List<Change> changes) {
    Map<FamilyKey, List<Integer>> families = new LinkedHashMap<>();
    for (int i = 0; i < changes.size(); i++) {
      Change change = changes.get(i);
      if (change.tested()) {
        Subject subject = change.subject();
        FamilyKey family =
            new FamilyKey(
                subject.measure(), change.contrast().method(), subject.quantity().ofLink());
        families.computeIfAbsent(family, f -> new ArrayList<>()).add(i);
      }
    }
    return families.values();
  }

  public List<Contrast> contrasts() {
    return changes.stream().map(Change::contrast).distinct().toList();
  }
}
