package org.blockgc.internal.store;

import java.io.BufferedOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.blockgc.data.BlockGcException;
import org.blockgc.internal.run.Job;

/**
 * Writes files under temporary names and renames them, so that a failure leaves earlier results
 * intact.
 */
public final class Output {
  /** The bytes of a file. */
  @FunctionalInterface
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  private Output() {}

  public static Content text(Supplier<String> text) {
    return out -> out.write(text.get().getBytes(StandardCharsets.UTF_8));
  }

  public static void write(Path file, Content content) {
    replace(List.of(file), List.of(content), Job.serial());
  }

  /** Writes all the files, and only then gives them their names, in order. */
  public static void writeAll(Path folder, Map<String, Content> files, Job job) {
    replace(
        files.keySet().stream().map(folder::resolve).toList(), List.copyOf(files.values()), job);
  }

  /** Deletes the drafts that a killed run left in a folder and its figures. */
  public static void removeDrafts(Path folder) {
    for (Path place : List.of(folder, folder.resolve("figures"))) {
      File[] drafts =
          place.toFile().listFiles((in, name) -> name.matches("\\..+\\.[0-9a-f]+\\.part"));
      Stream.ofNullable(drafts).flatMap(Stream::of).forEach(File::delete);
    }
  }

  private static void replace(List<Path> files, List<Content> contents, Job job) {
    String suffix = "." + Long.toHexString(new SplittableRandom().nextLong()) + ".part";
    List<Path> drafts =
        files.stream().map(file -> file.resolveSibling("." + file.getFileName() + suffix)).toList();
    drafts.forEach(draft -> draft.toFile().deleteOnExit()); // Ctrl-C does not wait for finally.
    AtomicInteger written = new AtomicInteger();
    try {
      job.report("Writing", 0);
      job.forEach(
          files.size(),
          i -> {
            draft(files.get(i), drafts.get(i), contents.get(i));
            job.report("Writing", written.incrementAndGet() / (double) files.size());
          });
      for (int i = 0; i < files.size(); i++) {
        try {
          Files.move(drafts.get(i), files.get(i), StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
          throw failure(files.get(i), e);
        }
      }
    } finally {
      drafts.forEach(draft -> draft.toFile().delete());
    }
  }

  private static void draft(Path file, Path draft, Content content) {
    try {
      if (Files.isDirectory(file)) {
        throw new IOException("it is a folder");
      }
      Path folder = draft.toAbsolutePath().getParent();
      if (folder != null && !Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      if (Files.exists(file)) {
        // Windows cannot replace a file that a spreadsheet holds open. Find out before any is
        // replaced.
        Files.newOutputStream(file, StandardOpenOption.APPEND).close();
      }
      try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(draft), 1 << 16)) {
        content.writeTo(out);
      }
    } catch (IOException e) {
      throw failure(file, e);
    }
  }

  private static BlockGcException failure(Path file, IOException e) {
    return new BlockGcException(
        "Cannot write "
            + file
            + ": "
            + reason(e)
            + ". Choose another place, free some space, or close the program that has it open.",
        e);
  }

  /** Why a file could not be used, in a few words. */
  static String reason(IOException e) {
    if (e instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (e instanceof NoSuchFileException) {
      return "there is no such file";
    }
    if (e instanceof FileAlreadyExistsException exists) {
      return exists.getFile() + " is a file, not a folder";
    }
    String reason = e instanceof FileSystemException system ? system.getReason() : e.getMessage();
    return Objects.toString(reason, "the system gave no reason");
  }
}
