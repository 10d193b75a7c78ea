package org.blockgc.internal.network;

import java.util.Optional;
import org.blockgc.data.Position;
import org.blockgc.internal.measure.Band;
import org.blockgc.internal.measure.MeasureDescription;
import org.blockgc.internal.model.Node;

/**
 * A block's significant links in one network. A link without a direction counts both ways.
 *
 * @param window the place in the model's parts
 * @param channels how many the block had before any were replaced by components
 * @param position the mean of its channels', if any is known
 * @param outStrength the sum of the excess of the links that leave it
 * @param inStrength the same of those that reach it
 */
public record NodeFlow(
    int window,
    MeasureDescription measure,
    Band band,
    Node node,
    int channels,
    Optional<Position> position,
    int outDegree,
    int inDegree,
    double outStrength,
    double inStrength) {
  /** Above 0 for a block that drives more than it is driven. */
  public double netFlow() {
    return outStrength - inStrength;
  }
}
