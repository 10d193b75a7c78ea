package org.blockgc;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.blockgc.data.Figure;
import org.blockgc.data.Notice;
import org.blockgc.data.Table;
import org.blockgc.internal.compare.LabelTable;
import org.blockgc.internal.run.Job;
import org.blockgc.internal.run.Memo;
import org.blockgc.internal.store.Output;
import org.blockgc.internal.study.FilteredRows;
import org.blockgc.internal.study.Group;
import org.blockgc.internal.study.Pool;
import org.blockgc.internal.study.Roster;
import org.blockgc.internal.study.RosterEntry;
import org.blockgc.internal.study.StudyComparison;
import org.blockgc.internal.study.StudyReport;
import org.blockgc.internal.table.ComparisonTables;

/**
 * The links of many recordings. Its tables are {@code group}, with a row for each link, {@code
 * recordings}, with a row for each recording, and the {@code edges} and {@code zero-lag} of them
 * all. With a design or with epochs, {@code comparison} says what differs, and {@code
 * animal-values} has each animal's values.
 */
public final class Study extends Result implements Links {
  private final Group group;
  private final Table recordings;
  private final Optional<StudyComparison> comparison;
  private final Pool pool;
  private final Settings settings;
  private final List<Notice> notices;
  private final Supplier<StudyReport> told;

  Study(Pool pool, Optional<LabelTable> design, Settings settings, Job job) {
    this.group = Group.of(pool.edges(), settings.values(), job);
    if (pool.members().isEmpty()) { // Whole folders of results cannot have been filtered.
      FilteredRows.check(group, job);
    }
    this.comparison = StudyComparison.of(pool, group, design, settings.values(), job);
    this.pool = pool;
    this.recordings = Roster.of(group, pool.members());
    this.settings = settings;
    this.notices = job.notices();
    told = Memo.once(() -> new StudyReport(group, comparison, pool.methods()));
  }

  /** The answer in a few lines of plain text. */
  public String summary() {
    return told.get().summary();
  }

  /** The text of {@code report.html}, which needs no other file. */
  public String report() {
    return told.get().html(recordings, notices, figures());
  }

  /** Writes {@code report.html} alone, under any name. */
  public void saveReport(Path file) {
    Output.write(file, Output.text(this::report));
  }

  /**
   * The recordings of a batch that could not be analysed, each with the reason. The column {@code
   * error} of the table {@code recordings} has it as a {@link Table#message}.
   */
  public Map<String, String> failures() {
    return pool.members().stream()
        .filter(member -> !member.error().isEmpty())
        .collect(
            Collectors.toMap(
                RosterEntry::name, member -> member.error().text(), (a, b) -> a, TreeMap::new));
  }

  @Override
  public List<Table> tables() {
    List<Table> tables = new ArrayList<>(List.of(group.table(), recordings, group.edges()));
    pool.zeroLag().ifPresent(tables::add);
    comparison.ifPresent(
        found -> {
          tables.add(ComparisonTables.changes(found.comparison(), group.windowed()));
          tables.add(ComparisonTables.animalValues(found.animals(), group.windowed()));
        });
    return List.copyOf(tables);
  }

  @Override
  public List<Figure> figures() {
    return told.get().figures();
  }

  @Override
  public List<Notice> notices() {
    return notices;
  }

  @Override
  public Settings settings() {
    return settings;
  }

  @Override
  Map<String, Output.Content> files(Job job) {
    Map<String, Output.Content> files = super.files(job);
    List<Figure> figures = figures();
    addFigures(files, figures);
    files.put("report.html", Output.text(() -> told.get().html(recordings, notices, figures)));
    return files;
  }
}
