package org.blockgc.internal.prepare;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.blockgc.data.BlockGcException;
import org.blockgc.data.Recording;
import org.blockgc.internal.option.OptionName;
import org.blockgc.internal.option.Values;
import org.blockgc.internal.option.Words;
import org.blockgc.internal.run.Job;

/** The way into preparation: its steps, in their order. */
public final class Preparation {
  private final Recording recording;
  private final Values values;
  private final Job job;
  private final boolean preset;
  private final Draft draft;

  private Preparation(Recording given, Values values, Job job) {
    this.values = values;
    this.job = job;
    job.report("Preparing", 0);
    recording =
        values
            .get(PrepareOptions.POSITIONS)
            .map(file -> Positions.apply(file, given, job))
            .orElse(given);
    preset = PrepareOptions.calcium(values);
    draft = Selection.of(recording, values, job);
  }

  /**
   * Prepares traces that are passed on. Every conditioning channel stays, for a later fit to use.
   */
  public static Prepared run(Recording recording, Values values, Job job) {
    Preparation preparation = new Preparation(recording, values, job);
    return preparation.run(false, () -> preparation.search((cells, timeline) -> false));
  }

  /** Says whether so many cells must be grouped to be modelled with these samples. */
  public interface Crowding {
    boolean tooMany(int cells, Timeline timeline);
  }

  /**
   * Prepares traces to be fitted. If nothing gives blocks to too many cells, it searches for them.
   */
  public static Prepared forFit(Recording recording, Values values, Crowding crowding, Job job) {
    Preparation preparation = new Preparation(recording, values, job);
    return preparation.run(true, () -> preparation.search(crowding));
  }

  /** Searches for blocks whatever blocks are given, and leaves their cells as they are. */
  public static Prepared findBlocks(Recording recording, Values values, Job job) {
    boolean auto = BlockSyntax.isAuto(values.get(PrepareOptions.BLOCKS));
    Values searching = auto ? values : values.with(PrepareOptions.BLOCKS, "auto");
    return forFit(
        recording,
        searching.with(PrepareOptions.COMPONENTS, "off"),
        (cells, timeline) -> false,
        job);
  }

  /**
   * Prepares as for an earlier fit, with the blocks that the recording has.
   *
   * @param groups what that fit's search found, among cells that were all prepared together
   */
  public static Prepared again(
      Recording recording, Values values, Optional<Groups> groups, Job job) {
    Values same = values.with(PrepareOptions.BLOCKS, groups.isPresent() ? "none" : "");
    return new Preparation(recording, same, job).run(true, () -> groups);
  }

  private Prepared run(boolean forFit, Supplier<Optional<Groups>> grouping) {
    Recording before = draft.unchanged(recording);
    boolean dropDead = values.get(PrepareOptions.DROP_DEAD).wanted(preset);
    mend(dropDead);
    ExactInputs inputs =
        forFit && !draft.firstVersion() ? ExactInputs.find(draft, job) : ExactInputs.none();
    clean();
    // Events are grouped while they are still events, which no filter has spread or made negative.
    boolean events = PrepareOptions.deconvolves(values);
    Optional<Groups> groups = events ? grouping.get() : Optional.empty();
    reshape(inputs);
    if (!draft.steps().isEmpty()) {
      FlatChannels.handle(draft, dropDead, "constant once prepared", job);
    }
    groups = events ? groups : grouping.get();
    groups.filter(Groups::found).ifPresent(this::group);
    List<Reduction> reductions =
        values.get(PrepareOptions.COMPONENTS).apply(draft, PrepareOptions.takesAdvice(values), job);
    Recording traces = draft.steps().isEmpty() ? before : draft.finished(recording);
    return new Prepared(
        groups.isPresent() ? before.withBlocks(groups.get().blocks()) : before,
        traces,
        BlockChoice.indexed(traces.channels(), traces.blocks()),
        draft.steps(),
        draft.timeline(),
        groups,
        reductions,
        inputs.names());
  }

