package org.blockgc.benchmarks.papers;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.blockgc.Model;
import org.blockgc.internal.fit.VarModel;
import org.blockgc.internal.model.Blocks;
import org.blockgc.internal.model.Var;
import org.blockgc.internal.simulate.Systems;
import org.blockgc.internal.simulate.VarBuilder;
import org.blockgc.internal.store.ModelFile;
import org.blockgc.internal.store.Origin;
import org.blockgc.internal.store.StoredModel;

/** Exact processes as the product's models. */
final class Models {
  private Models() {}

  /** A named system, with parameters as the option spells them. */
  static Model exact(String system, String parameters) {
    return of(Systems.model(system, parameters));
  }

  /** With channels y1, y2 and so on, each a block. */
  static Model of(VarBuilder equations) {
    Var process = equations.process();
    List<String> channels =
        IntStream.rangeClosed(1, process.size()).mapToObj(c -> "y" + c).toList();
    return of(VarModel.handWritten(process, Blocks.eachAlone(channels), OptionalDouble.empty()));
  }

  private static Model of(VarModel model) {
    Origin origin = new Origin("exact", "", model.rate(), model.blocks().members(), List.of());
    return Model.fromJson(
        ModelFile.text(new StoredModel(model, List.of(), List.of(), Map.of(), origin)));
  }
}
