package org.blockgc.fiji.output;

import ij.ImagePlus;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.blockgc.Analysis;
import org.blockgc.BlockGC;
import org.blockgc.Model;
import org.blockgc.SavedResult;
import org.blockgc.data.BlockGcException;
import org.blockgc.data.Recording;
import org.blockgc.fiji.host.Log;
import org.blockgc.fiji.movie.MovieCells;
import org.blockgc.fiji.task.Fields;
import org.blockgc.fiji.task.Request;
import org.blockgc.fiji.viewer.ViewedResult;

/** Saves what the command line's results folder holds, and opens it again for the viewer. */
public final class ResultsFolder {
  private ResultsFolder() {}

  /** Refuses a place that cannot be written, before any time goes into the results. */
  public static void check(Request request) {
    Path out = request.path(Fields.OUT);
    Path target = out.toAbsolutePath();
    Path folder = isReportAlone(out) ? target.resolveSibling("") : target;
    List<Path> made = new ArrayList<>();
    for (Path above = folder; above != null && !Files.exists(above); above = above.getParent()) {
      made.add(above);
    }
    try {
      Files.createDirectories(folder);
      Files.delete(Files.createTempFile(folder, ".blockgc", null));
      // Windows cannot replace a file that a spreadsheet holds open.
      for (Path file :
          isReportAlone(out)
              ? List.of(target)
              : List.of(folder.resolve("edges.csv"), folder.resolve("report.html"))) {
        if (Files.exists(file)) {
          Files.newOutputStream(file, StandardOpenOption.APPEND).close();
        }
      }
    } catch (IOException e) {
      throw request.refusal(
          Fields.OUT,
          "results cannot be saved in '"
              + out
              + "': "
              + reason(e)
              + ". Choose another folder, or close the program that has its files open.");
    } finally {
      made.forEach(empty -> empty.toFile().delete());
    }
  }

  public static void save(
      BlockGC core, Analysis analysis, Optional<MovieCells> movieCells, Path out) {
    if (isReportAlone(out)) {
      analysis.saveReport(out);
      Log.write("Saved " + out + ".");
      return;
    }
    core.save(analysis, out);
    ViewerFiles.save(out, movieCells, analysis.model().recording());
    Log.write("Saved " + out.resolve("report.html") + ", with the tables and figures.");
  }

  /**
   * Opens a recording's results.
   *
   * @param movies finds an open image by its title
   */
  public static ViewedResult open(Path results, Function<String, Optional<ImagePlus>> movies) {
    SavedResult saved = SavedResult.open(results);
    Path given = results.toAbsolutePath().normalize();
    Path folder = Files.isDirectory(given) ? given : given.resolveSibling("");
    if (saved.table("edges").indexOf("recording") >= 0) {
      throw new BlockGcException(
          "'"
              + results
              + "' holds a study of many recordings. Choose the folder of one of them, or run"
              + " BlockGC Compare Groups.");
    }
    Optional<Recording> traces = ViewerFiles.traces(folder);
    Path model = folder.resolve("model.json");
    OptionalDouble own =
        traces
            .map(Recording::rate)
            .orElseGet(
                () -> Files.exists(model) ? Model.open(model).rate() : OptionalDouble.empty());
    return new ViewedResult(
        String.valueOf(folder.getFileName()),
        saved,
        saved.blocks(),
        "",
        ViewedResult.rate(saved, own),
        traces,
        ViewerFiles.movieCells(folder, movies));
  }

  private static boolean isReportAlone(Path out) {
    return out.toString().toLowerCase(Locale.ROOT).endsWith(".html");
  }

  private static String reason(IOException e) {
    if (e instanceof FileAlreadyExistsException exists) {
      return "'" + exists.getFile() + "' is a file, not a folder";
    }
    String reason = e instanceof FileSystemException system ? system.getReason() : null;
    return reason == null ? "it cannot be written" : reason.toLowerCase(Locale.ROOT);
  }
}
