package org.blockgc.internal.simulate;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.blockgc.internal.fit.VarModel;
import org.blockgc.internal.model.Blocks;
import org.blockgc.internal.model.Indices;
import org.blockgc.internal.model.Node;
import org.blockgc.internal.option.Values;
import org.blockgc.internal.run.Job;
import org.blockgc.internal.run.RunOptions;

/**
 * A VAR process with a name. Its channels are y1, y2, … and its blocks Y1, Y2, …
 *
 * @param name as users type it
 * @param description one line
 * @param samples its default length
 * @param blockSizes the channels of each block
 * @param defaults its parameters, as the option spells them
 * @param equations the process for some parameters
 */
record VarSystem(
    String name,
    String description,
    int samples,
    List<Integer> blockSizes,
    String defaults,
    Function<Parameters, VarBuilder> equations)
    implements Simulator {

  VarModel model(Values values) {
    return VarModel.handWritten(
        equations.apply(Parameters.of(name, defaults, values)).process(),
        numbered(blockSizes),
        values.get(RunOptions.RATE));
  }

  @Override
  public Simulated simulate(Values values, Job job) {
    VarModel model = model(values);
    return Realization.of(
        name, model, model.process(), new SimulationSize(samples, 1), values, job);
  }

  static Blocks numbered(List<Integer> sizes) {
    List<Node> nodes = new ArrayList<>();
    int channels = 0;
    for (int size : sizes) {
      nodes.add(new Node("Y" + (nodes.size() + 1), Indices.range(channels, channels + size)));
      channels += size;
    }
    return Blocks.of(IntStream.rangeClosed(1, channels).mapToObj(c -> "y" + c).toList(), nodes);
  }
}
