package org.blockgc.internal.study;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.blockgc.data.BlockGcException;
import org.blockgc.data.Message;
import org.blockgc.data.Notice;
import org.blockgc.data.Progress;
import org.blockgc.data.Recording;
import org.blockgc.internal.compare.LabelTable;
import org.blockgc.internal.option.Values;
import org.blockgc.internal.option.Words;
import org.blockgc.internal.run.Job;
import org.blockgc.internal.run.TestProgress;
import org.blockgc.internal.store.Output;

/**
 * Analyses recordings in turn, each into a folder of its own. The pool is always read back from the
 * folders, so a run that was resumed ends as one that was not.
 */
public final class Batch {
  /** The steps for one recording. */
  public interface Analyzer {
    Recording read(Path input, Progress progress);

    /** Analyses and saves, and gives the files' paths within the folder. */
    Collection<String> analyze(Recording recording, Path folder, Progress progress);
  }

  private final Analyzer analyzer;
  private final Path folder;
  private final List<Path> sideFiles;
  private final String settings;
  private final Progress progress;

  /**
   * Prepares a batch.
   *
   * @param values the options that results depend on
   * @param progress hears how each recording fares; the study keeps only what a job is told
   */
  public Batch(Analyzer analyzer, Path folder, Values values, Progress progress) {
    this.analyzer = analyzer;
    this.folder = folder;
    this.sideFiles =
        new TreeMap<>(values.given()).values().stream().flatMap(Batch::fileNamedBy).toList();
    this.settings = Receipt.ofSettings(values.given(), sideFiles);
    this.progress = progress;
  }

  /** Some options, such as blocks, are either text or a file's name. */
  private static Stream<Path> fileNamedBy(String value) {
    return Stream.of(new File(value)).filter(File::isFile).map(File::toPath);
  }

  /** The design is checked before any time goes into the recordings. */
  public Pool run(List<Path> inputs, Optional<Path> design, Job job) {
    List<Path> others = Stream.concat(sideFiles.stream(), design.stream()).toList();
    SortedMap<String, Path> named =
        RecordingNames.of(BatchInputs.of(inputs, others, folder, job), job);
    design.ifPresent(file -> StudyDesign.of(LabelTable.read(file), named.keySet(), List.of()));
    SortedMap<String, Path> results = new TreeMap<>();
    List<Map.Entry<String, Path>> waiting = new ArrayList<>();
    for (Map.Entry<String, Path> input : named.entrySet()) {
      job.report(
          "Checking earlier results", (results.size() + waiting.size()) / (double) named.size());
      if (finished(input.getKey(), input.getValue())) {
        results.put(input.getKey(), folder.resolve(input.getKey()));
      } else {
        waiting.add(input);
      }
    }
    withdrawOthers(named.keySet(), results.keySet());
    if (!results.isEmpty()) {
      job.announce("Skipping " + Words.count(results.size(), "finished recording") + ".");
    }
    List<RosterEntry> failed = new ArrayList<>();
    for (int i = 0; i < waiting.size(); i++) {
      String name = waiting.get(i).getKey();
      RecordingProgress part = new RecordingProgress(name, i, waiting.size());
      Message error = attempt(() -> analyze(name, waiting.get(part.index).getValue(), part));
      job.check();
      if (error.isEmpty()) {
        results.put(name, folder.resolve(name));
        job.announce("Finished " + name + " (" + (i + 1) + " of " + waiting.size() + ").");
      } else {
        failed.add(new RosterEntry(name, List.of(), error));
        job.warn(name, " failed and is left out. ", error);
      }
    }
    job.report(RecordingProgress.STEP, 1);
    if (results.isEmpty()) {
      throw new BlockGcException(
          Message.of(
              "No recording could be analysed, so there is no summary. The first failure: ",
              failed.get(0).error()));
    }
    Output.removeDrafts(folder);
    return Pool.read(results, failed, List.of(), job);
  }

  /** From here on, earlier results count only if they are among the finished. */
  private void withdrawOthers(Set<String> named, Set<String> finished) {
    for (Path own : Files.isDirectory(folder) ? BatchInputs.entries(folder) : List.<Path>of()) {
      String name = String.valueOf(own.getFileName());
      if (finished.contains(name)) {
        Withdrawal.lift(own);
      } else if (Pool.finished(own) && (named.contains(name) || new Receipt(own).exists())) {
        Withdrawal.mark(own);
      }
    }
  }

  private boolean finished(String name, Path input) {
    Receipt receipt = new Receipt(folder.resolve(name));
    if (!receipt.exists()) {
      return false;
    }
    Progress silent =
        new Progress() {
          @Override
          public boolean cancelled() {
            return progress.cancelled();
          }
        };
    try {
      return receipt.covers(analyzer.read(input, silent), settings);
    } catch (CancellationException e) {
      throw e;
    } catch (RuntimeException | OutOfMemoryError e) {
      return false; // The analysis will meet the same fault, and report it.
    }
  }

  private void analyze(String name, Path input, RecordingProgress part) {
    Path own = folder.resolve(name);
    Recording recording = analyzer.read(input, part);
    Output.removeDrafts(own);
    Collection<String> files = analyzer.analyze(recording, own, part);
    new Receipt(own).write(recording, settings, files);
  }

  /** Gives what went wrong, if anything. Nothing but cancelling stops the other recordings. */
  private static Message attempt(Runnable work) {
    try {
      work.run();
      return Message.EMPTY;
    } catch (CancellationException e) {
      throw e;
    } catch (BlockGcException e) {
      return e.message();
    } catch (OutOfMemoryError e) {
      return Message.of(
          "Out of memory. Give Java more, or use fewer channels, pairs or frequencies.");
    } catch (RuntimeException e) {
      return Message.of("BlockGC met a fault of its own (", e, "). Please report it.");
    }
  }

  /** One recording's progress as part of the whole, and its warnings under its name. */
  private final class RecordingProgress implements TestProgress {
    static final String STEP = "Analyzing recordings";

    /** A long analysis is nearly all testing. */
    private static final double TEST_SHARE = 0.9;

    private final String name;
    private final int index;
    private final int count;
    private double done;

    RecordingProgress(String name, int index, int count) {
      this.name = name;
      this.index = index;
      this.count = count;
    }

    @Override
    public synchronized void report(String step, double fraction) {
      progress.report(STEP, (index + done) / count);
    }

    @Override
    public synchronized void tested(double fraction) {
      done = Math.max(done, TEST_SHARE * fraction);
    }

    @Override
    public void notice(Notice notice) {
      if (notice.warning()) {
        progress.notice(
            new Notice(true, Message.of(name, ": ", notice.message()), notice.gravity()));
      }
    }

    @Override
    public boolean cancelled() {
      return progress.cancelled();
    }
  }
}
