package org.blockgc.internal.study;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.blockgc.data.BlockGcException;
import org.blockgc.data.Column;
import org.blockgc.data.Table;
import org.blockgc.internal.option.OptionName;
import org.blockgc.internal.option.Values;
import org.blockgc.internal.option.Words;
import org.blockgc.internal.run.Job;
import org.blockgc.internal.schema.Schema;
import org.blockgc.internal.significance.QValues;
import org.blockgc.internal.significance.TestOptions;
import org.blockgc.options.Correction;
import org.jspecify.annotations.Nullable;

/**
 * Each link over the recordings of a study.
 *
 * @param edges of all the recordings
 * @param links the link of each row of the edges
 * @param recordings in the order in which the edges first have them
 * @param rows one for each link, in the same order
 * @param alpha the level at which one direction leads the other
 */
public record Group(
    Table edges,
    List<LinkName> links,
    List<String> recordings,
    List<Row> rows,
    double alpha,
    Correction correction) {

  /** A link has a direction test where its reverse was tested in some of the same recordings. */
  public record Row(LinkName link, LinkTally tally, Optional<McNemar> direction) {}

  /** Summarises {@linkplain EdgeRows#conform conformed} edges. */
  public static Group of(Table edges, Values values, Job job) {
    if (edges.rows() == 0) {
      throw new BlockGcException(
          "The table of edges has no rows. Give the edges of at least one recording.");
    }
    Map<String, Integer> recordings = new LinkedHashMap<>();
    for (int row = 0; row < edges.rows(); row++) {
      recordings.putIfAbsent(edges.text(row, EdgeRows.RECORDING), recordings.size());
    }
    Map<LinkName, LinkTally> tallies = new LinkedHashMap<>();
    Map<LinkName, LinkName> shared = new HashMap<>();
    List<LinkName> links = new ArrayList<>();
    double[] times = WindowTimes.of(edges);
    for (int row = 0; row < edges.rows(); row++) {
      if (row % 4096 == 0) {
        job.report("Summarizing", row / (double) edges.rows());
      }
      String name = edges.text(row, EdgeRows.RECORDING);
      int number = recordings.getOrDefault(name, 0);
      LinkName link = shared.computeIfAbsent(LinkName.of(edges, row, times[row]), same -> same);
      links.add(link);
      if (!tallies
          .computeIfAbsent(link, l -> new LinkTally(recordings.size()))
          .add(number, edges, row)) {
        throw repeated(link, name);
      }
    }
    job.report("Summarizing", 1);
    Correction correction = values.get(TestOptions.CORRECTION);
    Map<LinkName, McNemar> directions = directions(tallies, correction);
    List<Row> rows = new ArrayList<>();
    tallies.forEach(
        (link, tally) -> rows.add(new Row(link, tally, Optional.ofNullable(directions.get(link)))));
    noteDifferences(edges, rows, recordings.size(), job);
    return new Group(
        edges,
        links,
        List.copyOf(recordings.keySet()),
        rows,
        values.get(TestOptions.ALPHA),
        correction);
  }

  private static BlockGcException repeated(LinkName link, String recording) {
    return new BlockGcException(
        "The recording '"
            + recording
            + "' has "
            + link.measure()
            + " from "
            + link.source()
            + " to "
            + link.target()
            + " twice. Give each recording once, under its own name in a column called recording.");
  }

  /** A pair of opposite links is one test, so it counts once in the correction. */
  private static Map<LinkName, McNemar> directions(
      Map<LinkName, LinkTally> tallies, Correction correction) {
    Map<String, Map<LinkName, McNemar>> families = new HashMap<>();
    tallies.forEach(
        (link, tally) -> {
          LinkTally back = tallies.get(link.reversed());
          if (link.source().compareTo(link.target()) < 0
              && back != null
              && tally.testedBeside(back)
              && link.directed()) {
            families
                .computeIfAbsent(link.measure(), measure -> new LinkedHashMap<>())
                .put(
                    link,
                    new McNemar(tally.significantWithout(back), back.significantWithout(tally), 1));
          }
        });
    Map<LinkName, McNemar> directions = new HashMap<>();
    for (Map<LinkName, McNemar> family : families.values()) {
      double[] q =
          QValues.of(correction, family.values().stream().mapToDouble(McNemar::p).toArray());
      int i = 0;
      for (Map.Entry<LinkName, McNemar> pair : family.entrySet()) {
        int forward = pair.getValue().forwardOnly();
        int reverse = pair.getValue().reverseOnly();
        directions.put(pair.getKey(), new McNemar(forward, reverse, q[i]));
        directions.put(pair.getKey().reversed(), new McNemar(reverse, forward, q[i]));
        i++;
      }
    }
    return directions;
  }

  private static void noteDifferences(Table edges, List<Row> rows, int recordings, Job job) {
    Map<String, List<Double>> limits = new HashMap<>();
    Set<String> unequal = new TreeSet<>();
    for (int row = 0; row < edges.rows(); row++) {
      double low = edges.number(row, "low");
      double high = edges.number(row, "high");
      if (!Double.isNaN(low + high)) {
        String band = edges.text(row, "band");
        List<Double> first = limits.computeIfAbsent(band, name -> List.of(low, high));
        // Frame rates differ a little from day to day.
        if (Math.abs(low - first.get(0)) + Math.abs(high - first.get(1)) > 0.02 * high) {
          unequal.add("'" + band + "'");
        }
      }
    }
    if (!unequal.isEmpty()) {
      job.warn(
          "The frequencies of the band "
              + Words.list(List.copyOf(unequal))
              + " differ between recordings, as they do when rates differ, so the values are not"
              + " comparable. Give the same ",
          OptionName.BANDS,
          ", in Hz, for all.");
    }
    long partial = rows.stream().filter(row -> row.tally().recordings() < recordings).count();
    if (partial > 0) {
      job.warn(
          "Some recordings lack "
              + Words.number(partial)
              + " of the "
              + Words.count(rows.size(), "link")
              + ", because their blocks or settings differ. Links are matched by name, and each is"
              + " summarized over the recordings that have it."
              + lookalikes(rows));
    }
  }

  /** Names that may be one, spelled in two ways. They may also be two, so they are not merged. */
  private static String lookalikes(List<Row> rows) {
    Map<String, String> first = new HashMap<>();
    for (Row row : rows) {
      LinkName link = row.link();
      for (String name : List.of(link.measure(), link.source(), link.target(), link.band())) {
        String key =
            Normalizer.normalize(name, Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .replaceAll("[\\s_]|\\.$", "");
        String other = first.putIfAbsent(key, name);
        if (other != null && !other.equals(name)) {
          return " If '" + other + "' and '" + name + "' are the same, spell them alike.";
        }
      }
    }
    return "";
  }

  /** The link of a row of the edges, at the time that matching windows share. */
  public LinkName link(int row) {
    return links.get(row);
  }

  public boolean hasEpochs() {
    return edges.indexOf("epoch") >= 0;
  }

  public boolean windowed() {
    return edges.indexOf("time") >= 0;
  }

  /** Whether a link is significant in more recordings than its reverse, beyond chance. */
  public boolean leads(Row row) {
    return row.direction()
        .filter(test -> test.forwardOnly() > test.reverseOnly() && test.q() <= alpha)
        .isPresent();
  }

  public Table table() {
    List<Column> columns = Schema.columns("group", windowed(), hasEpochs());
    return Table.view(
        "group",
        columns,
        rows.size(),
        (row, column) -> cell(rows.get(row), columns.get(column).name()));
  }

  private static @Nullable Object cell(Row row, String column) {
    LinkName link = row.link();
    LinkTally tally = row.tally();
    return switch (column) {
      case "epoch" -> link.epoch();
      case "time" -> link.time();
      case "measure" -> link.measure();
      case "source" -> link.source();
      case "target" -> link.target();
      case "band" -> link.band().isEmpty() ? null : link.band();
      case "recordings" -> tally.recordings();
      case "mean" -> tally.mean();
      case "sd" -> tally.deviation();
      case "significant" -> tally.tested() ? tally.significant() : null;
      case "robust" -> tally.reversalTested() ? tally.robust() : null;
      case "forward_only" -> row.direction().map(McNemar::forwardOnly).orElse(null);
      case "reverse_only" -> row.direction().map(McNemar::reverseOnly).orElse(null);
      case "mcnemar_p" -> row.direction().map(McNemar::p).orElse(null);
      case "mcnemar_q" -> row.direction().map(McNemar::q).orElse(null);
      case "mean_excess" -> tally.hasExcess() ? tally.strength() : null;
      default -> tally.hasExcess() ? tally.strengthDeviation() : null;
    };
  }
}
