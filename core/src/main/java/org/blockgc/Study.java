package org.blockgc;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.blockgc.data.Figure;
import org.blockgc.data.Notice;
import org.blockgc.data.Table;
import org.blockgc.internal.run.Job;
import org.blockgc.internal.store.Output;
import org.blockgc.internal.study.Group;
import org.blockgc.internal.study.Member;
import org.blockgc.internal.study.Pool;
import org.blockgc.internal.study.Roster;
import org.blockgc.internal.study.StudyFigures;
import org.blockgc.internal.study.StudyReport;
import org.blockgc.internal.study.StudyWords;

/**
 * The links of many recordings. Its tables are {@code group}, with a row for each link, {@code
 * recordings}, with a row for each recording, and the {@code edges} of them all.
 */
public final class Study extends Result {
  private final Group group;
  private final Table recordings;
  private final List<Member> members;
  private final Settings settings;
  private final List<Notice> notices;

  Study(Pool pool, Settings settings, Job job) {
    this.group = Group.of(pool.edges(), settings.values(), job);
    this.members = pool.members();
    this.recordings = Roster.of(group, members);
    this.settings = settings;
    this.notices = job.notices();
  }

  /** The answer in a few lines of plain text. */
  public String summary() {
    return StudyWords.summary(group);
  }

  /** The text of {@code report.html}, which needs no other file. */
  public String report() {
    return StudyReport.html(group, recordings, notices, figures());
  }

  /** Writes {@code report.html} alone, under any name. */
  public void saveReport(Path file) {
    Output.write(file, Output.text(this::report));
  }

  /** The recordings of a batch that could not be analysed, each with the reason. */
  public Map<String, String> failures() {
    return members.stream()
        .filter(member -> !member.error().isEmpty())
        .collect(Collectors.toMap(Member::name, Member::error, (a, b) -> a, TreeMap::new));
  }

  @Override
  public List<Table> tables() {
    return List.of(group.table(), recordings, group.edges());
  }

  @Override
  public List<Figure> figures() {
    return StudyFigures.of(group);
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
    files.put(
        "report.html", Output.text(() -> StudyReport.html(group, recordings, notices, figures)));
    return files;
  }
}
