package org.blockgc.internal.study;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.blockgc.data.BlockGcException;
import org.blockgc.internal.option.Words;
import org.blockgc.internal.read.Readers;
import org.blockgc.internal.run.Job;

/** The recordings that a batch's arguments stand for. */
final class BatchInputs {
  private BatchInputs() {}

  /**
   * Opens folders of recordings, and leaves out the files that options name.
   *
   * @param out where the study's files will go
   */
  static List<Path> of(List<Path> given, Collection<Path> sideFiles, Path out, Job job) {
    List<Path> inputs = new ArrayList<>();
    given.forEach(
        path ->
            inputs.addAll(
                Files.isDirectory(path) && !isSuite2p(path)
                    ? within(path, out, job)
                    : List.of(path)));
    Set<Path> all = Set.copyOf(inputs);
    inputs.removeIf(input -> isCompanion(input, all));
    for (Path side : sideFiles) {
      if (inputs.removeIf(input -> same(input, side))) {
        job.inform(side + " is named by an option, so it is not taken for a recording.");
      }
    }
    for (Path input : Stream.concat(inputs.stream(), sideFiles.stream()).toList()) {
      if (RecordingNames.STUDY_FILES.stream().anyMatch(own -> same(input, out.resolve(own)))) {
        throw new BlockGcException(
            input
                + " is an input, and the batch would write over it. Choose another folder for the"
                + " results.");
      }
    }
    if (inputs.isEmpty()) {
      throw new BlockGcException(
          "The batch has no recordings. Give files, Suite2p folders, or a folder that holds some.");
    }
    return inputs;
  }

  /** A pattern such as data/* also gives the files in which a header keeps its samples. */
  private static boolean isCompanion(Path input, Set<Path> inputs) {
    String stem = String.valueOf(input.getFileName()).replaceFirst("\\.[^.]*$", "");
    return Files.isRegularFile(input)
        && !Readers.isRecording(input)
        && Stream.of(".vhdr", ".set")
            .map(end -> input.resolveSibling(stem + end))
            .anyMatch(inputs::contains);
  }

  private static List<Path> within(Path folder, Path out, Job job) {
    List<Path> taken = new ArrayList<>();
    List<String> left = new ArrayList<>();
    for (Path entry : entries(folder)) {
      String name = String.valueOf(entry.getFileName());
      // Spreadsheets keep locks whose names start with a tilde.
      if (name.startsWith(".") || name.startsWith("~") || same(entry, out)) {
        continue;
      }
      if (Files.isDirectory(entry) ? isSuite2p(entry) : Readers.isRecording(entry)) {
        taken.add(entry);
      } else {
        left.add(name);
      }
    }
    if (!left.isEmpty()) {
      job.inform("In " + folder + ", not taken for recordings: " + Words.list(left) + ".");
    }
    return taken;
  }

  static boolean isSuite2p(Path folder) {
    return Stream.of(folder, folder.resolve("suite2p"))
        .flatMap(root -> Stream.concat(Stream.of(root), planes(root)))
        .anyMatch(
            place ->
                Files.exists(place.resolve("F.npy")) || Files.exists(place.resolve("Fall.mat")));
  }

  private static Stream<Path> planes(Path root) {
    return Stream.ofNullable(root.toFile().list((in, name) -> name.matches("plane\\d+")))
        .flatMap(Stream::of)
        .map(root::resolve);
  }

  static List<Path> entries(Path folder) {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.sorted().toList();
    } catch (IOException | UncheckedIOException e) {
      throw new BlockGcException("Cannot list " + folder + ". Check that you may read it.", e);
    }
  }

  private static boolean same(Path one, Path other) {
    try {
      return Files.isSameFile(one, other);
    } catch (IOException e) {
      return false; // One of them is not there.
    }
  }
}
