package org.blockgc.internal.prepare;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.blockgc.data.BlockGcException;
import org.blockgc.data.Message;
import org.blockgc.internal.model.Blocks;
import org.blockgc.internal.option.OptionName;
import org.blockgc.internal.option.Values;
import org.blockgc.internal.option.Words;
import org.blockgc.internal.run.Job;

/** Other blocks for a model that is already fitted. */
public final class Regrouping {
  private Regrouping() {}

  /**
   * Groups the channels anew, by the blocks and condition options. Those in no block condition, and
   * a conditioning channel joins a block only by its exact name.
   *
   * @param read each fitted block's channels in the recording, for which components may stand
   * @param inputs the conditioning channels that were subtracted before the fit
   */
  public static Blocks of(
      Blocks fitted, Map<String, List<String>> read, List<String> inputs, Values values, Job job) {
    List<String> channels = fitted.channels();
    Map<String, List<Selector>> wanted = wanted(fitted, values.get(PrepareOptions.BLOCKS));
    Set<String> aside = new HashSet<>(fitted.names(fitted.condition()));
    wanted.values().forEach(members -> members.forEach(member -> aside.remove(member.text())));
    List<String> known = new ArrayList<>(channels);
    known.addAll(inputs);
    aside.addAll(
        Selector.select(values.get(PrepareOptions.CONDITION), known, OptionName.CONDITION));
    Map<String, List<String>> reduced = new LinkedHashMap<>(read);
    reduced
        .entrySet()
        .removeIf(
            block ->
                block
                    .getValue()
                    .containsAll(fitted.members().getOrDefault(block.getKey(), List.of())));
    Blocks blocks = BlockChoice.indexed(channels, resolve(wanted, fitted, reduced, aside, job));
    List<String> unplaced =
        blocks.names(blocks.condition()).stream().filter(name -> !aside.contains(name)).toList();
    if (!unplaced.isEmpty()) {
      job.inform(
          "Conditioned on %s of the model in no block: %s."
              .formatted(Words.count(unplaced.size(), "channel"), Words.list(unplaced)));
    }
    return blocks;
  }

  private static Map<String, List<Selector>> wanted(Blocks fitted, String option) {
    if (BlockSyntax.isAuto(option)) {
      throw new BlockGcException(
          Message.of(
              OptionName.BLOCKS.with(option),
              " searches the traces before a model is fitted to them. Give it to the fit."));
    }
    if (option.isEmpty() || BlockSyntax.isNone(option)) {
      return BlockChoice.exactly((option.isEmpty() ? fitted : fitted.byChannel()).members());
    }
    return BlockSyntax.parse(option);
  }

  /** By the model's own names, or else by those of the cells behind its components. */
  private static Map<String, List<String>> resolve(
      Map<String, List<Selector>> wanted,
      Blocks fitted,
      Map<String, List<String>> reduced,
      Set<String> aside,
      Job job) {
    Map<String, List<String>> members = fitted.members();
    List<String> cells = new ArrayList<>(fitted.channels());
    reduced.forEach(
        (block, own) -> {
          cells.removeAll(members.getOrDefault(block, List.of()));
          cells.addAll(own);
        });
    if (reduced.isEmpty()
        || wanted.values().stream()
            .flatMap(List::stream)
            .allMatch(selector -> selector.selectsAny(fitted.channels()))) {
      return BlockChoice.resolve(wanted, fitted.channels(), aside, job);
    }
    Map<String, List<String>> blocks = BlockChoice.resolve(wanted, cells, aside, job);
    blocks.replaceAll(
        (name, chosen) -> {
          List<String> channels = new ArrayList<>(chosen);
          reduced.forEach(
              (block, own) -> {
                if (channels.containsAll(own)) {
                  channels.removeAll(own);
                  channels.addAll(members.getOrDefault(block, List.of()));
                } else if (own.stream().anyMatch(channels::contains)) {
                  throw new BlockGcException(
                      Message.of(
                          OptionName.BLOCKS,
                          ": '",
                          name,
                          "' has only part of the block '",
                          block,
                          "', which the model holds as components. Fit again with these blocks, or"
                              + " with ",
                          OptionName.COMPONENTS.with("off"),
                          "."));
                }
              });
          return channels;
        });
    return blocks;
  }
}
