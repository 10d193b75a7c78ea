package org.blockgc;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.blockgc.data.BlockGcException;
import org.blockgc.data.Figure;
import org.blockgc.data.Notice;
import org.blockgc.data.Table;
import org.blockgc.internal.option.Words;
import org.blockgc.internal.run.Job;
import org.blockgc.internal.store.Csv;
import org.blockgc.internal.store.Output;

/** What a step gives: tables, figures and notices. */
public abstract sealed class Result permits Model, Measurement, Analysis, Simulation, Study {
  Result() {}

  /** The tables, under the names of their files. */
  public abstract List<Table> tables();

  /** The figures, the most telling first. */
  public abstract List<Figure> figures();

  /** What the user should know, from this step and those before it. */
  public abstract List<Notice> notices();

  /** The options of this step and those before it. */
  public abstract Settings settings();

  /** The table of this name, such as {@code edges}. */
  public final Table table(String name) {
    List<Table> tables = tables();
    return tables.stream()
        .filter(table -> table.name().equals(name))
        .findFirst()
        .orElseThrow(
            () ->
                new BlockGcException(
                    "There is no table '"
                        + name
                        + "' here. There are "
                        + Words.list(tables.stream().map(Table::name).toList())
                        + "."));
  }

  /**
   * Writes the files into a folder. {@link BlockGC#save} does the same with progress and
   * cancellation.
   */
  public final void save(Path folder) {
    new BlockGC().save(this, folder);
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
