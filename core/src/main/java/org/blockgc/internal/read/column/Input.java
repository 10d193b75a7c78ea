package org.blockgc.internal.read.column;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.blockgc.data.Backdrop;
import org.blockgc.data.BlockGcException;
import org.blockgc.data.Message;
import org.blockgc.data.Notice;
import org.blockgc.data.Position;
import org.blockgc.data.Recording;
import org.blockgc.internal.option.Words;
import org.blockgc.internal.run.Job;

/** One input while it is read: the user's choices, the progress, and what to say about it. */
public final class Input {
  private static final int LONGEST_QUOTE = 80;
  private static final double MEGABYTE = 1 << 20;

  private final String label;
  private final Choices choices;
  private final Job job;
  private final Set<Notice> notices = new LinkedHashSet<>();
  private final List<Path> files = new ArrayList<>();
  private final Map<String, Position> positions = new HashMap<>();
  private final DatasetChoice dataset;
  private Optional<Backdrop> backdrop = Optional.empty();
  private OptionalDouble rate = OptionalDouble.empty();
  private Message rateOrigin = Message.EMPTY;

  /** Messages call the input by its {@code label}. */
  public Input(String label, Choices choices, Job job) {
    this.label = label;
    this.choices = choices;
    this.job = job;
    dataset = new DatasetChoice(choices.dataset(), this);
  }

  public Choices choices() {
    return choices;
  }

  public DatasetChoice dataset() {
    return dataset;
  }

  /** Notes where a channel's cell lies, if that is known. */
  public void position(String channel, double x, double y) {
    if (Double.isFinite(x) && Double.isFinite(y)) {
      positions.put(channel, new Position(x, y));
    }
  }

  public void backdrop(Backdrop image) {
    backdrop = Optional.of(image);
  }

  /** Notes a file that the recording depends on, for its hash. */
  public void uses(Path file) {
    files.add(file);
  }

  public List<Path> files() {
    return List.copyOf(files);
  }

  /** Text from a file, between quotes, and short and plain enough for a one-line message. */
  public static String quote(String text) {
    String cut = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
    return "'" + printable(cut) + "'";
  }

  public static String quote(List<String> names) {
    return Words.list(names.stream().map(Input::quote).toList());
  }

  private static String printable(String text) {
    return text.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", " ");
  }

  private static Message oneLine(Object... parts) {
    return Message.of(
        Message.of(parts)
            .<Object>map(
                Input::printable,
                mention -> new Message.Mention(mention.option(), printable(mention.value())))
            .toArray());
  }

  /** A refusal that names the input, from the parts of {@link Message#of}. */
  public BlockGcException error(Object... causeAndRemedy) {
    return new BlockGcException(oneLine(label, ": ", Message.of(causeAndRemedy)));
  }

  public BlockGcException errorFrom(Throwable thrown, String causeAndRemedy) {
    return new BlockGcException(oneLine(label, ": ", causeAndRemedy), thrown);
  }

  /** For a file that contradicts its own format. */
  public BlockGcException damaged(String evidence) {
    return error("The file is damaged or cut short: " + evidence + ". Copy or export it again.");
  }

  public void inform(Object... parts) {
    notices.add(new Notice(false, oneLine(parts)));
  }

  public void warn(Object... parts) {
    notices.add(new Notice(true, oneLine(parts)));
  }

  /** Such as "Left out the columns 'a' and 'b': text, not numbers." Silent if there are none. */
  public void leftOut(String noun, List<String> names, Object... reason) {
    if (!names.isEmpty()) {
      inform(
          "Left out "
              + noun
              + (names.size() == 1 || noun.endsWith("s") ? " " : "s ")
              + quote(names)
              + ": ",
          Message.of(reason),
          ".");
    }
  }

  public void progress(double fraction) {
    job.report("Reading", fraction);
  }

  public void checkCancelled() {
    job.check();
  }

  /** Whether the user or the file has given a rate. */
  boolean hasRate() {
    return rate.isPresent() || choices.rateGiven();
  }

  /** Offers a rate. The first usable one stands. */
  public void rate(double hertz, Object... origin) {
    if (rate.isEmpty() && hertz > 0 && Double.isFinite(hertz)) {
      rate = OptionalDouble.of(hertz);
      rateOrigin = Message.of(origin);
    }
  }

  /** Refuses unless Java can still give this many bytes. */
  public void reserve(double bytes) {
    if (bytes <= free()) {
      return;
    }
    long limit = Runtime.getRuntime().maxMemory();
    if (bytes < limit) {
      // What looks used may be garbage.
      System.gc();
    }
    if (bytes > free()) {
      throw error(
          String.format(
              Locale.ROOT,
              "Reading needs about %,.0f MB of memory, but %,.0f MB of %,.0f MB are free. Give Java"
                  + " more memory (-Xmx), or export fewer channels or samples.",
              Math.ceil(bytes / MEGABYTE),
              free() / MEGABYTE,
              limit / MEGABYTE));
    }
  }

  private static long free() {
    Runtime runtime = Runtime.getRuntime();
    return runtime.maxMemory() - runtime.totalMemory() + runtime.freeMemory();
  }

  /** Gives the recording its rate, positions and notices, and passes the notices on. */
  public Recording finish(Recording read) {
    dataset.check();
    Recording recording = backdrop.map(read::withBackdrop).orElse(read).withPositions(positions);
    if (!recording.positions().isEmpty()) {
      inform(
          "The file gives the positions of "
              + Words.count(recording.positions().size(), "channel")
              + ".");
    }
    int trials = recording.trialLengths().length;
    Message summary =
        oneLine(
            "Read "
                + Words.count(recording.channels().size(), "channel")
                + " of "
                + Words.count(recording.samples(), "sample")
                + (trials > 1 ? " in " + Words.count(trials, "trial") : "")
                + " from "
                + label,
            rate.isPresent()
                ? Message.of(
                    ", at " + Words.rounded(rate.getAsDouble(), 6) + " Hz by ", rateOrigin, ".")
                : choices.rateGiven() ? "." : ", which gives no rate.");
    List<Notice> all = new ArrayList<>(notices);
    all.add(0, new Notice(false, summary));
    all.forEach(job::add);
    return (rate.isPresent() ? recording.withRate(rate.getAsDouble()) : recording).withNotices(all);
  }
}
