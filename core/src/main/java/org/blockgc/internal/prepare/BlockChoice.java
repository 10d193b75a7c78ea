package org.blockgc.internal.prepare;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.blockgc.data.BlockGcException;
import org.blockgc.data.Message;
import org.blockgc.internal.model.Blocks;
import org.blockgc.internal.model.Node;
import org.blockgc.internal.option.OptionName;
import org.blockgc.internal.option.Words;
import org.blockgc.internal.run.Job;

/** Blocks from the options. */
final class BlockChoice {
  private BlockChoice() {}

  /**
   * The channels of each block: by the option, or else by those that came with the recording, or
   * else each alone, as they also are until a search groups them.
   *
   * @param aside the channels that join no block, whatever names them
   */
  static Map<String, List<String>> choose(
      String option,
      Map<String, List<String>> own,
      List<String> channels,
      Set<String> aside,
      Job job) {
    if (option.isEmpty()
        ? !own.isEmpty()
        : !BlockSyntax.isAuto(option) && !BlockSyntax.isNone(option)) {
      return resolve(
          option.isEmpty() ? exactly(own) : BlockSyntax.parse(option), channels, aside, job);
    }
    Map<String, List<String>> alone = new LinkedHashMap<>();
    channels.stream().filter(c -> !aside.contains(c)).forEach(c -> alone.put(c, List.of(c)));
    return alone;
  }

  static Blocks indexed(List<String> channels, Map<String, List<String>> members) {
    Map<String, Integer> places = new HashMap<>();
    channels.forEach(channel -> places.put(channel, places.size()));
    List<Node> nodes = new ArrayList<>();
    members.forEach(
        (block, names) ->
            nodes.add(
                new Node(
                    block,
                    names.stream()
                        .mapToInt(name -> Objects.requireNonNull(places.get(name)))
                        .toArray())));
    return Blocks.of(channels, nodes);
  }

  static Map<String, List<Selector>> exactly(Map<String, List<String>> members) {
    Map<String, List<Selector>> wanted = new LinkedHashMap<>();
    members.forEach(
        (block, names) -> wanted.put(block, names.stream().map(Selector::exact).toList()));
    return wanted;
  }

  static Map<String, List<String>> resolve(
      Map<String, List<Selector>> wanted, List<String> channels, Set<String> aside, Job job) {
    Set<String> known = new LinkedHashSet<>(channels);
    Map<String, String> owners = new HashMap<>();
    Map<String, List<String>> blocks = new LinkedHashMap<>();
    List<String> emptied = new ArrayList<>();
    wanted.forEach(
        (block, selectors) -> {
          List<String> members =
              selectors.stream()
                  .flatMap(selector -> selector.select(known, OptionName.BLOCKS).stream())
                  .filter(channel -> !aside.contains(channel))
                  .toList();
          members.forEach(channel -> claim(owners, channel, block));
          if (members.isEmpty()) {
            emptied.add(block);
          } else {
            blocks.put(block, members);
          }
        });
    if (!emptied.isEmpty()) {
      job.inform(
          "Left out "
              + Words.count(emptied.size(), "block")
              + " whose channels are all excluded or conditioned on: "
              + Words.list(emptied)
              + ".");
    }
    return blocks;
  }

  private static void claim(Map<String, String> owners, String channel, String block) {
    String other = owners.put(channel, block);
    if (other != null) {
      throw new BlockGcException(
          Message.of(
              OptionName.BLOCKS,
              ": The channel '",
              channel,
              other.equals(block)
                  ? "' is twice in the block '" + block
                  : "' is in both '" + other + "' and '" + block,
              "'. Name each channel once, or narrow the pattern that matches it."));
    }
  }
}
