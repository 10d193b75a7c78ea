package org.blockgc.fiji.task;

import ij.ImagePlus;
import ij.measure.ResultsTable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.blockgc.BlockGC;
import org.blockgc.Options;
import org.blockgc.data.BlockGcException;
import org.blockgc.data.Notice;
import org.blockgc.data.Recording;
import org.blockgc.fiji.host.Amounts;
import org.blockgc.fiji.host.ExactTable;
import org.blockgc.fiji.movie.Extraction;
import org.blockgc.fiji.movie.LabelImage;
import org.blockgc.fiji.movie.Movie;
import org.blockgc.fiji.movie.MovieCells;
import org.blockgc.fiji.movie.Region;
import org.blockgc.fiji.movie.RoiGroups;
import org.blockgc.fiji.movie.RoiSource;
import org.blockgc.options.Option;
import org.blockgc.options.Step;

/**
 * A recording and what a table of it cannot hold.
 *
 * @param blocks the text of the blocks option that it was extracted with
 */
public record InputTraces(Recording recording, String blocks, Optional<MovieCells> movieCells) {
  private static final String RATE = "rate";
  private static final Pattern MEAN = Pattern.compile("Mean(\\d+|\\(.*\\))");

  /** From the request's input: an open table, a file, or, if allowed, a movie. */
  public static InputTraces read(Request request, boolean movies) {
    Object input = request.value(Fields.INPUT);
    Optional<ImagePlus> image =
        input.equals("") ? request.desktop().activeMovie() : request.desktop().image(input);
    if (movies && image.isPresent()) {
      return extract(request, image.get());
    }
    if (movies && input.equals("")) {
      throw new BlockGcException(
          "No movie is active. Open one, or choose a table or a file of traces as the input. To see"
              + " how it works, try Plugins › BlockGC › BlockGC Open Example.");
    }
    InputTraces traces = ofTableOrFile(request, request.core());
    if (traces.recording().rate().isEmpty()) {
      askForRate(request, "These traces do not say how fast they were recorded.");
    }
    return traces;
  }

  /** Equal for two requests that would read the same traces. */
  public static List<Object> source(Request request) {
    List<Object> source = new ArrayList<>();
    Stream.concat(
            Stream.of(
                Fields.INPUT,
                Fields.MODEL,
                Fields.ROIS,
                Fields.CHANNEL,
                Fields.SLICE,
                Fields.SETTINGS,
                RATE),
            Options.of(Step.READ).stream().map(Option::name))
        .filter(request::has)
        .forEach(name -> source.add(request.value(name)));
    request
        .desktop()
        .image(request.value(Fields.INPUT))
        .ifPresent(m -> source.add(RoiSource.fingerprint(m)));
    return source;
  }

  /** Whether an input is a table that was measured on a movie, by us or by Multi Measure. */
  public static boolean fromMovie(Desktop desktop, String input) {
    return desktop
        .session()
        .traces(input)
        .map(traces -> traces.movieCells().isPresent())
        .or(
            () ->
                desktop
                    .table(input)
                    .map(
                        table ->
                            Arrays.stream(table.getHeadings()).anyMatch(MEAN.asMatchPredicate())))
        .orElse(false);
  }

  public static InputTraces extract(Request request, ImagePlus image) {
    Movie movie =
        new Movie(
            image,
            position(request, Fields.CHANNEL, Movie.channels(image), image.getC()),
            position(request, Fields.SLICE, Movie.slices(image), image.getZ()));
    Object source = request.value(Fields.ROIS);
    List<Region> regions =
        source instanceof ImagePlus labels
            ? Region.of(LabelImage.rois(labels, image))
            : RoiSource.read(source.toString(), image);
    OptionalDouble own = Movie.rate(image);
    if (own.isEmpty()) {
      askForRate(request, "This movie has no frame interval (Image › Properties).");
    }
    String given = request.settings().get(RATE);
    OptionalDouble rate = given.isEmpty() ? own : OptionalDouble.of(Amounts.parse(given));
    String place =
        source instanceof ImagePlus labels
            ? labels.getTitle()
            : RoiSource.resolve(source.toString(), image);
    List<Notice> notices = new ArrayList<>(List.of(describe(movie, regions, place, rate)));
    if (given.isEmpty() && own.orElse(0) == 1) {
      notices.add(
          new Notice(
              true,
              "The frame interval is exactly 1 s, which is also what ImageJ2 puts in when a file"
                  + " has none. Give the rate, as 1 if that is right."));
    }
    notices.forEach(request.progress()::notice);
    Extraction extraction = Extraction.of(movie, regions, request.progress());
    notices.addAll(extraction.recording().notices());
    Recording recording =
        extraction.recording().withName(withoutExtension(image.getTitle())).withNotices(notices);
    return new InputTraces(
        rate.isPresent() ? recording.withRate(rate.getAsDouble()) : recording,
        request.settings().get("blocks"),
        Optional.of(extraction.movieCells()));
  }

