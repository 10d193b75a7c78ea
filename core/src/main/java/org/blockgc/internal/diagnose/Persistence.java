package org.blockgc.internal.diagnose;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.blockgc.data.Message;
import org.blockgc.internal.fit.Window;
import org.blockgc.internal.kernel.Dense;
import org.blockgc.internal.kernel.Stability;
import org.blockgc.internal.model.Var;
import org.blockgc.internal.option.OptionName;
import org.blockgc.internal.option.Words;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** Whether the model is stable, and forgets its past well within the recording. */
final class Persistence {
  private static final double NEARLY_UNSTABLE = 0.995;

  /** The memory, in samples, of an AR(1) process with a coefficient of 0.95. */
  private static final double LONG_MEMORY = 40;

  /** A random walk looks like at most this many independent samples in 99 recordings of 100. */
  private static final double FEWEST_INDEPENDENT = 10;

  private static final double FEWEST_DECAYS = 20;

  private static final Message REMEDY =
      Message.of(
          " Remove drift with ",
          OptionName.DETREND.with("linear"),
          " or baseline, or model the changes with ",
          OptionName.DIFFERENCE,
          ".");

  private Persistence() {}

  static List<Diagnostic> of(Evidence evidence) {
    Diagnostic whole = whole(evidence);
    return evidence.model().windowed() ? List.of(whole, windows(evidence)) : List.of(whole);
  }

  private static Diagnostic whole(Evidence evidence) {
    double radius = Stability.radius(evidence.model().process());
    String stated = " (spectral radius " + Words.rounded(radius, 4) + ")";
    if (!(radius < 1)) {
      return Diagnostic.judged(
          Check.STABILITY,
          Diagnostic.ALL,
          radius,
          false,
          Message.of(
              "The model is unstable",
              stated,
              ": the traces grow or drift without coming back, so its spectra and links mean"
                  + " little.",
              REMEDY));
    }
    List<String> wandering = wandering(evidence);
    if (!wandering.isEmpty()) {
      return Diagnostic.judged(
          Check.STABILITY,
          Diagnostic.ALL,
          radius,
          false,
          Message.of(
              "The model is nearly unstable",
              stated,
              ": slow drift dominates ",
              Words.list(wandering),
              ", and drifting traces can seem linked when they are not.",
              REMEDY));
    }
    return Diagnostic.judged(
        Check.STABILITY,
        Diagnostic.ALL,
        radius,
        radius < Math.max(NEARLY_UNSTABLE, 1 - FEWEST_DECAYS / evidence.model().rows()),
        Message.of(
            "The model is nearly unstable",
            stated,
            ": a drift or a rhythm hardly fades within the recording, which makes p-values too"
                + " small.",
            REMEDY,
            " A steady rhythm is best removed, or given to ",
            OptionName.CONDITION,
            "."));
  }

  /** A channel's memory is its spectrum at frequency 0 over its variance. */
  private static List<String> wandering(Evidence evidence) {
    Var process = evidence.model().process();
    Var standard = process.standardized();
    double[][] sum = Dense.identity(process.size());
    for (double[][] lag : standard.coefficients()) {
      sum = Dense.sum(sum, -1, lag);
    }
    DMatrixRMaj inverse = new DMatrixRMaj(sum);
    if (!CommonOps_DDRM.invert(inverse)) {
      return List.of();
    }
    double[][] gain = inverse.get2DData();
    double[][] weighted = Dense.multiply(gain, standard.covariance());
    double longest = Math.max(LONG_MEMORY, evidence.model().rows() / FEWEST_INDEPENDENT);
    List<String> names = new ArrayList<>();
    for (int c = 0; c < gain.length; c++) {
      double[] trace = evidence.traces().values()[c];
      double variance = Dense.dot(trace, trace) / trace.length / process.covariance()[c][c];
      if (Dense.dot(weighted[c], gain[c]) / variance > longest) {
        names.add(evidence.channel(c));
      }
    }
    return names;
  }

  private static Diagnostic windows(Evidence evidence) {
    List<Window> windows = evidence.model().windows();
    List<Double> radii =
        evidence.job().map(windows.size(), w -> Stability.radius(windows.get(w).process()));
    double largest = Collections.max(radii);
    Window worst = windows.get(radii.indexOf(largest));
    long unstable = radii.stream().filter(radius -> !(radius < 1)).count();
    return Diagnostic.judged(
        Check.STABILITY,
        "windows",
        largest,
        unstable == 0,
        Message.of(
            "The model is unstable in ",
            unstable,
            " of ",
            Words.count(windows.size(), "window"),
            ", most of all in ",
            worst.samples(),
            ", so its values there mean little. Widen ",
            OptionName.WINDOW,
            ", lower ",
            OptionName.ORDER,
            ", or use ",
            OptionName.DETREND.with("baseline"),
            "."));
  }
}
