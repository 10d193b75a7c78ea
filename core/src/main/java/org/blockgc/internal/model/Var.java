package org.blockgc.internal.model;

import java.util.Arrays;

/**
 * The process y(t) = Σₖ Aₖ y(t − k) + e(t). Nobody changes its arrays.
 *
 * @param coefficients {@code [lag - 1][target][source]}
 * @param covariance of the innovations e
 */
public record Var(double[][][] coefficients, double[][] covariance) {
  public int order() {
    return coefficients.length;
  }

  public int size() {
    return covariance.length;
  }

  /** The innovations' standard deviations. */
  public double[] noiseScales() {
    double[] scales = new double[size()];
    Arrays.setAll(scales, i -> Math.sqrt(covariance[i][i]));
    return scales;
  }

  /**
   * The same process with other source-to-target coefficients, {@code [lag - 1][target][source]}.
   */
  public Var withLink(Pair pair, double[][][] link) {
    int[] sources = pair.source().channels();
    int[] targets = pair.target().channels();
    double[][][] changed = new double[order()][][];
    for (int k = 0; k < changed.length; k++) {
      changed[k] = coefficients[k].clone();
      for (int i = 0; i < targets.length; i++) {
        double[] row = coefficients[k][targets[i]].clone();
        for (int j = 0; j < sources.length; j++) {
          row[sources[j]] = link[k][i][j];
        }
        changed[k][targets[i]] = row;
      }
    }
    return new Var(changed, covariance);
  }

  /** The same process in units that give each innovation variance 1. */
  public Var standardized() {
    int q = size();
    double[] scales = noiseScales();
    double[][][] a =
        Arrays.stream(coefficients).map(lag -> new double[q][]).toArray(double[][][]::new);
    double[][] sigma = new double[q][];
    for (int i = 0; i < q; i++) {
      double inverse = 1 / scales[i];
      sigma[i] = new double[q];
      for (int j = 0; j < q; j++) {
        sigma[i][j] = covariance[i][j] / (scales[i] * scales[j]);
      }
      for (int k = 0; k < a.length; k++) {
        a[k][i] = new double[q];
        for (int j = 0; j < q; j++) {
          a[k][i][j] = coefficients[k][i][j] * (scales[j] * inverse);
        }
      }
    }
    return new Var(a, sigma);
  }
}
