package org.blockgc.internal.prepare;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.blockgc.data.BlockGcException;
import org.blockgc.data.Column;
import org.blockgc.data.Table;
import org.blockgc.internal.option.Words;
import org.blockgc.internal.read.Readers;

/** The two forms of the blocks option: {@code A=c1,c2;B=c3}, and the path of a table. */
final class BlockSyntax {
  private static final String EXAMPLE = "Write blocks as 'A=c1,c2;B=c3' or 'L=L*;R=R*'";

  private BlockSyntax() {}

  /** Returns the text if it may be right. A file need not exist yet. */
  static String checked(String text) {
    if (text.contains("=") && !isFile(text)) {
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
          "--blocks: There is no file '"
              + text
              + "'. "
              + EXAMPLE
              + ", or name a table with the columns channel and block.");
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
    List<String> headers = table.columns().stream().map(Column::name).toList();
    int channel = column(headers, "channel");
    int block = column(headers, "block");
    if (channel < 0 || block < 0) {
      throw new BlockGcException(
          "--blocks: The columns of '"
              + file
              + "' are "
              + Words.list(headers)
              + ". Its first row must name the columns channel and block.");
    }
    Map<String, List<Selector>> blocks = new LinkedHashMap<>();
    for (int row = 0; row < table.rows(); row++) {
      String name = cell(table, row, block);
      String member = cell(table, row, channel);
      if (!name.isEmpty() && !member.isEmpty()) {
        blocks.computeIfAbsent(name, unused -> new ArrayList<>()).add(new Selector(member, false));
      }
    }
    if (blocks.isEmpty()) {
      throw new BlockGcException(
          "--blocks: '" + file + "' gives no channel a block. Add a row for each channel.");
    }
    return blocks;
  }

  private static int column(List<String> headers, String name) {
    for (int c = 0; c < headers.size(); c++) {
      if (headers.get(c).strip().equalsIgnoreCase(name)) {
        return c;
      }
    }
    return -1;
  }

  private static String cell(Table table, int row, int column) {
    Object cell = table.get(row, column);
    if (cell instanceof Double number) {
      return Words.exact(number);
    }
    return cell == null ? "" : cell.toString();
  }
}
