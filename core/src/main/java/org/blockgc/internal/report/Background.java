package org.blockgc.internal.report;

import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import org.blockgc.data.Notice;
import org.blockgc.data.Recording;
import org.blockgc.internal.diagnose.Diagnostic;
import org.blockgc.internal.fit.VarModel;
import org.blockgc.internal.model.Blocks;
import org.blockgc.internal.option.Words;

/** The sections of the report that say what the answer rests on. */
final class Background {
  private static final int MOST_BLOCKS = 40;
  private static final int MOST_CHECKS = 60;

  private Background() {}

  /** Such as "20 channels in 5 blocks; 6,000 samples at 10 Hz; model order 3". */
  static String brief(Findings findings) {
    VarModel model = findings.edges().spectra().model();
    return channels(model.blocks())
        + " · "
        + samples(findings.prepared().traces(), model.rate())
        + " · model order "
        + model.process().order();
  }

  static String channels(Blocks blocks) {
    int count = blocks.channels().size() - blocks.condition().length;
    return Words.count(count, "channel")
        + (blocks.nodes().size() < count
            ? " in " + Words.count(blocks.nodes().size(), "block")
            : "");
  }

  static String samples(Recording recording, OptionalDouble rate) {
    int trials = recording.trialLengths().length;
    return Words.count(recording.samples(), "sample")
        + (trials > 1 ? " in " + Words.count(trials, "trial") : "")
        + (rate.isPresent() ? " at " + Words.rounded(rate.getAsDouble(), 4) + " Hz" : "");
  }

  static void recording(Page page, Findings findings) {
    VarModel model = findings.edges().spectra().model();
    Blocks blocks = model.blocks();
    page.section("Recording");
    page.paragraph(
        "The model has "
            + channels(blocks)
            + ", with "
            + samples(findings.prepared().traces(), model.rate())
            + "."
            + (blocks.condition().length > 0
                ? " It also allows for " + Words.list(blocks.names(blocks.condition())) + "."
                : "")
            + (model.rate().isEmpty()
                ? " No sampling rate was given, so frequencies are in cycles per sample: multiply"
                    + " them by the rate for Hz."
                : ""));
    if (blocks.nodes().stream()
        .anyMatch(node -> !blocks.names(node.channels()).equals(List.of(node.name())))) {
      page.table(
          List.of("Block", "Size", "Channels"),
          Set.of("Size"),
          blocks.nodes().stream()
              .limit(MOST_BLOCKS)
              .map(
                  node ->
                      Page.Row.of(
                          node.name(),
                          Words.number(node.size()),
                          Words.list(blocks.names(node.channels()))))
              .toList());
      if (blocks.nodes().size() > MOST_BLOCKS) {
        page.note("The file model.json has all the blocks.");
      }
    }
    List<String> notes =
        findings.notices().stream()
            .filter(notice -> !notice.warning())
            .map(Notice::text)
            .distinct()
            .toList();
    if (!notes.isEmpty()) {
      page.heading("What was read, left out, mended and done").list(notes);
    }
  }

  static void diagnostics(Page page, List<Diagnostic> checks) {
    if (checks.isEmpty()) {
      return;
    }
    long failed = checks.stream().filter(check -> !check.passed()).count();
    page.section("Diagnostics");
    page.paragraph(
        "The tests assume that the model describes the traces well. "
            + (failed == 0
                ? "It passed all " + Words.count(checks.size(), "check") + " of that."
                : "It failed "
                    + failed
                    + " of "
                    + Words.count(checks.size(), "check")
                    + " of that; the warnings above say what to do."));
    page.table(
        List.of("Check", "What it asks", "Of", "Statistic", "p", "Result"),
        Set.of("Statistic", "p"),
        checks.stream()
            .sorted(Comparator.comparing(Diagnostic::passed))
            .limit(MOST_CHECKS)
            .map(Background::row)
            .toList());
    page.note(
        "A check fails only if the departure is large enough to matter, so one may pass with a"
            + " small p."
            + (checks.size() > MOST_CHECKS ? " The file diagnostics.csv has all the checks." : ""));
  }

  private static Page.Row row(Diagnostic check) {
    return new Page.Row(
        List.of(
            check.check(),
            question(check.check()),
            check.subject(),
            Phrases.value(check.statistic()),
            Phrases.probability(check.pValue()),
            check.passed() ? "passed" : "failed"),
        check.passed() ? Page.Row.Style.PLAIN : Page.Row.Style.DOUBTFUL);
  }

  private static String question(String check) {
    return switch (check) {
      case "stability" -> "Does activity die down, and not grow or drift?";
      case "whiteness" -> "Has the model caught all that the past predicts?";
      case "channel-whiteness" -> "Has the model caught all that predicts each channel?";
      case "independence-within-blocks" ->
          "Is noise that a block's channels share absent, or allowed for?";
      case "independence" -> "Is the noise of different blocks unrelated within a sample?";
      case "normality" -> "Is the noise free of large outliers?";
      case "stationarity-mean" -> "Is the level the same in both halves?";
      case "stationarity-variance" -> "Is the activity as large in both halves?";
      case "stationarity-coefficients" -> "Are the links the same in both halves?";
      case "samples-per-coefficient" -> "Is the recording long enough for the model?";
      case "order" -> "Did the search for the order go far enough?";
      case "bursts" -> "Is the order safe from bursts of activity?";
      case "shared-rhythm" -> "Are the channels free of a steady rhythm that they share?";
      case "shared-noise" -> "Are the blocks free of noise that they share?";
      default -> "";
    };
  }

  static void limits(Page page, Findings findings) {
    OptionalDouble rate = findings.edges().spectra().model().rate();
    String sample =
        rate.isEmpty()
            ? ""
            : rate.getAsDouble() > 1
                ? " (here " + Words.rounded(1000 / rate.getAsDouble()) + " ms)"
                : " (here " + Words.rounded(1 / rate.getAsDouble()) + " s)";
    page.section("What this cannot tell")
        .paragraph(
            "Granger causality asks whether one signal's past helps to predict another. That is"
                + " evidence of influence, not proof.")
        .point(
            "It does not show synapses.",
            "A direct link is direct only among the signals in the model. It may pass through cells"
                + " that were not recorded.")
        .point(
            "A hidden common input looks like a link.",
            "If a stimulus, movement or unrecorded cell reaches two signals with different delays,"
                + " the earlier seems to drive the later. Record it and condition on it if you"
                + " can.")
        .point(
            "Speed and noise can fake a direction.",
            "A signal with faster indicator kinetics or less noise can seem to lead one that shares"
                + " its activity.")
        .point(
            "It is blind within one sample" + sample + ".",
            "Anything faster has no direction here.")
        .point("It has no sign.", "Excitation and inhibition give the same kind of link.")
        .point(
            "No link found is not proof of none.",
            "Weak, brief and non-linear influences can be missed.")
        .point(
            "Values are not physical strengths.",
            "They depend on noise, sampling rate and block size. Compare them only between"
                + " recordings that were made and analysed alike.");
  }
}
