package org.blockgc.fiji.viewer;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.blockgc.Analysis;
import org.blockgc.Result;
import org.blockgc.data.Position;
import org.blockgc.data.Recording;
import org.blockgc.data.Table;
import org.blockgc.fiji.host.Amounts;
import org.blockgc.fiji.movie.MovieCells;
import org.blockgc.fiji.network.Stage;

/**
 * What a viewer shows: a result, just made or opened again, and whatever is known around it.
 *
 * @param blocks the channels of each block
 * @param summary the answer in words, or nothing
 * @param rate the frames a second of the traces as they were read
 */
public record ViewedResult(
    String name,
    Result result,
    Map<String, List<String>> blocks,
    String summary,
    OptionalDouble rate,
    Optional<Recording> traces,
    Optional<MovieCells> movieCells) {

  public static ViewedResult of(String name, Analysis analysis, Optional<MovieCells> movieCells) {
    Optional<Recording> traces = analysis.model().recording();
    return new ViewedResult(
        name,
        analysis,
        analysis.measurement().blocks(),
        analysis.summary(),
        rate(analysis, traces.map(Recording::rate).orElse(OptionalDouble.empty())),
        traces,
        movieCells);
  }

  /** The rate that the settings give, or else the input's own. */
  public static OptionalDouble rate(Result result, OptionalDouble own) {
    String given = result.settings().get("rate");
    return given.isEmpty() ? own : OptionalDouble.of(Amounts.parse(given));
  }

  /** The movie's ROIs; or the cells' positions; or the blocks' positions; or a ring. */
  public Stage stage(Map<String, List<String>> nodes) {
    if (movieCells.isPresent()) {
      return Stage.of(movieCells.get());
    }
    Map<String, Position> places = new HashMap<>(traces.map(Recording::positions).orElse(Map.of()));
    boolean overridden = !result.settings().get("positions").isEmpty();
    if ((places.isEmpty() || overridden) && result.hasTable("nodes")) {
      Table table = result.table("nodes");
      for (int row = 0; row < table.rows(); row++) {
        if (table.get(row, "x") != null && table.get(row, "y") != null) {
          Position at = new Position(table.number(row, "x"), table.number(row, "y"));
          nodes.getOrDefault(table.text(row, "block"), List.of()).forEach(c -> places.put(c, at));
        }
      }
    }
    return Stage.of(nodes, places, traces.flatMap(Recording::backdrop));
  }
}
