package org.blockgc.internal.prepare;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.blockgc.data.BlockGcException;
import org.blockgc.data.Message;
import org.blockgc.data.Table;
import org.blockgc.internal.option.OptionName;
import org.blockgc.internal.option.Parsing;
import org.blockgc.internal.option.Words;
import org.blockgc.internal.read.Readers;

/** The forms of the blocks option: {@code A=c1,c2;B=c3}, the path of a table, auto and none. */
final class BlockSyntax {
  private static final String EXAMPLE = "Write blocks as 'A=c1,c2;B=c3' or 'L=L*;R=R*'";

  private static final Pattern AUTO = Pattern.compile("(?i)auto(?:\\s*:(.*))?");
  private static final int MOST_GROUPS = 1000;

  private BlockSyntax() {}

  /** Whether blocks are to be searched for. A file of such a name comes first. */
  static boolean isAuto(String text) {
    return AUTO.matcher(text).matches() && !isFile(text);
  }

  /** The N of auto:N, or 0 for as many as the data show. */
  static int groupCount(String text) {
    Matcher auto = AUTO.matcher(text);
    return auto.matches() && auto.group(1) != null
        ? Parsing.integer(auto.group(1), 2, MOST_GROUPS)
        : 0;
  }

  /** Whether each channel is to be alone, whatever blocks came with the recording. */
  static boolean isNone(String text) {
    return text.equalsIgnoreCase("none") && !isFile(text);
  }

  /** Returns the text if it may be right. A file need not exist yet. */
  static String checked(String text) {
    if (isAuto(text)) {
      groupCount(text);
    } else if (text.contains("=") && !isFile(text)) {
      inline(text);
    }
    return text;
  }

  static Map<String, List<Selector>> parse(String text) {
    if (isFile(text)) {
      return table(Readers.table(Path.of(text)), text);
    }
    if (!text.contains("=")) {
      throw new BlockGcException(
          Message.of(
              OptionName.BLOCKS,
              ": There is no file '",
              text,
              "'. ",
              EXAMPLE,
              ", name a table with the columns channel and block, or give auto."));
    }
    return inline(text);
  }

  private static boolean isFile(String text) {
    try {
      return Files.isRegularFile(Path.of(text));
    } catch (InvalidPathException e) {
      return false;
    }
  }

  private static Map<String, List<Selector>> inline(String text) {
    Map<String, List<Selector>> blocks = new LinkedHashMap<>();
    for (String part : Quoted.split(text, ';')) {
      int equals = Quoted.indexOf(part, '=', 0);
      String name = equals < 0 ? "" : Quoted.unquote(part.substring(0, equals).strip());
      if (name.isEmpty()) {
        throw new BlockGcException("The block '" + part + "' has no name. " + EXAMPLE + ".");
      }
      List<Selector> members = Selector.list(part.substring(equals + 1));
      if (members.isEmpty()) {
        throw new BlockGcException("The block '" + name + "' has no channels. " + EXAMPLE + ".");
      }
      if (blocks.put(name, members) != null) {
        throw new BlockGcException(
            "Two blocks are named '" + name + "'. Rename one, or list their channels together.");
      }
    }
    return blocks;
  }

  /** A row with an empty block leaves its channel out. */
  static Map<String, List<Selector>> table(Table table, String file) {
    List<String> headers = SideTables.headers(table);
    int channel = SideTables.column(table, "channel");
    int block = SideTables.column(table, "block");
    if (channel < 0 || block < 0) {
      throw new BlockGcException(
          Message.of(
              OptionName.BLOCKS,
              ": The columns of '",
              file,
              "' are ",
              Words.list(headers),
              ". Its first row must name the columns channel and block."));
    }
    Map<String, List<Selector>> blocks = new LinkedHashMap<>();
    for (int row = 0; row < table.rows(); row++) {
      String name = SideTables.text(table, row, block);
      String member = SideTables.text(table, row, channel);
      if (!name.isEmpty() && !member.isEmpty()) {
        blocks.computeIfAbsent(name, unused -> new ArrayList<>()).add(new Selector(member, false));
      }
    }
    if (blocks.isEmpty()) {
      throw new BlockGcException(
          Message.of(
              OptionName.BLOCKS,
              ": '",
              file,
              "' gives no channel a block. Add a row for each channel."));
    }
    return blocks;
  }
}
