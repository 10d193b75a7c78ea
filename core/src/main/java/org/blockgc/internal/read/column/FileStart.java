package org.blockgc.internal.read.column;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A file with its first bytes, which tell its format, since extensions often mislead.
 *
 * @param text a character a byte
 */
public record FileStart(Path file, String text) {
  /** Enough for HDF5's signature after a user block. */
  private static final int BYTES = 4096 + 8;

  public static FileStart of(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return new FileStart(file, new String(in.readNBytes(BYTES), StandardCharsets.ISO_8859_1));
    }
  }

  public boolean startsWith(String... signatures) {
    return Stream.of(signatures).anyMatch(text::startsWith);
  }

  /** Whether any byte lies below a space, other than a tab or a line ending. */
  public boolean hasControlBytes() {
    return text.chars().anyMatch(c -> c < ' ' && c != '\t' && c != '\n' && c != '\r');
  }

  /** Whether its name ends in a point and one of these, in any case. */
  public boolean hasExtension(String... extensions) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    return Stream.of(extensions).anyMatch(extension -> name.endsWith("." + extension));
  }

  /** The file beside this one that differs only in its extension, if there is one. */
  public static Optional<Path> companion(Path file, String extension) {
    String stem = String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "") + ".";
    return Stream.of(extension, extension.toUpperCase(Locale.ROOT))
        .map(ending -> file.resolveSibling(stem + ending))
        .filter(Files::isRegularFile)
        .findFirst();
  }

  /**
   * The file that a header names. Only the header's own folder is searched. If both were renamed,
   * it is the header's companion.
   */
  public static Optional<Path> namedBy(Path header, String name) {
    String own = name.replaceFirst("(?s).*[/\\\\]", "");
    Optional<Path> renamed =
        own.matches("(?s).*\\.\\w{1,8}")
            ? companion(header, own.substring(own.lastIndexOf('.') + 1))
            : Optional.empty();
    try {
      return Optional.of(header.resolveSibling(own)).filter(Files::isRegularFile).or(() -> renamed);
    } catch (InvalidPathException e) {
      return renamed;
    }
  }
}
