package org.blockgc.internal.measure;

import java.util.List;
import org.blockgc.data.Table;
import org.blockgc.internal.fit.VarModel;
import org.blockgc.internal.model.Pair;

/**
 * The measures of a model.
 *
 * @param model with the blocks and rate that were used
 * @param frequencies in Hz, or in cycles per sample if the model has no rate
 * @param bands at least one
 * @param measures in the order asked for
 * @param curves by window, then measure, then source, then target
 * @param powerParts if {@code power} was measured, its decomposition, in the same order
 * @param details the further tables that the options asked for
 * @param rows whose rows the table of spectra has
 */
public record Spectra(
    VarModel model,
    double[] frequencies,
    List<Band> bands,
    List<MeasureDescription> measures,
    List<Curve> curves,
    List<PowerPart> powerParts,
    List<Table> details,
    SpectraRows rows) {
  /**
   * What one channel contributes to another's spectrum; a channel's part in itself included.
   *
   * @param window the place in the model's parts
   * @param pair source and target channels
   * @param power the part of the target's power that comes from the source; the parts add up to it
   * @param inversePower the part of the source's inverse spectrum that goes to the target
   */
  public record PowerPart(int window, Pair pair, double[] power, double[] inversePower) {}

  /** The bands that a curve has a value in. */
  public List<Band> bandsOf(Curve curve) {
    return curve.spectral() ? bands : List.of(Band.TIME_DOMAIN);
  }

  /** The middle of a window: in seconds, or in samples if there is no rate. */
  public double time(int window) {
    return model.parts().get(window).time(model.rate());
  }
}
