package org.blockgc.cli;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import org.blockgc.BlockGC;
import org.blockgc.Settings;

/** What a command was asked to do, and where it speaks. */
record Invocation(List<String> operands, Settings settings, Path out, Terminal terminal) {
  BlockGC core() {
    return new BlockGC(settings, terminal);
  }

  Path path(int operand) {
    return path(operands.get(operand));
  }

  static Path path(String text) {
    try {
      return Path.of(text);
    } catch (InvalidPathException e) {
      throw new UsageException("'" + text + "' is not a file name: " + e.getReason() + ".", e);
    }
  }
}
