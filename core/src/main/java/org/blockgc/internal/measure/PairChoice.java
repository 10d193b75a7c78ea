package org.blockgc.internal.measure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.blockgc.data.BlockGcException;
import org.blockgc.data.Message;
import org.blockgc.internal.model.Blocks;
import org.blockgc.internal.model.Node;
import org.blockgc.internal.model.Pair;
import org.blockgc.internal.option.OptionName;
import org.blockgc.internal.prepare.Quoted;
import org.blockgc.internal.prepare.Selector;

/** The pairs option: which directions are measured. */
public final class PairChoice {
  private record Rule(Set<String> source, Set<String> target) {}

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
    List<String> names =
        Stream.concat(blocks.nodes().stream(), blocks.byChannel().nodes().stream())
            .map(Node::name)
            .distinct()
            .toList();
    for (String item :
        Quoted.split(text, ';').stream()
            .flatMap(part -> Quoted.split(part, ',').stream())
            .toList()) {
      List<String> ends = Quoted.split(item, '>');
      if (ends.size() != 2) {
        throw new BlockGcException(
            Message.of(
                OptionName.PAIRS,
                ": '",
                item,
                "' is not a pair. Write source>target, in quotes on a command line, such as"
                    + " 'A>B,C>B'."));
      }
      rules.add(
          new Rule(
              Selector.select(ends.get(0), names, OptionName.PAIRS),
              Selector.select(ends.get(1), names, OptionName.PAIRS)));
    }
  }

  /**
   * A measure's pairs, by source and then target. For a measure of channels, a block stands for its
   * channels.
   */
  public List<Pair> of(MeasureDescription measure, boolean self) {
    boolean ofChannels = measure.is(MeasureDescription.Trait.CHANNELS);
    List<Node> nodes = (ofChannels ? blocks.byChannel() : blocks).nodes();
    if (measure.hypothesis() == Hypothesis.NONE) {
      return nodes.stream().map(node -> new Pair(node, node)).toList();
    }
    if (nodes.size() < 2) {
      throw new BlockGcException(
          Message.of(
              "There is only one ",
              ofChannels ? "channel" : "block",
              ", '",
              nodes.get(0).name(),
              "', and ",
              measure.name(),
              " needs two. Name another in ",
              OptionName.BLOCKS,
              "."));
    }
    List<Pair> pairs = new ArrayList<>();
    for (Node source : nodes) {
      for (Node target : nodes) {
        if ((!source.equals(target) || (self && measure.is(MeasureDescription.Trait.SELF)))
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
          Message.of(
              OptionName.PAIRS,
              " names no two ",
              ofChannels ? "channels" : "blocks",
              ", which ",
              measure.name(),
              " needs. Write such as '",
              nodes.get(0).name(),
              ">",
              nodes.get(1).name(),
              "'."));
    }
    return pairs;
  }

  /** At most this many pairs of a measure, without listing them. */
  double bound(MeasureDescription measure) {
    List<Node> nodes =
        (measure.is(MeasureDescription.Trait.CHANNELS) ? blocks.byChannel() : blocks).nodes();
    boolean ofChannels = measure.is(MeasureDescription.Trait.CHANNELS);
    ToDoubleFunction<Set<String>> count =
        named -> (double) nodes.stream().filter(node -> matches(named, node, ofChannels)).count();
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

  private boolean matches(Set<String> named, Node node, boolean ofChannels) {
    return named.contains(node.name())
        || (ofChannels && named.contains(blockOfChannel.get(node.channel())));
  }
}
