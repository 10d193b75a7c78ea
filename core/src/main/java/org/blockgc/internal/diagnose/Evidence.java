package org.blockgc.internal.diagnose;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.blockgc.internal.fit.Design;
import org.blockgc.internal.fit.VarModel;
import org.blockgc.internal.fit.Window;
import org.blockgc.internal.kernel.Dense;
import org.blockgc.internal.kernel.Frames;
import org.blockgc.internal.kernel.Lagged;
import org.blockgc.internal.model.Indices;
import org.blockgc.internal.model.Node;
import org.blockgc.internal.model.Series;
import org.blockgc.internal.model.Var;
import org.blockgc.internal.option.Values;
import org.blockgc.internal.prepare.Prepared;
import org.blockgc.internal.run.Job;

/**
 * What the checks look at. Nobody changes its arrays.
 *
 * @param model the fit
 * @param prepared what was fitted
 * @param traces centred, as they were fitted
 * @param residuals with mean 0 and variance 1; with windows, those of windows that do not overlap,
 *     each from its own model and as trials of their own
 * @param correlation of the residuals, at lag 0
 * @param rowsPerFit the residual rows behind one set of coefficients
 * @param values the options up to the fit
 * @param job for threads and cancellation
 */
record Evidence(
    VarModel model,
    Prepared prepared,
    Series traces,
    Series residuals,
    double[][] correlation,
    int rowsPerFit,
    Values values,
    Job job) {
  static Evidence of(VarModel model, Prepared prepared, Values values, Job job) {
    job.report(Diagnostics.STEP, 0);
    Series traces = Series.centered(prepared.traces());
    List<Window> apart = new ArrayList<>();
    int free = 0;
    for (Window window : model.parts()) {
      if (window.start() >= free) {
        apart.add(window);
        free = window.start() + window.length();
      }
    }
    List<Series> parts =
        job.map(apart.size(), w -> errors(apart.get(w).cut(traces), apart.get(w).process(), job));
    Series residuals = (parts.size() == 1 ? parts.get(0) : joined(parts)).center();
    int rows = residuals.samples();
    job.forEach(
        residuals.size(),
        c -> {
          double[] trace = residuals.values()[c];
          double squares = Dense.dot(trace, trace);
          double scale = squares > 0 ? Math.sqrt(rows / squares) : 0;
          for (int t = 0; t < rows; t++) {
            trace[t] *= scale;
          }
        });
    double[][] correlation =
        Dense.scaled(Lagged.products(Frames.of(residuals), 0, job)[0], 1.0 / rows);
    return new Evidence(
        model, prepared, traces, residuals, correlation, rows / parts.size(), values, job);
  }

  private static Series errors(Series series, Var process, Job job) {
    int[] trials =
        Arrays.stream(series.trials()).map(n -> n - process.order()).filter(n -> n > 0).toArray();
    return new Series(Design.residuals(series, process, job), trials);
  }

  private static Series joined(List<Series> parts) {
    double[][] values =
        new double[parts.get(0).size()][parts.stream().mapToInt(Series::samples).sum()];
    int at = 0;
    for (Series part : parts) {
      for (int c = 0; c < values.length; c++) {
        System.arraycopy(part.values()[c], 0, values[c], at, part.samples());
      }
      at += part.samples();
    }
    return new Series(
        values, parts.stream().flatMapToInt(part -> Arrays.stream(part.trials())).toArray());
  }

  int size() {
    return traces.size();
  }

  int order() {
    return model.process().order();
  }

  int rows() {
    return residuals.samples();
  }

  /** The coefficients of one equation, as a share of the rows that determine them. */
  double load() {
    return (double) order() * size() / rowsPerFit;
  }

  String channel(int index) {
    return model.blocks().channels().get(index);
  }

  /**
   * The channels that are in a block. Those that condition need not behave as a VAR's noise does.
   */
  int[] members() {
    return Indices.others(size(), model.blocks().condition());
  }

  /** Whether any block has several channels. If none has, the user thinks in channels. */
  boolean grouped() {
    return model.blocks().nodes().stream().anyMatch(node -> node.size() > 1);
  }

  /** Each channel's block, or -1 for a conditioning channel. */
  int[] blockOfChannel() {
    int[] block = new int[size()];
    Arrays.fill(block, -1);
    List<Node> nodes = model.blocks().nodes();
    for (int b = 0; b < nodes.size(); b++) {
      for (int c : nodes.get(b).channels()) {
        block[c] = b;
      }
    }
    return block;
  }
}
