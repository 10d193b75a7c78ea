package org.blockgc.internal.surrogate;

import java.util.List;
import java.util.Optional;
import org.apache.commons.rng.UniformRandomProvider;
import org.blockgc.data.Message;
import org.blockgc.internal.cite.Citations;
import org.blockgc.internal.cite.Reference;
import org.blockgc.internal.kernel.Frames;
import org.blockgc.internal.kernel.Recursion;
import org.blockgc.internal.measure.MeasureDescription;
import org.blockgc.internal.model.Node;
import org.blockgc.options.Noise;

/**
 * Refits the model without the null's links, and drives it with its own residuals: in their order,
 * each row with a random sign (the recursive wild bootstrap). Rows drawn independently would lose
 * the bursts in which all channels are loud together, and those then pass for links.
 */
final class Bootstrap implements NullModel {
  @Override
  public String name() {
    return "bootstrap";
  }

  @Override
  public String method(MeasureDescription measure, boolean adjusted, Citations cite) {
    return "by a recursive wild bootstrap"
        + cite.of(Reference.GONCALVES)
        + " of the model refitted "
        + switch (measure.hypothesis()) {
          case NO_PATH ->
              "without the weakest set of links that cuts every path from source to target";
          case INDEPENDENT -> "to each of the two alone, with independent signs";
          case NO_INSTANT_LINK -> "to the pair, with independent signs";
          default -> "without the link";
        };
  }

  @Override
  public Optional<Message> objection(MeasureDescription measure, Noise noise) {
    return Nulls.needsNoOthers(measure);
  }

  @Override
  public boolean flipsSigns() {
    return true;
  }

  @Override
  public String surrogates(FittedWindow fitted, Link link) {
    return cuts(fitted, link) + " " + fitted.extended(link.description());
  }

  private static List<Cut> cuts(FittedWindow fitted, Link link) {
    return switch (link.hypothesis()) {
      case NO_PATH -> List.of(WeakestCut.of(fitted, link));
      case NO_INSTANT_LINK -> List.of();
      case INDEPENDENT -> List.of(Cut.of(link.pair()), Cut.of(link.pair().reversed()));
      default -> List.of(Cut.of(link.pair()));
    };
  }

  @Override
  public Draws open(FittedWindow fitted, Link link) {
    boolean extended = fitted.extended(link.description());
    StructuralVar equations = StructuralVar.fit(fitted, cuts(fitted, link), extended);
    // A sign for each block leaves the blocks' innovations uncorrelated.
    List<int[]> groups =
        link.hypothesis().directed()
            ? equations.groups()
            : fitted.blocks().nodes().stream().map(Node::channels).toList();
    return driven(fitted, equations, groups, Integer.MAX_VALUE);
  }

  /**
   * An interval must reflect the uncertainty of the covariance too, so it draws stretches of rows
   * with replacement.
   */
  static Draws ofWholeModel(FittedWindow fitted) {
    StructuralVar equations = StructuralVar.fit(fitted, List.of(), false);
    return driven(
        fitted, equations, equations.groups(), (int) Math.sqrt(fitted.series().samples()));
  }

  private static Draws driven(
      FittedWindow fitted, StructuralVar equations, List<int[]> groups, int stretch) {
    double[][] residuals = equations.residuals(fitted);
    StructuralVar.Stable stable = equations.stable(fitted);
    int[][] signed = groups.toArray(int[][]::new);
    return Refitting.simulating(
        fitted,
        new Recursion(stable.equations().lagged(), equations.mixing()),
        stable.burnIn(),
        random -> new SignedRows(residuals, signed, stretch, random),
        () -> Frames.zeros(fitted.series().size(), fitted.series().trials()),
        () -> Frames::center);
  }

  /**
   * Residual rows in a circle, jumping to a random one after each stretch, with a random sign for
   * each group.
   */
  private static final class SignedRows implements Recursion.Innovations {
    private final double[][] residuals;
    private final int[][] groups;
    private final int stretch;
    private final UniformRandomProvider random;
    private int row;
    private int left;

    SignedRows(double[][] residuals, int[][] groups, int stretch, UniformRandomProvider random) {
      this.residuals = residuals;
      this.groups = groups;
      this.stretch = stretch;
      this.random = random;
    }

    @Override
    public void next(double[] into, int size) {
      if (left == 0) {
        row = random.nextInt(residuals.length);
        left = stretch;
      }
      left--;
      row = row + 1 == residuals.length ? 0 : row + 1;
      for (int[] group : groups) {
        double sign = (double) (random.nextLong() >> 63 | 1);
        for (int channel : group) {
          into[channel] = sign * residuals[row][channel];
        }
      }
    }
  }
}
