package org.blockgc;

import java.util.List;
import org.blockgc.data.Notice;
import org.blockgc.internal.diagnose.Diagnostic;
import org.blockgc.internal.measure.MeasureDescription;
import org.blockgc.internal.measure.MeasureOptions;
import org.blockgc.internal.measure.Measures;
import org.blockgc.internal.option.Values;
import org.blockgc.options.Noise;

/**
 * A fit's checks, as they bear on what is measured. A model keeps them as they were found, since it
 * may be measured in another way later.
 */
record Checks(List<Diagnostic> found, Values measuring) {
  List<Diagnostic> standing() {
    boolean distorted =
        measuring.get(MeasureOptions.NOISE) == Noise.DIAGONAL
            && measuring.get(MeasureOptions.MEASURES).stream()
                .anyMatch(
                    name -> Measures.named(name).description().is(MeasureDescription.Trait.NOISE));
    return distorted ? found : found.stream().map(Diagnostic::allowingBlockNoise).toList();
  }

  /** The notices, without the warnings that the options have answered. */
  List<Notice> unanswered(List<Notice> notices) {
    List<Diagnostic> standing = standing();
    List<String> answered =
        Diagnostic.warnings(found.stream().filter(check -> !standing.contains(check)).toList())
            .stream()
            .map(Notice::text)
            .toList();
    return notices.stream().filter(notice -> !answered.contains(notice.text())).toList();
  }
}
