package org.blockgc;

import java.io.File;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.blockgc.data.BlockGcException;
import org.blockgc.data.Figure;
import org.blockgc.data.Notice;
import org.blockgc.data.Table;
import org.blockgc.internal.run.Job;
import org.blockgc.internal.store.Csv;
import org.blockgc.internal.store.Output;
import org.blockgc.internal.study.Leftovers;

/** What a step gives: tables, figures and notices. */
public abstract sealed class Result
    permits Model, Measurement, Analysis, Simulation, Study, SavedResult, Grouping {
  Result() {}

  /** The tables, under the names of their files. */
  public abstract List<Table> tables();

  /** The figures, the most telling first. */
  public abstract List<Figure> figures();

  /** What the user should know, from this step and those before it. */
  public abstract List<Notice> notices();

  /** The options of this step and those before it. */
  public abstract Settings settings();

  /**
   * What a terminal or a log should show of the warnings: the three gravest, and then a notice that
   * counts the rest.
   */
  public final List<Notice> warnings() {
    return Notice.gravest(notices());
  }

  /** Whether there is a table of this name. Some come only with the options that ask for them. */
  public final boolean hasTable(String name) {
    return tableNames().contains(name);
  }

  List<String> tableNames() {
    return tables().stream().map(Table::name).toList();
  }

  Optional<Table> find(String name) {
    return tables().stream().filter(table -> table.name().equals(name)).findFirst();
  }

  /** The table of this name, such as {@code edges}. */
  public final Table table(String name) {
    return find(name)
        .orElseThrow(
            () ->
                new BlockGcException(
                    "There is no table '"
                        + name
                        + "' here. There are "
                        + String.join(", ", tableNames())
                        + "."));
  }

  /**
   * Writes the files into a folder. {@link BlockGC#save} does the same with progress and
   * cancellation.
   */
  public final void save(Path folder) {
    new BlockGC().save(this, folder);
  }

  /** As {@link #save(Path)}, for scripts that are handed a file. */
  public final void save(File folder) {
    save(folder.toPath());
  }

  /** Saves, and gives the files' paths within the folder. */
  Set<String> write(Path folder, Job job) {
    Map<String, Output.Content> files = files(job);
    List<Path> leftovers =
        this instanceof Analysis || this instanceof Study
            ? Leftovers.in(folder, files.keySet(), settings().values())
            : List.of();
    Output.writeAll(folder, files, job);
    leftovers.forEach(file -> file.toFile().delete());
    return files.keySet();
  }

  /** The files by relative path. */
  Map<String, Output.Content> files(Job job) {
    Map<String, Output.Content> files = new LinkedHashMap<>();
    tables().forEach(table -> files.put(table.name() + ".csv", out -> Csv.write(table, out, job)));
    return files;
  }

  static void addFigures(Map<String, Output.Content> files, List<Figure> figures) {
    for (Figure figure : figures) {
      files.put("figures/" + figure.name() + ".png", out -> out.write(figure.png()));
      files.put("figures/" + figure.name() + ".svg", Output.text(figure::svg));
    }
  }
}
