package org.blockgc.fiji;

import ij.ImagePlus;
import ij.measure.ResultsTable;
import java.lang.ref.WeakReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.blockgc.BlockGC;
import org.blockgc.data.BlockGcException;
import org.blockgc.data.Notice;
import org.blockgc.data.Recording;
import org.blockgc.data.Table;
import org.jspecify.annotations.Nullable;

/**
 * A recording and what a table of it cannot hold.
 *
 * @param blocks the text of the blocks option that it was extracted with
 */
record Traces(Recording recording, String blocks, Optional<Scene> scene) {
  private static final String RATE = "rate";

  /** From the request's input: an open table, a file, or, if allowed, a movie. */
  static Traces read(Request request, boolean movies) {
    Object input = request.value(Fields.INPUT);
    Optional<ImagePlus> image =
        input.equals("") ? request.desktop().activeMovie() : request.desktop().image(input);
    if (movies && image.isPresent()) {
      return extract(request, image.get());
    }
    if (movies && input.equals("")) {
      throw new BlockGcException(
          "No movie is active. Open one, or choose a table or a file of traces as the input. To see"
              + " how it works, try Plugins › BlockGC › Open Example.");
    }
    Traces traces = ofTableOrFile(request, request.core());
    if (traces.recording().rate().isEmpty()) {
      askForRate(request, "These traces do not say how fast they were recorded.");
    }
    return traces;
  }

  static Traces extract(Request request, ImagePlus image) {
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
    Recording recording =
        Recording.of(
                regions.stream().map(Region::name).toList(),
                TraceExtractor.extract(movie, regions, request.status()))
            .withName(withoutExtension(image.getTitle()))
            .withBlocks(RoiGroups.blocks(regions));
    String rate = request.settings().get(RATE);
    if (!rate.isEmpty() || own.isPresent()) {
      recording =
          recording.withRate(
              rate.isEmpty() ? own.getAsDouble() : Double.parseDouble(rate.replace(',', '.')));
    }
    if (rate.isEmpty() && own.orElse(0) == 1) {
      Notice doubt =
          new Notice(
              true,
              "The frame interval is exactly 1 s, which is also what ImageJ2 puts in when a file"
                  + " has none. Give the rate, as 1 if that is right.");
      request.status().notice(doubt);
      recording = recording.withNotices(List.of(doubt));
    }
    Log.write(
        describe(
            recording,
            source instanceof ImagePlus labels
                ? labels.getTitle()
                : RoiSource.resolve(source.toString(), image)));
    return new Traces(
        recording,
        request.settings().get("blocks"),
        Optional.of(new Scene(new WeakReference<>(image), regions)));
  }

  /**
   * The table is read as it is now, so that rows and columns that the user has deleted stay out.
   */
  static Traces ofTableOrFile(Request request, BlockGC reader) {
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
      return new Traces(reader.read(file(request)), "", Optional.empty());
    }
    String title = input instanceof String text ? text : "table";
    Recording read =
        reader.read(ExactTable.toCore(title, table.get())).withName(withoutExtension(title));
    return request
        .session()
        .traces(title)
        .map(extracted -> extracted.editedTo(read))
        .orElse(new Traces(read, "", Optional.empty()));
  }

  /** The request's settings, with these traces' blocks unless it names others. */
  BlockGC core(Request request) {
    return request.settings().get("blocks").isEmpty()
        ? request.core().with("blocks", blocks)
        : request.core();
  }

  /** Shows the table and keeps the rest for the next command. */
  void present(Request request, List<Table> more) {
    request.session().keep(Display.title(recording.name(), "traces"), this);
    List<@Nullable Object[]> members = new ArrayList<>();
    recording
        .blocks()
        .forEach(
            (block, channels) ->
                channels.forEach(channel -> members.add(new Object[] {channel, block})));
    List<Table> tables =
        new ArrayList<>(
            List.of(
                recording.table(), Table.of("blocks", request.core().columns("blocks"), members)));
    tables.addAll(more);
    Display display = new Display(request, recording.name());
    display.tables(tables, "traces");
    display.plots(
        () -> Plots.traces(Display.title(recording.name(), "trace plot"), recording), List::of, 0);
    display.finish();
  }

  static String withoutExtension(String title) {
    return title.replaceFirst("(?<=.)(\\.ome)?\\.\\p{Alpha}\\p{Alnum}{1,3}$", "");
  }

  private Traces editedTo(Recording read) {
    Map<String, List<String>> remaining = new LinkedHashMap<>();
    recording
        .blocks()
        .forEach(
            (block, members) ->
                remaining.put(block, members.stream().filter(read.channels()::contains).toList()));
    remaining.values().removeIf(List::isEmpty);
    Recording edited = read.withName(recording.name()).withBlocks(remaining);
    if (recording.rate().isPresent()) {
      // The time column gives the same rate, but for rounding.
      double exact = recording.rate().getAsDouble();
      edited =
          Math.abs(read.rate().orElse(exact) / exact - 1) < 1e-4 ? edited.withRate(exact) : edited;
    }
    return new Traces(edited, blocks, scene);
  }

  private static Path file(Request request) {
    Path file = request.path(Fields.INPUT);
    if (!Files.exists(file)) {
      List<String> open = request.desktop().traceTitles();
      throw new BlockGcException(
          "input: there is no open window and no file '"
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

  private static String describe(Recording recording, String source) {
    String rate =
        recording.rate().isPresent()
            ? "at "
                + ResultsTable.d2s(recording.rate().getAsDouble(), 4).replaceFirst("\\.?0+$", "")
                + " Hz"
            : "at an unknown rate";
    String groups =
        recording.blocks().isEmpty()
            ? "The ROIs have no groups."
            : "Their groups are the blocks " + String.join(", ", recording.blocks().keySet()) + ".";
    return "Read "
        + recording.channels().size()
        + " ROIs ("
        + source
        + ") in "
        + recording.samples()
        + " frames of "
        + recording.name()
        + ", "
        + rate
        + ". "
        + groups;
  }
}
