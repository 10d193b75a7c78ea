package org.blockgc.internal.prepare;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.blockgc.data.BlockGcException;
import org.blockgc.data.Message;
import org.blockgc.internal.option.OptionName;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;

/**
 * The eigenvalues of a symmetric matrix.
 *
 * @param values the largest first
 * @param vectors a row for each
 */
record Eigen(double[] values, double[][] vectors) {
  static double largest(double[][] symmetric) {
    EigenDecomposition_F64<DMatrixRMaj> eigen = decomposed(symmetric, false);
    return IntStream.range(0, symmetric.length)
        .mapToDouble(k -> eigen.getEigenvalue(k).real)
        .max()
        .orElseThrow();
  }

  private static EigenDecomposition_F64<DMatrixRMaj> decomposed(
      double[][] symmetric, boolean vectors) {
    EigenDecomposition_F64<DMatrixRMaj> eigen =
        DecompositionFactory_DDRM.eig(symmetric.length, vectors, true);
    if (!eigen.decompose(new DMatrixRMaj(symmetric))) {
      throw new BlockGcException(
          Message.of(
              "The principal components were not found. Give ",
              OptionName.COMPONENTS.with("off"),
              ", and try ",
              OptionName.RIDGE,
              " instead."));
    }
    return eigen;
  }

  int above(double limit) {
    return (int) Arrays.stream(values).filter(value -> value > limit).count();
  }

  static Eigen of(double[][] symmetric) {
    EigenDecomposition_F64<DMatrixRMaj> eigen = decomposed(symmetric, true);
    List<Integer> strongest =
        IntStream.range(0, symmetric.length)
            .boxed()
            .sorted(Comparator.comparingDouble(k -> -eigen.getEigenvalue(k).real))
            .toList();
    return new Eigen(
        strongest.stream().mapToDouble(k -> eigen.getEigenvalue(k).real).toArray(),
        strongest.stream().map(k -> eigen.getEigenVector(k).data).toArray(double[][]::new));
  }
}
