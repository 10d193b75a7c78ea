package org.blockgc.internal.measure;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.blockgc.internal.kernel.Cholesky;
import org.blockgc.internal.kernel.Dense;
import org.blockgc.internal.kernel.FrequencyMatrix;
import org.blockgc.internal.model.Blocks;
import org.blockgc.internal.model.Indices;
import org.blockgc.internal.model.Node;
import org.blockgc.internal.model.Var;
import org.blockgc.options.Noise;

/** The innovation covariance that a measure assumes, as a square root W with Σ = W Wᵀ. */
final class Weighting {
  enum Kind {
    /** Each innovation has variance 1 in its channel's own units. */
    NONE,
    DIAGONAL,
    BLOCK,
    /** W is lower triangular in the order of the blocks. */
    FULL;

    static Kind of(Noise noise) {
      return switch (noise) {
        case DIAGONAL -> DIAGONAL;
        case BLOCK -> BLOCK;
        case EXTENDED -> FULL;
      };
    }
  }

  /** Channels whose innovations are correlated only with one another. */
  private record Group(int[] channels, Cholesky factor) {}

  private final int size;

  /** Empty where W is the identity. */
  private final List<Group> groups;

  private Weighting(int size, List<Group> groups) {
    this.size = size;
    this.groups = groups;
  }

  static Weighting of(Kind kind, Var natural, Var standardized, Blocks blocks) {
    Function<int[], Group> group =
        channels ->
            new Group(
                channels, Cholesky.of(Dense.select(standardized.covariance(), channels, channels)));
    return new Weighting(
        natural.size(),
        switch (kind) {
          case NONE ->
              IntStream.range(0, natural.size())
                  .mapToObj(
                      c ->
                          new Group(
                              new int[] {c},
                              Cholesky.of(new double[][] {{1 / natural.covariance()[c][c]}})))
                  .toList();
          case DIAGONAL -> List.of();
          case BLOCK ->
              blocks.withCondition().stream().map(node -> group.apply(node.channels())).toList();
          case FULL -> List.of(group.apply(Node.channelsOf(blocks.withCondition())));
        });
  }

  /** W⁻¹ M. */
  double[][] whiten(double[][] matrix) {
    if (groups.isEmpty()) {
      return matrix;
    }
    double[][] whitened = Dense.copy(matrix);
    for (Group group : groups) {
      group.factor.forward(
          Arrays.stream(group.channels).mapToObj(c -> whitened[c]).toArray(double[][]::new));
    }
    return whitened;
  }

  /** F W. */
  FrequencyMatrix colour(FrequencyMatrix field) {
    return groups.isEmpty() ? field : field.times(root());
  }

  /** Some columns of F W. */
  FrequencyMatrix colour(FrequencyMatrix field, int[] columns) {
    return groups.isEmpty()
        ? field.select(columns)
        : field.times(Dense.select(root(), Indices.range(0, size), columns));
  }

  private double[][] root() {
    double[][] root = Dense.zeros(size, size);
    for (Group group : groups) {
      for (int i = 0; i < group.channels.length; i++) {
        for (int j = 0; j <= i; j++) {
          root[group.channels[i]][group.channels[j]] = group.factor.upper()[j][i];
        }
      }
    }
    return root;
  }
}
