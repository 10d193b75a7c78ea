package org.blockgc.fiji.movie;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.blockgc.MovieCheck;
import org.blockgc.data.Backdrop;
import org.blockgc.data.Position;
import org.blockgc.data.Progress;
import org.blockgc.data.Recording;

/** A movie's traces, with where its cells lie and what the checks on it found. */
public record Extraction(Recording recording, MovieCells movieCells) {
  public static Extraction of(Movie movie, List<Region> regions, Progress progress) {
    Recording traces =
        Recording.of(
            regions.stream().map(Region::name).toList(),
            TraceExtractor.extract(movie, regions, progress));
    Map<Integer, List<Region>> bySlice =
        regions.stream()
            .collect(
                Collectors.groupingBy(
                    region -> movie.sliceOf(region.roi()), TreeMap::new, Collectors.toList()));
    Map<String, Position> positions = new HashMap<>();
    List<MovieCheck> checks = new ArrayList<>();
    bySlice.forEach(
        (slice, cells) -> {
          Map<String, int[]> pixels = new LinkedHashMap<>();
          for (Region cell : cells) {
            Footprint footprint = new Footprint(cell.roi(), movie.width(), movie.height());
            pixels.put(cell.name(), footprint.pixels());
            positions.put(cell.name(), footprint.centre());
          }
          checks.add(MovieCheck.of(frames(movie, slice), pixels, progress));
        });
    Backdrop mean = brightest(checks, movie);
    return new Extraction(
        traces
            .withBlocks(RoiGroups.blocks(regions))
            .withPositions(positions)
            .withBackdrop(mean)
            .withNotices(checks.stream().flatMap(check -> check.notices().stream()).toList()),
        MovieCells.of(movie.image(), regions, mean));
  }

  private static MovieCheck.Frames frames(Movie movie, int slice) {
    return new MovieCheck.Frames(
        movie.width(),
        movie.height(),
        movie.frames(),
        frame -> (float[]) movie.plane(frame, slice).convertToFloat().getPixels());
  }

  /** Cells of several depths show together in the brightest of their means. */
  private static Backdrop brightest(List<MovieCheck> checks, Movie movie) {
    float[] pixels = new float[movie.width() * movie.height()];
    Arrays.fill(pixels, Float.NEGATIVE_INFINITY);
    for (MovieCheck check : checks) {
      for (int p = 0; p < pixels.length; p++) {
        pixels[p] =
            Math.max(pixels[p], check.mean().brightness(p % movie.width(), p / movie.width()));
      }
    }
    return Backdrop.of(movie.width(), movie.height(), pixels);
  }
}
