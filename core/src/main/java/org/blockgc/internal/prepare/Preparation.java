package org.blockgc.internal.prepare;

import java.util.ArrayList;
import java.util.List;
import org.blockgc.data.Recording;
import org.blockgc.internal.model.Blocks;
import org.blockgc.internal.model.Node;
import org.blockgc.internal.option.Values;
import org.blockgc.internal.run.Job;

/** The way into preparation. */
public final class Preparation {
  private Preparation() {}

  public static Prepared run(Recording recording, Values values, Job job) {
    List<String> channels = recording.channels();
    List<Node> nodes = new ArrayList<>();
    recording
        .blocks()
        .forEach(
            (name, members) ->
                nodes.add(new Node(name, members.stream().mapToInt(channels::indexOf).toArray())));
    return new Prepared(
        recording,
        recording,
        nodes.isEmpty() ? Blocks.eachAlone(channels) : Blocks.of(channels, nodes));
  }
}
