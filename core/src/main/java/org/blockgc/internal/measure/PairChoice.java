package org.blockgc.internal.measure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.blockgc.data.BlockGcException;
import org.blockgc.internal.model.Blocks;
import org.blockgc.internal.model.Node;
import org.blockgc.internal.model.Pair;
import org.blockgc.internal.option.Words;

/** The pairs option: which directions are measured. */
public final class PairChoice {
  private record Rule(Pattern source, Pattern target) {}

  private final Blocks blocks;
  private final List<Rule> rules = new ArrayList<>();
  private final Map<Integer, String> blockOfChannel = new HashMap<>();

  /** Empty text chooses all. */
  public PairChoice(String text, Blocks blocks) {
    this.blocks = blocks;
    blocks
        .nodes()
        .forEach(
            node ->
                Arrays.stream(node.channels()).forEach(c -> blockOfChannel.put(c, node.name())));
    for (String item : text.isEmpty() ? List.<String>of() : split(text, ",;")) {
      List<String> ends = split(item, ">");
      if (ends.size() != 2) {
        throw new BlockGcException(
            "--pairs: '"
                + item
                + "' is not a pair. Write source>target, in quotes on a command line, such as"
                + " 'A>B,C>B'.");
      }
      rules.add(new Rule(pattern(ends.get(0)), pattern(ends.get(1))));
    }
  }

  /** Splits at these marks, but not between double quotes. */
  private static List<String> split(String text, String marks) {
    return Arrays.stream(text.split("[" + marks + "](?=(?:[^\"]*+\"[^\"]*+\")*+[^\"]*+$)", -1))
        .map(String::strip)
        .toList();
  }

  private Pattern pattern(String end) {
    List<String> names =
        Stream.concat(blocks.nodes().stream(), blocks.byChannel().nodes().stream())
            .map(Node::name)
            .toList();
    boolean quoted = end.length() > 1 && end.startsWith("\"") && end.endsWith("\"");
    Pattern pattern =
        Pattern.compile(
            quoted
                ? Pattern.quote(end.substring(1, end.length() - 1).replace("\"\"", "\""))
                : Arrays.stream(end.split("\\*", -1))
                    .map(Pattern::quote)
                    .collect(Collectors.joining(".*")));
    if (names.stream().noneMatch(pattern.asMatchPredicate())) {
      throw new BlockGcException(
          "--pairs: there is no block or channel '"
              + end
              + "'. The nearest is '"
              + Words.nearest(end, names)
              + "'.");
    }
    return pattern;
  }

  /**
   * A measure's pairs, by source and then target. For a measure of channels, a block stands for its
   * channels.
   */
  public List<Pair> of(About measure, boolean self) {
    boolean ofChannels = measure.is(About.Trait.CHANNELS);
    List<Node> nodes = (ofChannels ? blocks.byChannel() : blocks).nodes();
    if (measure.hypothesis() == Hypothesis.NONE) {
      return nodes.stream().map(node -> new Pair(node, node)).toList();
    }
    if (nodes.size() < 2) {
      throw new BlockGcException(
          "There is only one "
              + (ofChannels ? "channel" : "block")
              + ", '"
              + nodes.get(0).name()
              + "', and "
              + measure.name()
              + " needs two. Name another in --blocks.");
    }
    List<Pair> pairs = new ArrayList<>();
    for (Node source : nodes) {
      for (Node target : nodes) {
        if ((!source.equals(target) || (self && measure.is(About.Trait.SELF)))
            && (rules.isEmpty()
                || rules.stream()
                    .anyMatch(
                        rule ->
                            matches(rule.source, source, ofChannels)
                                && matches(rule.target, target, ofChannels)))) {
          pairs.add(new Pair(source, target));
        }
      }
    }
    if (pairs.isEmpty()) {
      throw new BlockGcException(
          "--pairs names no two "
              + (ofChannels ? "channels" : "blocks")
              + ", which "
              + measure.name()
              + " needs. Write such as '"
              + nodes.get(0).name()
              + ">"
              + nodes.get(1).name()
              + "'.");
    }
    return pairs;
  }

  /** At most this many pairs of a measure, without listing them. */
  double bound(About measure) {
    List<Node> nodes = (measure.is(About.Trait.CHANNELS) ? blocks.byChannel() : blocks).nodes();
    boolean ofChannels = measure.is(About.Trait.CHANNELS);
    ToDoubleFunction<Pattern> count =
        pattern ->
            (double) nodes.stream().filter(node -> matches(pattern, node, ofChannels)).count();
    double all = nodes.size() * (nodes.size() - 1.0);
    return rules.isEmpty() || measure.hypothesis() == Hypothesis.NONE
        ? all
        : Math.min(
            all,
            rules.stream()
                .mapToDouble(
                    rule -> count.applyAsDouble(rule.source) * count.applyAsDouble(rule.target))
                .sum());
  }

  private boolean matches(Pattern pattern, Node node, boolean ofChannels) {
    return pattern.matcher(node.name()).matches()
        || (ofChannels
            && pattern.matcher(blockOfChannel.getOrDefault(node.channel(), "")).matches());
  }
}
