package org.blockgc.fiji.task;

import ij.measure.ResultsTable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.blockgc.Analysis;
import org.blockgc.Measurement;
import org.blockgc.Model;
import org.blockgc.Result;
import org.blockgc.data.BlockGcException;
import org.blockgc.fiji.form.CommandField;
import org.blockgc.fiji.movie.MovieCells;
import org.jspecify.annotations.Nullable;
import org.scijava.Context;
import org.scijava.object.ObjectService;

/** What commands hand to one another, by name, for as long as ImageJ runs. */
public final class Session {
  /** A folder macro must not fill the memory with the recordings that it has finished. */
  public static final int KEPT = 10;

  /** Values that describe one recording, and would be silently wrong for the next. */
  private static final Set<String> OF_ONE_RECORDING =
      Set.of(
          "rate",
          "blocks",
          "epochs",
          "range",
          "exclude",
          "invert",
          "positions",
          "condition-file",
          "split-at",
          "preset",
          Fields.CHANNEL,
          Fields.SLICE,
          Fields.ROIS,
          Fields.OUT,
          Fields.FILE);

  private final Map<String, Work> works = new LinkedHashMap<>();
  private final Map<String, InputTraces> traces = new LinkedHashMap<>();
  private final Map<String, Map<String, String>> dialogs = new HashMap<>();
  private final Map<String, List<String>> dialogSubjects = new HashMap<>();
  private @Nullable ResultsTable displacedResults;

  /**
   * The latest result for one recording.
   *
   * @param movieCells the movie and ROIs that it came from, if it did
   */
  public record Work(String name, Result result, Optional<MovieCells> movieCells) {
    public Model model() {
      return measurement().map(Measurement::model).orElseGet(() -> (Model) result);
    }

    public Optional<Measurement> measurement() {
      if (result instanceof Analysis analysis) {
        return Optional.of(analysis.measurement());
      }
      return result instanceof Measurement measurement
          ? Optional.of(measurement)
          : Optional.empty();
    }

    /** The result, which must have been tested. */
    public Analysis analysis() {
      if (result instanceof Analysis analysis) {
        return analysis;
      }
      throw new BlockGcException(
          "The model '"
              + name
              + "' has not been tested. Run Block Measures and Surrogate Test, or Analyze.");
    }

    public Work with(Result later) {
      return new Work(name, later, movieCells);
    }
  }

  public static Session of(Context context) {
    ObjectService objects = context.service(ObjectService.class);
    synchronized (Session.class) {
      if (objects.getObjects(Session.class).isEmpty()) {
        objects.addObject(new Session());
      }
      return objects.getObjects(Session.class).get(0);
    }
  }

  public synchronized void keep(Work work) {
    keepLatest(works, work.name(), work);
  }

  public synchronized void keep(String title, InputTraces extracted) {
    keepLatest(traces, title, extracted);
  }

  /** The latest first. */
  public synchronized List<Work> works() {
    List<Work> all = new ArrayList<>(works.values());
    Collections.reverse(all);
    return all;
  }

  public synchronized Optional<InputTraces> traces(String title) {
    return Optional.ofNullable(traces.get(title));
  }

  public synchronized String latestTraces() {
    return traces.keySet().stream().reduce("", (earlier, later) -> later);
  }

  /** The user's own Results table, which one of ours has pushed aside. */
  synchronized Optional<ResultsTable> displacedResults() {
    return Optional.ofNullable(displacedResults);
  }

  public synchronized void displace(ResultsTable results) {
    displacedResults = results;
  }

  /** What a dialog opens with: its last values, but on the window that is active now. */
  synchronized Map<String, String> lastValues(String command, List<CommandField> fields) {
    Map<String, String> values = new HashMap<>(dialogs.getOrDefault(command, Map.of()));
    if (!subject(fields).equals(dialogSubjects.get(command))) {
      values.keySet().removeAll(OF_ONE_RECORDING);
      values.keySet().removeAll(Set.of(Fields.INPUT, Fields.MODEL));
    }
    return values;
  }

  synchronized void rememberValues(
      String command, List<CommandField> fields, Map<String, String> values) {
    dialogs.put(command, values);
    dialogSubjects.put(command, subject(fields));
  }

  private static List<String> subject(List<CommandField> fields) {
    return fields.stream().map(CommandField::current).toList();
  }

  private static <T> void keepLatest(Map<String, T> byName, String name, T value) {
    byName.remove(name);
    byName.put(name, value);
    if (byName.size() > KEPT) {
      byName.remove(byName.keySet().iterator().next());
    }
  }
}