  /** Leaves trials of finite values that vary. */
  private void mend(boolean dropDead) {
    if (draft.samples() < 2) {
      throw new BlockGcException(
          "There is only one sample. If the channels are in rows, check how the file was read.");
    }
    if (preset && draft.firstVersion()) {
      job.inform(
          "The calcium preset is that of BlockGC 1.0, as the saved model or settings ask. For a new"
              + " fit, ",
          OptionName.PREPARATION_VERSION.with(2),
          " gives the present one.");
    }

    Trials.splitAt(
        draft, values.get(PrepareOptions.SPLIT_AT), PrepareOptions.joinsRepeats(values), job);
    values.get(PrepareOptions.TRIAL_LENGTH).ifPresent(length -> Trials.cut(draft, length, job));
    FlatChannels.handle(draft, dropDead, "constant or empty", job);
    if (Fluorescence.neuropilFactor(values, preset) == 0) {
      draft.forgetNeuropil();
    }
    Gaps.handle(draft, values.get(PrepareOptions.MAX_GAP), job);
    FlatChannels.rescale(draft, job);
  }

  private void warnOfInput() {
    if (!values.get(PrepareOptions.DIFFERENCE)) {
      Offsets.check(draft, Detrending.chosen(values, preset) != Trend.OFF, job);
    }
    if (!preset && values.get(PrepareOptions.DECONVOLVE) == Switch.AUTO) {
      Fluorescence.hint(draft, recording.neuropil().isPresent(), job);
    }
  }

  private void clean() {
    Set<String> inverted = Inversion.run(draft, values, preset, job);
    warnOfInput();
    if (values.get(PrepareOptions.MEND_ARTEFACTS).wanted(preset)) {
      Artefacts.mend(draft, job);
    }
    double factor = Fluorescence.neuropilFactor(values, preset);
    if (factor > 0) {
      boolean demanded = values.get(PrepareOptions.NEUROPIL).isPresent();
      Fluorescence.subtractNeuropil(draft, factor, demanded, job);
      draft.forgetNeuropil();
    }
    Detrending.run(draft, values, preset, inverted, job);
    Switch shared = values.get(PrepareOptions.REMOVE_SHARED);
    if (shared.wanted(preset)) {
      SharedSignal.remove(draft, shared == Switch.ON, job);
    }
    if (values.get(PrepareOptions.DECONVOLVE).wanted(preset)) {
      boolean tamed =
          values.get(PrepareOptions.TAME_BURSTS).wanted(preset && !draft.firstVersion());
      Fluorescence.deconvolve(draft, tamed, job);
    }
  }

  private void reshape(ExactInputs inputs) {
    int factor = PrepareOptions.downsampling(values);
    if (factor > 1) {
      Filters.downsample(draft, factor, job);
    }
    if (values.get(PrepareOptions.DIFFERENCE)) {
      Filters.difference(draft, job);
    }
    inputs.subtract(draft, job);
    if (values.get(PrepareOptions.REMOVE_TRIAL_MEAN)) {
      Trials.removeMean(draft, job);
    }
  }

  private Optional<Groups> search(Crowding crowding) {
    String option = values.get(PrepareOptions.BLOCKS);
    int cells = draft.members().size();
    if (!BlockSyntax.isAuto(option)) {
      if (!option.isEmpty()
          || !recording.blocks().isEmpty()
          || !crowding.tooMany(cells, draft.timeline())) {
        return Optional.empty();
      }
      job.inform(
          Words.count(cells, "cell"),
          " are too many to model one by one from these samples, so they were searched for groups,"
              + " as by ",
          OptionName.BLOCKS.with("auto"),
          ". ",
          OptionName.BLOCKS.with("none"),
          " keeps them apart.");
    }
    Groups groups =
        GroupSearch.of(
            draft, BlockSyntax.groupCount(option), PrepareOptions.deconvolves(values), job);
    job.inform(groups.summary());
    return Optional.of(groups);
  }

  private void group(Groups groups) {
    draft.regroup(groups.blocks());
    draft.did(
        "the cells were clustered into %s by their loadings on the patterns of joint activity that exceed chance%s"
            .formatted(
                Words.count(groups.blocks().size(), "block"),
                groups.ungrouped().isEmpty()
                    ? ""
                    : ", leaving out " + groups.ungrouped().size() + " that followed none"));
  }
}
