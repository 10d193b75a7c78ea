package org.blockgc.internal.surrogate;

import java.util.List;
import java.util.Optional;
import org.blockgc.data.Message;
import org.blockgc.internal.cite.Citations;
import org.blockgc.internal.cite.Reference;
import org.blockgc.internal.kernel.Recursion;
import org.blockgc.internal.measure.MeasureDescription;
import org.blockgc.internal.model.Indices;
import org.blockgc.internal.run.Memo;
import org.blockgc.options.Noise;

/**
 * Causal Fourier transform surrogates (Faes, Porta and Nollo 2010, section III): the recording's
 * amplitudes, with the phases of a simulation of the model with some coefficients set to zero.
 *
 * @param name cftd or cftf
 * @param full whether all that leaves the source or reaches the target is zeroed, and not just the
 *     link
 */
record CausalPhases(String name, boolean full) implements NullModel {
  static final CausalPhases DIRECT = new CausalPhases("cftd", false);
  static final CausalPhases FULL = new CausalPhases("cftf", true);

  private record UncutFit(boolean extended) implements Memo.Key<StructuralVar> {}

  @Override
  public String method(MeasureDescription measure, boolean adjusted, Citations cite) {
    return "against "
        + (adjusted ? "amplitude-adjusted " : "")
        + "causal Fourier transform surrogates"
        + cite.of(full ? "CFTf" : "CFTd", List.of(Reference.FAES_2010));
  }

  @Override
  public Optional<Message> objection(MeasureDescription measure, Noise noise) {
    return full ? Nulls.needsDirection(measure) : Nulls.needsDirectLink(measure);
  }

  @Override
  public boolean changesPhases() {
    return true;
  }

  @Override
  public String surrogates(FittedWindow fitted, Link link) {
    return Cut.of(link.pair()) + " " + fitted.extended(link.description());
  }

  @Override
  public Draws open(FittedWindow fitted, Link link) {
    int[] source = link.pair().source().channels();
    int[] target = link.pair().target().channels();
    int q = fitted.series().size();
    List<Cut> cuts =
        full
            ? List.of(
                Cut.of(source, Indices.others(q, source)),
                Cut.of(Indices.others(q, target), target))
            : List.of(Cut.of(source, target));
    boolean extended = fitted.extended(link.description());
    StructuralVar.Stable stable =
        fitted
            .memo()
            .get(new UncutFit(extended), () -> StructuralVar.fit(fitted, List.of(), extended))
            .zeroed(cuts)
            .stable(fitted);
    Recursion recursion = Recursion.of(stable.equations().process());
    Fourier fourier = Fourier.of(fitted);
    return Refitting.simulating(
        fitted,
        recursion,
        stable.burnIn(),
        Recursion::gaussian,
        fourier::frames,
        () -> fourier.workspace()::keepPhases);
  }
}
