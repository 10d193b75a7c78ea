package org.blockgc.internal.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.blockgc.data.Message;
import org.blockgc.data.Notice;
import org.blockgc.data.Recording;
import org.blockgc.internal.compare.Epoch;
import org.blockgc.internal.diagnose.Diagnostic;
import org.blockgc.internal.figure.plot.Extent;
import org.blockgc.internal.fit.FitOptions;
import org.blockgc.internal.fit.VarModel;
import org.blockgc.internal.model.Blocks;
import org.blockgc.internal.model.Node;
import org.blockgc.internal.network.Nodes;
import org.blockgc.internal.option.OptionName;
import org.blockgc.internal.option.Words;
import org.blockgc.internal.prepare.Prepared;
import org.blockgc.internal.prepare.Reduction;
import org.blockgc.options.Criterion;

/** The sections of the report that say what the answer rests on. */
final class Background {
  private static final int MOST_BLOCKS = 40;
  private static final int MOST_CHECKS = 60;
  private static final int MANY_CELLS = 30;

  private Background() {}

  /** Such as "20 channels in 5 blocks; 6,000 samples at 10 Hz; model order 3". */
  static String brief(Findings findings) {
    VarModel model = findings.edges().spectra().model();
    return channels(model.blocks(), findings.prepared())
        + " · "
        + samples(findings.prepared(), model.rate())
        + " · model order "
        + model.process().order();
  }

  /** A block that its components stand for counts by its channels as read. */
  static String channels(Blocks blocks, Prepared prepared) {
    int count =
        blocks.channels().size()
            - blocks.condition().length
            + prepared.reductions().stream()
                .mapToInt(each -> each.channels() - each.components())
                .sum();
    return Words.count(count, "channel")
        + (blocks.nodes().size() < count
            ? " in " + Words.count(blocks.nodes().size(), "block")
            : "");
  }

  static String samples(Prepared prepared, OptionalDouble rate) {
    Recording recording = prepared.traces();
    int trials = prepared.timeline().repeatCount();
    int pieces = recording.trialLengths().length;
    return Words.count(recording.samples(), "sample")
        + (trials > 1
            ? " in " + Words.count(trials, "trial")
            : pieces > 1 ? " in " + Words.count(pieces, "piece") : "")
        + (rate.isPresent() ? " at " + Words.rounded(rate.getAsDouble(), 4) + " Hz" : "");
  }

  static void recording(Page page, Findings findings, List<Epoch> epochs) {
    VarModel model = findings.edges().spectra().model();
    Blocks blocks = model.blocks();
    page.section("Recording");
    page.paragraph(
        "The model has "
            + channels(blocks, findings.prepared())
            + ", with "
            + samples(findings.prepared(), model.rate())
            + "."
            + (blocks.condition().length > 0
                ? " It also allows for " + Words.list(blocks.names(blocks.condition())) + "."
                : "")
            + (model.rate().isEmpty()
                ? " No sampling rate was given, so frequencies are in cycles per sample: multiply"
                    + " them by the rate for Hz."
                : ""));
    blocks(page, findings.prepared(), blocks);
    if (epochs.size() > 1) {
      page.table(
          List.of("Epoch", "Samples"),
          Set.of("Samples"),
          epochs.stream()
              .map(epoch -> Page.Row.of(epoch.name(), Words.number(epoch.samples().length)))
              .toList());
    }
    List<Message> notes =
        findings.notices().stream()
            .filter(notice -> !notice.warning())
            .map(Notice::message)
            .distinct()
            .toList();
    if (!notes.isEmpty()) {
      page.heading("What was read, left out, mended and done").list(notes);
    }
  }

  private static void blocks(Page page, Prepared prepared, Blocks blocks) {
    if (blocks.nodes().stream()
        .allMatch(node -> blocks.names(node.channels()).equals(List.of(node.name())))) {
      return;
    }
    Map<String, Reduction> reduced = new HashMap<>();
    prepared.reductions().forEach(reduction -> reduced.put(reduction.block(), reduction));
    List<Page.Row> rows = new ArrayList<>();
    for (Node node : blocks.nodes().subList(0, Math.min(MOST_BLOCKS, blocks.nodes().size()))) {
      List<String> cells = Nodes.cells(node, prepared);
      Reduction reduction = reduced.get(node.name());
      rows.add(
          Page.Row.of(
              node.name(),
              Words.number(cells.size()),
              reduction == null
                  ? reduced.isEmpty() ? "" : "its channels"
                  : Words.count(reduction.components(), "component"),
              reduction == null ? reduced.isEmpty() ? "" : "100%" : percent(reduction.share()),
              Words.list(cells)));
    }
    page.filledTable(
        List.of("Block", "Size", "Modelled as", "Variance kept", "Channels"),
        Set.of("Size", "Variance kept"),
        rows);
    if (prepared.groups().isPresent() || blocks.nodes().size() > MOST_BLOCKS) {
      page.note(
          "The file "
              + (prepared.groups().isPresent() ? "blocks.csv" : "model.json")
              + " has every block in full.");
    }
  }