  /**
   * The table is read as it is now, so that rows and columns that the user has deleted stay out.
   */
  public static InputTraces ofTableOrFile(Request request, BlockGC reader) {
    Object input = request.value(Fields.INPUT);
    if (input.equals("")) {
      input = request.session().latestTraces();
    }
    if (input.equals("")) {
      throw new BlockGcException(
          "There are no traces. Run Extract Traces first, or choose a table or a file as the"
              + " input.");
    }
    Optional<ResultsTable> table = request.desktop().table(input);
    if (table.isEmpty()) {
      return new InputTraces(reader.read(file(request)), "", Optional.empty());
    }
    String title = input instanceof String text ? text : "table";
    Recording read =
        reader.read(ExactTable.toCore(title, table.get())).withName(withoutExtension(title));
    return request
        .session()
        .traces(title)
        .map(extracted -> extracted.editedTo(read))
        .orElse(new InputTraces(read, "", Optional.empty()));
  }

  /** The request's settings, with these traces' blocks unless it names others. */
  public BlockGC core(Request request) {
    return request.settings().get("blocks").isEmpty()
        ? request.core().with("blocks", blocks)
        : request.core();
  }

  public static String withoutExtension(String title) {
    return title.replaceFirst("(?<=.)(\\.ome)?\\.\\p{Alpha}\\p{Alnum}{1,3}$", "");
  }

  private InputTraces editedTo(Recording read) {
    Map<String, List<String>> remaining = new LinkedHashMap<>();
    recording
        .blocks()
        .forEach(
            (block, members) ->
                remaining.put(block, members.stream().filter(read.channels()::contains).toList()));
    remaining.values().removeIf(List::isEmpty);
    Recording edited =
        read.withName(recording.name())
            .withBlocks(remaining)
            .withPositions(recording.positions())
            .withNotices(
                Stream.concat(
                        recording.notices().stream().filter(Notice::warning),
                        read.notices().stream())
                    .toList());
    edited = recording.backdrop().map(edited::withBackdrop).orElse(edited);
    if (recording.rate().isPresent()) {
      // The time column gives the same rate, but for rounding.
      double exact = recording.rate().getAsDouble();
      edited =
          Math.abs(read.rate().orElse(exact) / exact - 1) < 1e-4 ? edited.withRate(exact) : edited;
    }
    return new InputTraces(edited, blocks, movieCells);
  }

  private static Path file(Request request) {
    Path file = request.path(Fields.INPUT);
    if (!Files.exists(file)) {
      List<String> open = request.desktop().traceTitles();
      throw request.refusal(
          Fields.INPUT,
          "there is no open window and no file '"
              + file
              + "'. "
              + (open.isEmpty()
                  ? "Check the spelling."
                  : "The open tables are " + String.join(", ", open) + "."));
    }
    if (file.toString().toLowerCase(Locale.ROOT).matches(".*\\.tiff?")) {
      throw new BlockGcException(
          "'"
              + file
              + "' is an image. Open it first, and run Analyze or Extract Traces on its window.");
    }
    return file;
  }

  private static void askForRate(Request request, String cause) {
    if (request.settings().get(RATE).isEmpty()) {
      request.ask(
          RATE,
          cause
              + " How many frames a second? Left empty, frequencies will be in cycles per frame.");
    }
  }

  /** What is on show is recorded, since it will not be when the macro is replayed. */
  private static int position(Request request, String name, int count, int shown) {
    if (count > 1 && request.integer(name).isEmpty()) {
      request.set(name, shown);
    }
    return request.integer(name).orElse(1);
  }

  private static Notice describe(
      Movie movie, List<Region> regions, String source, OptionalDouble rate) {
    Set<String> blocks = RoiGroups.blocks(regions).keySet();
    return new Notice(
        false,
        "Input: "
            + Amounts.count(regions.size(), "ROI")
            + " from "
            + RoiSource.describe(source)
            + (regions.stream().anyMatch(Region::isPoint)
                ? ", with a small disc for each point"
                : "")
            + "; "
            + movie.describe()
            + (rate.isPresent()
                ? "; " + Amounts.rounded(rate.getAsDouble(), 5) + " Hz. "
                : "; rate unknown. ")
            + (blocks.isEmpty()
                ? "The ROIs have no groups."
                : "The ROIs' groups are " + String.join(", ", blocks) + "."));
  }
}
