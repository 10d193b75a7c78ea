package org.blockgc.internal.compare;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.blockgc.data.BlockGcException;
import org.blockgc.data.Message;
import org.blockgc.internal.option.OptionName;
import org.blockgc.internal.option.Parsing;

/** The two forms of the epochs option: {@code a=1-500,901-;b=501-900}, and the path of a table. */
final class EpochRanges {
  /** Stands for the last sample, whichever that is. */
  static final int END = Integer.MAX_VALUE;

  private static final String EXAMPLE = "Write epochs as 'before=1-500;after=501-2000'";
  private static final Pattern RANGE = Pattern.compile("(\\d*)\\s*(?:[-–:]|\\.\\.)\\s*(\\d*)");

  /** The samples from {@code first} to {@code last}, counted from 1, belong to an epoch. */
  record EpochRange(String epoch, int first, int last) {
    @Override
    public String toString() {
      return epoch + "=" + first + "-" + (last == END ? "" : last);
    }
  }

  private EpochRanges() {}

  /** Returns the text if it may be right. A file need not exist yet. */
  static String checked(String text) {
    if (text.contains("=") && !new File(text).isFile()) {
      apart(inline(text));
    }
    return text;
  }

  /** Refuses what would be wrong for any recording. */
  static void check(String text) {
    if (!new File(text).isFile() || !LabelTable.read(Path.of(text)).has("recording")) {
      parse(text, "");
    }
  }

  /**
   * A recording's pieces, in the order given. They do not overlap, and make at least two epochs.
   */
  static List<EpochRange> parse(String text, String recording) {
    try {
      if (new File(text).isFile()) {
        return apart(table(LabelTable.read(Path.of(text)), recording));
      }
      if (!text.contains("=")) {
        throw new BlockGcException(
            "There is no file '%s'. %s, or name a table with the columns epoch, start and end."
                .formatted(text, EXAMPLE));
      }
      return apart(inline(text));
    } catch (BlockGcException e) {
      throw new BlockGcException(Message.of(OptionName.EPOCHS, ": ", e.message()), e);
    }
  }

  private static List<EpochRange> inline(String text) {
    List<EpochRange> pieces = new ArrayList<>();
    // A comma before a name starts an epoch too, as it starts a band.
    for (String part : text.split(";|,(?=[^,;]*=)", -1)) {
      if (part.isBlank()) {
        continue;
      }
      int equals = part.lastIndexOf('=');
      String name = equals < 0 ? "" : part.substring(0, equals).strip();
      if (name.isEmpty()) {
        throw new BlockGcException("The epoch '" + part + "' has no name. " + EXAMPLE + ".");
      }
      for (String range : part.substring(equals + 1).split(",", -1)) {
        Matcher ends = RANGE.matcher(range.strip());
        if (!ends.matches()) {
          throw new BlockGcException(
              "'%s' in the epoch '%s' is not a range of samples. %s."
                  .formatted(range.strip(), name, EXAMPLE));
        }
        pieces.add(piece(name, ends.group(1), ends.group(2)));
      }
    }
    return pieces;
  }

  private static List<EpochRange> table(LabelTable table, String recording) {
    table.require("epoch", "start", "end");
    List<EpochRange> pieces = new ArrayList<>();
    for (int row = 0; row < table.rows(); row++) {
      if (table.has("recording") && !LabelTable.names(table.text(row, "recording"), recording)) {
        continue;
      }
      String start = table.text(row, "start");
      String end = table.text(row, "end");
      if (!(start + end).matches("\\d*")) {
        throw table.error(
            row,
            "'%s' to '%s' is not a range of samples. Give whole numbers, not seconds."
                .formatted(start, end));
      }
      String name = table.text(row, "epoch");
      if (!name.isEmpty()) {
        pieces.add(piece(name, start, end));
      } else if (!(start + end).isEmpty()) {
        throw table.error(row, "The epoch has no name. Fill it in, or remove the row.");
      }
    }
    if (pieces.isEmpty() && table.has("recording")) {
      throw new BlockGcException(
          "%s has no row for '%s'. Add its epochs.".formatted(table.origin(), recording));
    }
    return pieces;
  }

  private static EpochRange piece(String epoch, String first, String last) {
    EpochRange piece =
        new EpochRange(
            epoch,
            first.isEmpty() ? 1 : Parsing.integer(first, 0, END),
            last.isEmpty() ? END : Parsing.integer(last, 0, END));
    if (piece.first == 0) {
      throw new BlockGcException("Samples are counted from 1, so start " + piece + " there.");
    }
    if (piece.last < piece.first) {
      throw new BlockGcException(piece + " runs backwards. Put its first sample first.");
    }
    return piece;
  }

  private static List<EpochRange> apart(List<EpochRange> pieces) {
    if (pieces.stream().map(EpochRange::epoch).distinct().count() < 2) {
      throw new BlockGcException(
          Message.of(
              "A comparison takes at least two epochs. ",
              EXAMPLE,
              ", or keep one with ",
              OptionName.RANGE,
              "."));
    }
    List<EpochRange> sorted =
        pieces.stream().sorted(Comparator.comparingInt(EpochRange::first)).toList();
    for (int i = 1; i < sorted.size(); i++) {
      if (sorted.get(i).first <= sorted.get(i - 1).last) {
        throw new BlockGcException(
            "%s and %s overlap. Both ends are included, and a sample can be in one range only."
                .formatted(sorted.get(i - 1), sorted.get(i)));
      }
    }
    return pieces;
  }
}
