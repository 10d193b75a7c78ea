package org.blockgc.internal.study;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blockgc.data.BlockGcException;
import org.blockgc.data.Message;
import org.blockgc.data.Notice;
import org.blockgc.data.Table;
import org.blockgc.internal.cite.MethodsText;
import org.blockgc.internal.option.OptionName;
import org.blockgc.internal.option.Words;
import org.blockgc.internal.prepare.Groups;
import org.blockgc.internal.read.Readers;
import org.blockgc.internal.run.Job;
import org.blockgc.internal.store.ModelFile;
import org.blockgc.internal.store.SettingsFile;

/**
 * The finished results of several recordings, read back from their files.
 *
 * @param zeroLag of the recordings that have that table
 * @param withdrawn the recordings whose results were passed over; a design may still name them
 * @param foundBlocks whether any recording's blocks were found in its own data
 * @param methods of all the recordings together, if each has its own
 */
public record Pool(
    Table edges,
    Optional<Table> zeroLag,
    List<RosterEntry> members,
    List<String> withdrawn,
    boolean foundBlocks,
    Optional<MethodsText> methods) {
  private static final String EDGES = "edges.csv";
  private static final String SETTINGS = "settings.json";

  /** These may differ between recordings that are still comparable. */
  private static final Set<String> PER_RECORDING =
      Stream.of(
              OptionName.BLOCKS,
              OptionName.CONDITION_FILE,
              OptionName.EPOCHS,
              OptionName.EXCLUDE,
              OptionName.INVERT,
              OptionName.POSITIONS,
              OptionName.RANGE,
              OptionName.RATE,
              OptionName.SEED)
          .map(OptionName::spelled)
          .collect(Collectors.toUnmodifiableSet());

  /** Edges that come with nothing else. */
  public static Pool of(Table edges) {
    return new Pool(
        EdgeRows.conform(edges, "The table", edges.name()),
        Optional.empty(),
        List.of(),
        List.of(),
        false,
        Optional.empty());
  }

  /** Reads result folders, folders of them, and tables of edges. */
  public static Pool gather(List<Path> results, Job job) {
    List<Path> found = results.stream().flatMap(Pool::expanded).toList();
    if (found.isEmpty()) {
      throw new BlockGcException("There is nothing to summarize. Give folders of results.");
    }
    SortedMap<String, Path> named = RecordingNames.of(found, job);
    List<String> withdrawn =
        named.entrySet().stream()
            .filter(result -> Withdrawal.holdsFor(result.getValue()))
            .map(Map.Entry::getKey)
            .toList();
    named.values().removeIf(Withdrawal::holdsFor);
    if (!withdrawn.isEmpty()) {
      String text =
          "The results of %s are left out, since a later batch dropped them or failed to redo them."
                  .formatted(Words.list(withdrawn))
              + " Run the batch with them again, or delete withdrawn.txt in their folders.";
      if (named.isEmpty()) {
        throw new BlockGcException("There is nothing to summarize. " + text);
      }
      job.warn(text);
    }
    return read(named, List.of(), withdrawn, job);
  }

  private static Stream<Path> expanded(Path path) {
    if (!Files.isDirectory(path)) {
      boolean inResults = path.endsWith(EDGES) && Files.exists(path.resolveSibling(SETTINGS));
      return Stream.of(inResults ? path.toAbsolutePath().resolveSibling("") : path);
    }
    if (finished(path)) {
      return Stream.of(path);
    }
    List<Path> folders = BatchInputs.entries(path).stream().filter(Pool::finished).toList();
    if (!folders.isEmpty()) {
      return folders.stream();
    }
    if (Files.exists(path.resolve(EDGES))) {
      return Stream.of(path);
    }
    throw new BlockGcException(
        path + " holds no finished results. Give the folders that analyze or batch wrote.");
  }

  /** Whether a folder holds one recording's analysis, and no study has been written over it. */
  static boolean finished(Path folder) {
    return Files.exists(folder.resolve(SETTINGS))
        && Files.exists(folder.resolve(EDGES))
        && !Files.exists(folder.resolve("group.csv"));
  }

  /** Reads results by their recordings' names, and lists beside them those that have none. */
  static Pool read(
      SortedMap<String, Path> results, List<RosterEntry> failed, List<String> withdrawn, Job job) {
    List<Table> parts = new ArrayList<>();
    List<Table> zeroLag = new ArrayList<>();
    List<RosterEntry> members = new ArrayList<>(failed);
    List<Map<String, String>> settings = new ArrayList<>();
    results.forEach(
        (name, path) -> {
          job.report("Reading results", parts.size() / (double) results.size());
          Path file = Files.isDirectory(path) ? path.resolve(EDGES) : path;
          parts.add(EdgeRows.conform(Readers.table(file), file.toString(), name));
          Path lagless = path.resolve("zero-lag.csv");
          if (Files.exists(lagless)) {
            zeroLag.add(
                EdgeRows.conform("zero-lag", Readers.table(lagless), lagless.toString(), name));
          }
          if (finished(path)) {
            members.add(
                new RosterEntry(
                    name, failedChecks(path.resolve("diagnostics.csv")), Message.EMPTY));
            settings.add(SettingsFile.read(path.resolve(SETTINGS), texts -> texts));
          }
        });
    job.report("Reading results", 1);
    members.sort(Comparator.comparing(RosterEntry::name));
    noteDoubts(members, settings, job);
    boolean foundBlocks = results.size() > 1 && results.values().stream().anyMatch(Pool::grouped);
    if (foundBlocks) {
      job.add(
          Notice.grave(
              "Each recording's blocks were found in its own data, so G1 of one is not G1 of"
                  + " another, and their links are not the same links. Compare summaries of the"
                  + " networks with ",
              OptionName.DESIGN,
              ", or give ",
              OptionName.BLOCKS,
              " that mean the same in all."));
    }
    return new Pool(
        EdgeRows.pool(parts),
        zeroLag.isEmpty() ? Optional.empty() : Optional.of(EdgeRows.pool(zeroLag)),
        members,
        withdrawn,
        foundBlocks,
        methods(results.values()));
  }

  private static Optional<MethodsText> methods(Collection<Path> results) {
    List<MethodsText> texts = new ArrayList<>();
    try {
      for (Path folder : results) {
        texts.add(MethodsText.ofFile(Files.readString(folder.resolve(MethodsText.FILE))));
      }
    } catch (IOException e) {
      return Optional.empty(); // A bare table has none, nor a folder of the first release.
    }
    return Optional.of(MethodsText.merged(texts));
  }

  /** Whether the cells were put in groups. Where none are found, each is its own block. */
  private static boolean grouped(Path folder) {
    Path model = folder.resolve("model.json");
    return Files.exists(folder.resolve("blocks.csv"))
        && Files.exists(model)
        && ModelFile.read(model).origin().groups().filter(Groups::found).isPresent();
  }

  private static List<String> failedChecks(Path file) {
    if (!Files.exists(file)) {
      return List.of();
    }
    Table checks = Readers.table(file);
    return IntStream.range(0, checks.rows())
        .filter(row -> checks.text(row, "passed").equalsIgnoreCase("false"))
        .mapToObj(row -> checks.text(row, "check"))
        .distinct()
        .toList();
  }

  private static void noteDoubts(
      List<RosterEntry> members, List<Map<String, String>> settings, Job job) {
    Set<String> differing = new TreeSet<>();
    for (Map<String, String> options : settings) {
      Set<String> names = new HashSet<>(options.keySet());
      names.retainAll(settings.get(0).keySet());
      names.removeAll(PER_RECORDING);
      names.removeIf(name -> Objects.equals(options.get(name), settings.get(0).get(name)));
      differing.addAll(names);
    }
    if (!differing.isEmpty()) {
      job.warn(
          "The recordings were analysed with different ",
          Words.listed(differing.stream().map(name -> new Message.Mention(name, "")).toList()),
          ", so their links may not be comparable. Analyze them with the same settings.");
    }
    List<String> doubted =
        members.stream().filter(m -> !m.failedChecks().isEmpty()).map(RosterEntry::name).toList();
    if (!doubted.isEmpty()) {
      job.warn(
          Words.count(doubted.size(), "recording")
              + " failed a check of the model: "
              + Words.list(doubted)
              + ". Each one's report says what to do.");
    }
  }
}
