package org.blockgc.internal.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.blockgc.internal.cite.Citations;
import org.blockgc.internal.cite.Reference;
import org.blockgc.internal.figure.ShownLinks;
import org.blockgc.internal.option.Values;
import org.blockgc.internal.option.Words;
import org.blockgc.internal.run.RunOptions;
import org.blockgc.internal.significance.NullUsed;
import org.blockgc.internal.significance.TestOptions;
import org.blockgc.internal.significance.TestedLink;
import org.blockgc.internal.significance.TestedLinks;
import org.blockgc.internal.significance.TimeReversal;

/** The part of the methods paragraph that is about the tests. */
final class TestMethods {
  private final Values values;
  private final Citations cite;
  private final Map<String, Testing> byMeasure = new HashMap<>();
  private boolean drawn;
  private boolean fittedTail;
  private boolean provedByOther;
  private boolean stoppedEarly;
  private boolean reversed;

  /**
   * How one measure's links were tested, and the fewest and most surrogates of any that had some.
   */
  private static final class Testing {
    NullUsed nullUsed;
    int fewest = Integer.MAX_VALUE;
    int most;

    Testing(NullUsed first) {
      nullUsed = first;
    }

    void add(NullUsed used, int surrogates) {
      // A link that took another measure's p-value has that measure's null.
      nullUsed = nullUsed.provedBy().isPresent() ? used : nullUsed;
      fewest = surrogates > 0 ? Math.min(fewest, surrogates) : fewest;
      most = Math.max(most, surrogates);
    }
  }

  TestMethods(Values values, Citations cite) {
    this.values = values;
    this.cite = cite;
  }

  List<String> sentences(List<ShownLinks> measures, TestedLinks edges) {
    List<String> sentences = new ArrayList<>();
    survey(edges);
    Map<String, List<ShownLinks>> byNull = new LinkedHashMap<>();
    measures.stream()
        .filter(links -> links.tested() && !links.terms().zeroLag())
        .forEach(
            links -> byNull.computeIfAbsent(nullOf(links), key -> new ArrayList<>()).add(links));
    byNull.forEach(
        (how, tested) ->
            sentences.add(
                "Links in "
                    + Methods.all(tested.stream().map(links -> links.terms().label()).toList())
                    + " were tested "
                    + how
                    + draws(tested)
                    + "."));
    if (fittedTail) {
      sentences.add(
          "P-values beyond the reach of the draws came from an exponential tail fitted to the"
              + " largest of them.");
    }
    if (provedByOther) {
      sentences.add("A significant direct link was counted as a significant total link.");
    }
    if (measures.stream().anyMatch(links -> links.terms().zeroLag())) {
      sentences.add(
          "Pairs that fire together within a frame were found by a one-sided test of the partial"
              + " correlation of the residuals (for blocks, of their sums), with the larger of the"
              + " ordinary and the sandwich variance, beyond what a noisy relay through a third"
              + " would leave.");
    }
    if (stoppedEarly) {
      sentences.add(
          "Drawing stopped early for a pair once its verdict was clear"
              + cite.of(Reference.BESAG)
              + ".");
    }
    sentences.add(
        measures.stream().anyMatch(ShownLinks::tested)
            ? correction()
            : "No test of significance was made.");
    if (measures.stream().anyMatch(ShownLinks::hasExcess)) {
      sentences.add("Strengths are values less their estimated bias (excess).");
    }
    if (reversed) {
      sentences.add(TimeReversal.method(cite));
    }
    String resamples = Words.count(values.get(TestOptions.RESAMPLES), "bootstrap resample");
    if (edges.edges().stream().anyMatch(edge -> !Double.isNaN(edge.low()))) {
      drawn = true;
      sentences.add(
          "Confidence intervals ("
              + Words.rounded(100 * values.get(TestOptions.CONFIDENCE).orElseThrow())
              + "%) were bias-corrected percentiles of "
              + resamples
              + ".");
    }
    if (edges.details().stream().anyMatch(table -> table.name().equals("mediation"))) {
      drawn = true;
      sentences.add(
          "Mediation was tested by the drop from pairwise to conditional Granger causality"
              + (values.get(TestOptions.MEDIATOR).isEmpty()
                  ? ""
                  : ", given " + values.get(TestOptions.MEDIATOR) + " alone,")
              + " at each band's peak"
              + cite.of(Reference.CHEN)
              + ", with "
              + resamples
              + ".");
    }
    if (edges.details().stream().anyMatch(table -> table.name().equals("two-fits"))) {
      sentences.add(
          "Conditional Granger causality was also computed from two separate fits"
              + cite.of(Reference.GEWEKE_1984)
              + ".");
    }
    if (drawn) {
      sentences.add("The random seed was " + values.get(RunOptions.SEED) + ".");
    }
    return sentences;
  }

  private void survey(TestedLinks edges) {
    for (TestedLink edge : edges.edges()) {
      if (edge.nullUsed().isPresent()) {
        NullUsed used = edge.nullUsed().get();
        reversed |= edge.robust() != null && edge.curve().measure().hypothesis().directed();
        fittedTail |= used.fittedTail();
        provedByOther |= used.provedBy().isPresent();
        byMeasure
            .computeIfAbsent(edge.curve().measure().name(), name -> new Testing(used))
            .add(used, edge.surrogates());
      }
    }
  }

  private Testing testing(ShownLinks links) {
    return Objects.requireNonNull(byMeasure.get(links.measure().name()));
  }

  private String nullOf(ShownLinks links) {
    return testing(links)
        .nullUsed
        .kind()
        .method(links.measure(), values.get(TestOptions.AMPLITUDE_ADJUST), cite);
  }

  private String draws(List<ShownLinks> tested) {
    int fewest = Integer.MAX_VALUE;
    int most = 0;
    for (ShownLinks links : tested) {
      fewest = Math.min(fewest, testing(links).fewest);
      most = Math.max(most, testing(links).most);
    }
    if (most == 0) {
      return "";
    }
    drawn = true;
    stoppedEarly |= fewest < most && !values.get(TestOptions.NO_EARLY_STOP);
    return ", with "
        + (fewest < most ? Words.number(fewest) + " to " : "")
        + Words.count(most, "surrogate")
        + " a pair";
  }

  private String correction() {
    String alpha = Words.exact(values.get(TestOptions.ALPHA));
    String family = " over all the tests of each measure.";
    return switch (values.get(TestOptions.CORRECTION)) {
      case FDR ->
          "The false discovery rate was controlled at "
              + alpha
              + cite.of(Reference.BENJAMINI)
              + family;
      case HOLM ->
          "The family-wise error rate was controlled at "
              + alpha
              + " by Holm's method"
              + cite.of(Reference.HOLM)
              + family;
      case BONFERRONI ->
          "The family-wise error rate was controlled at "
              + alpha
              + " by Bonferroni's correction"
              + family;
      case NONE ->
          "Links with p ≤ "
              + alpha
              + " were called significant, without correction for multiple tests.";
    };
  }
}