  private static String percent(double share) {
    return Math.round(100 * share) + "%";
  }

  /** Whether the checks of the model, and not the user or AIC, settled its order. */
  static boolean orderAdvised(Findings findings) {
    VarModel model = findings.edges().spectra().model();
    return FitOptions.leavesOrderOpen(findings.values())
        && !model.criteria().isEmpty()
        && !model.chosenBy(findings.values()).equals(Optional.of(Criterion.AIC));
  }

  /** What was decided for the user, where it changes how the answer reads. */
  static void decisions(Page page, Findings findings) {
    List<Object> decisions = new ArrayList<>();
    findings.prepared().groups().ifPresent(groups -> decisions.add(groups.summary()));
    List<Reduction> reductions = findings.prepared().reductions();
    if (!reductions.isEmpty()) {
      Extent shares = new Extent().add(reductions.stream().mapToDouble(Reduction::share).toArray());
      decisions.add(
          (reductions.size() == 1
                  ? "The block " + reductions.get(0).block() + " is modelled by its"
                  : Words.count(reductions.size(), "block") + " are modelled by their")
              + " main patterns of activity (principal components), which keep "
              + percent(shares.low())
              + (percent(shares.high()).equals(percent(shares.low()))
                  ? ""
                  : " to " + percent(shares.high()))
              + " of the variance. A link that only a few of a block's cells carry can be missed.");
    }
    if (orderAdvised(findings)) {
      decisions.add(
          Message.of(
              "The model looks ",
              Words.count(findings.edges().spectra().model().process().order(), "sample"),
              " back. That model order is not what AIC chose, but what the model's own checks"
                  + " advise. The section Recording says why; ",
              OptionName.ORDER,
              " sets it."));
    }
    Blocks blocks = findings.prepared().blocks();
    if (findings.prepared().groups().isEmpty()
        && blocks.nodes().size() >= MANY_CELLS
        && blocks.nodes().size() == Node.channelsOf(blocks.nodes()).length
        && reductions.isEmpty()) {
      decisions.add(
          Message.of(
              "Each of the ",
              blocks.nodes().size(),
              " channels stands alone. Those that are active together explain each other's"
                  + " targets, which hides their links: ",
              OptionName.BLOCKS.with("auto"),
              " finds such groups, and tests the links between them."));
    }
    if (!decisions.isEmpty()) {
      page.heading("How the recording was modelled").list(decisions);
    }
  }

  static void diagnostics(Page page, List<Epoch> epochs) {
    List<Page.Row> checks =
        epochs.stream()
            .flatMap(epoch -> epoch.diagnostics().stream().map(check -> row(check, epoch.name())))
            .sorted(Comparator.comparing(row -> row.style() == Page.Row.Style.PLAIN))
            .toList();
    if (checks.isEmpty()) {
      return;
    }
    long failed = checks.stream().filter(row -> row.style() != Page.Row.Style.PLAIN).count();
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
        checks.stream().limit(MOST_CHECKS).toList());
    page.note(
        "A check fails only if the departure is large enough to matter, so one may pass with a"
            + " small p."
            + (checks.size() > MOST_CHECKS ? " The file diagnostics.csv has all the checks." : ""));
  }

  private static Page.Row row(Diagnostic check, String epoch) {
    return new Page.Row(
        List.of(
            check.check(),
            check.question(),
            check.subject() + (epoch.isEmpty() ? "" : ", in " + epoch),
            Phrases.value(check.statistic()),
            Phrases.probability(check.pValue()),
            check.passed() ? "passed" : "failed"),
        check.passed() ? Page.Row.Style.PLAIN : Page.Row.Style.DOUBTFUL);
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
        .paragraph("Granger causality is evidence of influence, not proof.")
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
