package org.blockgc;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.blockgc.data.BlockGcException;
import org.blockgc.data.Column;
import org.blockgc.data.Figure;
import org.blockgc.data.Notice;
import org.blockgc.data.Table;
import org.blockgc.internal.cite.MethodsText;
import org.blockgc.internal.read.Readers;
import org.blockgc.internal.run.Job;
import org.blockgc.internal.run.Memo;
import org.blockgc.internal.schema.Schema;
import org.blockgc.internal.store.Output;
import org.blockgc.internal.table.Conformed;

/**
 * A folder of results, opened again for viewing. Its tables have the columns and types of a live
 * result's, whichever release wrote them, and each is read when it is first asked for.
 */
public final class SavedResult extends Result implements Links {
  private final Path folder;
  private final Map<String, Table> opened = new ConcurrentHashMap<>();
  private final Supplier<Optional<Model>> model =
      Memo.once(() -> file("model.json").map(Model::open));

  private SavedResult(Path folder) {
    this.folder = folder;
  }

  /** Opens what an analysis or a study saved: its folder, or any file in that. */
  public static SavedResult open(Path results) {
    Path folder =
        Files.isRegularFile(results) ? results.toAbsolutePath().resolveSibling("") : results;
    if (!Files.isRegularFile(folder.resolve("edges.csv"))) {
      throw new BlockGcException(
          folder + " has no edges.csv. Choose a folder that an analysis or a batch saved.");
    }
    return new SavedResult(folder);
  }

  /** Each block's channels, by their names in the recording. A study has none. */
  public Map<String, List<String>> blocks() {
    return model.get().map(saved -> saved.stored().origin().blocks()).orElse(Map.of());
  }

  /** The file {@code report.html}, if it is there. */
  public Optional<Path> report() {
    return file("report.html");
  }

  @Override
  public List<Table> tables() {
    return tableNames().stream().map(this::table).toList();
  }

  @Override
  List<String> tableNames() {
    return Schema.names().stream().filter(name -> file(name + ".csv").isPresent()).toList();
  }

  @Override
  Optional<Table> find(String name) {
    return tableNames().contains(name)
        ? Optional.of(opened.computeIfAbsent(name, this::read))
        : Optional.empty();
  }

  private Table read(String name) {
    Path file = folder.resolve(name + ".csv");
    Table given = Readers.table(file);
    List<Column> columns = new ArrayList<>();
    if (given.indexOf("recording") == 0 && !name.equals("recordings")) {
      columns.add(Column.text("recording"));
    }
    columns.addAll(Schema.columns(name, given.indexOf("time") >= 0, given.indexOf("epoch") >= 0));
    return Conformed.of(name, given, columns, file.toString());
  }

  /** The networks first. Their captions are in the report alone. */
  @Override
  public List<Figure> figures() {
    Path figures = folder.resolve("figures");
    return Stream.ofNullable(figures.toFile().list((in, name) -> name.endsWith(".png")))
        .flatMap(Stream::of)
        .map(file -> file.substring(0, file.length() - ".png".length()))
        .sorted(
            Comparator.comparing((String name) -> !name.contains("network"))
                .thenComparing(Comparator.naturalOrder()))
        .<Figure>map(name -> new SavedFigure(figures, name))
        .toList();
  }

  /** Those of the reading, the preparation and the fit, which the model keeps. */
  @Override
  public List<Notice> notices() {
    return model.get().map(Model::notices).orElse(List.of());
  }

  @Override
  public Settings settings() {
    return file("settings.json").map(Settings::open).orElse(Settings.defaults());
  }

  private Optional<Path> file(String name) {
    return Optional.of(folder.resolve(name)).filter(Files::isRegularFile);
  }

  @Override
  Map<String, Output.Content> files(Job job) {
    Map<String, Output.Content> files = super.files(job);
    addFigures(files, figures());
    for (String name :
        List.of(
            "network.graphml", MethodsText.FILE, "model.json", "report.html", "settings.json")) {
      file(name).ifPresent(file -> files.put(name, out -> Files.copy(file, out)));
    }
    return files;
  }

  private record SavedFigure(Path folder, String name) implements Figure {
    @Override
    public String title() {
      return name;
    }

    @Override
    public String caption() {
      return "";
    }

    @Override
    public byte[] png() {
      return read(".png");
    }

    @Override
    public String svg() {
      return new String(read(".svg"), StandardCharsets.UTF_8);
    }

    private byte[] read(String extension) {
      Path file = folder.resolve(name + extension);
      try {
        return Files.readAllBytes(file);
      } catch (IOException e) {
        throw new BlockGcException("Cannot read " + file + ". Check that it is still there.", e);
      }
    }
  }
}
