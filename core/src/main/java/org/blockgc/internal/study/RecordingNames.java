package org.blockgc.internal.study;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import org.blockgc.internal.read.array.Suite2p;
import org.blockgc.internal.run.Job;

/**
 * Gives each recording a name of its own, which is also its folder's. Neither the names nor their
 * order depend on the order of the inputs, or on the working folder.
 */
final class RecordingNames {
  /** The study's own files lie beside the recordings' folders. */
  static final Set<String> STUDY_FILES =
      Set.of(
          "figures",
          "edges.csv",
          "group.csv",
          "recordings.csv",
          "zero-lag.csv",
          "comparison.csv",
          "animal-values.csv",
          "report.html");

  private RecordingNames() {}

  static SortedMap<String, Path> of(List<Path> inputs, Job job) {
    Map<Path, Path> given = new TreeMap<>();
    for (Path input : inputs) {
      if (given.putIfAbsent(input.toAbsolutePath().normalize(), input) != null) {
        job.inform(input + " is given twice, and counts once.");
      }
    }
    // Some file systems do not tell capitals from small letters.
    Map<String, List<Path>> namesakes = new TreeMap<>();
    given
        .keySet()
        .forEach(
            path -> namesakes.computeIfAbsent(lower(stem(path)), s -> new ArrayList<>()).add(path));
    Map<Path, String> names = new TreeMap<>();
    Set<String> used = new HashSet<>(STUDY_FILES);
    // Those that are alone go first, and so keep their plain names.
    for (boolean alone : List.of(true, false)) {
      for (List<Path> paths : namesakes.values()) {
        if (alone == (paths.size() == 1)) {
          paths.forEach(path -> names.put(path, unused(distinct(path, paths), used)));
        }
      }
    }
    SortedMap<String, Path> named = new TreeMap<>();
    given.forEach((path, input) -> named.put(names.getOrDefault(path, ""), input));
    return named;
  }

  /** A file's name without its extension, or a folder's whole name. */
  private static String stem(Path path) {
    if (Suite2p.holdsTraces(path) || BatchInputs.isSuite2p(path)) {
      return Suite2p.recordingName(path);
    }
    String name = String.valueOf(path.getFileName() == null ? "recording" : path.getFileName());
    int dot = name.replaceFirst("(?i)(\\.\\w+)\\.gz$", "$1").lastIndexOf('.');
    String stem = dot < 1 || Files.isDirectory(path) ? name : name.substring(0, dot);
    return stem.matches("\\.+") ? name : stem;
  }

  /** The stem, after the folders in which namesakes differ, and before an extension that does. */
  private static String distinct(Path path, List<Path> namesakes) {
    List<String> parts = folders(path);
    Collection<List<String>> all = namesakes.stream().map(RecordingNames::folders).toList();
    int shortest = all.stream().mapToInt(List::size).min().orElse(0);
    int head = 0;
    while (head < shortest && agree(all, head)) {
      head++;
    }
    int tail = 0;
    while (head + tail < shortest && agree(all, -tail - 1)) {
      tail++;
    }
    List<String> name = new ArrayList<>(parts.subList(head, parts.size() - tail));
    name.add(stem(path));
    String file = String.valueOf(path.getFileName());
    if (all.stream().filter(parts::equals).count() > 1 && file.startsWith(stem(path) + ".")) {
      name.add(file.substring(stem(path).length() + 1));
    }
    return String.join("_", name);
  }

  private static List<String> folders(Path path) {
    List<String> folders = new ArrayList<>();
    for (int i = 0; i < path.getNameCount() - 1; i++) {
      folders.add(path.getName(i).toString());
    }
    return folders;
  }

  /** Whether the lists agree at a place, which counts from the end if it is negative. */
  private static boolean agree(Collection<List<String>> lists, int place) {
    Set<String> found = new TreeSet<>();
    lists.forEach(list -> found.add(list.get(place < 0 ? list.size() + place : place)));
    return found.size() == 1;
  }

  private static String unused(String name, Set<String> used) {
    String free = name;
    for (int n = 2; !used.add(lower(free)); n++) {
      free = name + "_" + n;
    }
    return free;
  }

  private static String lower(String name) {
    return name.toLowerCase(Locale.ROOT);
  }
}
