package org.blockgc.internal.read.array;

import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import org.blockgc.data.Recording;
import org.blockgc.internal.option.Words;
import org.blockgc.internal.read.column.Source;

/** The results that CaImAn saves as HDF5. */
final class Caiman {
  private Caiman() {}

  static boolean isIn(Catalog catalog) {
    return catalog.variable("estimates/C").filter(traces -> traces.rank() == 2).isPresent();
  }

  static Recording read(Catalog catalog, Source source) throws IOException {
    Variable denoised = catalog.variable("estimates/C").orElseThrow();
    double[][] traces = denoised.traces(1, 0, -1, source);
    // C alone follows CaImAn's own autoregressive model, so a VAR would fit it perfectly.
    Optional<Variable> residuals =
        catalog
            .variable("estimates/YrA")
            .filter(found -> Arrays.equals(found.shape(), denoised.shape()));
    if (residuals.isPresent()) {
      double[][] noise = residuals.get().traces(1, 0, -1, source);
      for (int c = 0; c < traces.length; c++) {
        for (int s = 0; s < traces[c].length; s++) {
          traces[c][s] += noise[c][s];
        }
      }
      source.inform("The traces are CaImAn's C + YrA: the components before denoising.");
    } else {
      source.warn(
          "There is no estimates/YrA to match estimates/C, so the traces are denoised ones, which"
              + " can give false links. Save CaImAn's results with their residuals.");
    }
    BitSet accepted = accepted(catalog, traces.length, source);
    Rois rois = new Rois(source);
    for (int c = 0; c < traces.length; c++) {
      rois.add("roi" + c, accepted.get(c), traces[c], null);
    }
    catalog.offerRate("params/data/fr", source);
    return rois.recording(Optional.empty());
  }

  /** Before the components are evaluated, and after they are selected, the list is "NoneType". */
  private static BitSet accepted(Catalog catalog, int components, Source source)
      throws IOException {
    BitSet accepted = new BitSet();
    Optional<Variable> listed = catalog.variable("estimates/idx_components");
    if (listed.isEmpty()) {
      boolean allBad =
          catalog
              .variable("estimates/idx_components_bad")
              .filter(bad -> bad.size() == components)
              .isPresent();
      accepted.set(0, components, !allBad);
      return accepted;
    }
    for (double index : listed.get().values(source)) {
      if (!(index >= 0 && index < components)) {
        throw source.error(
            "idx_components lists component "
                + Words.exact(index)
                + ", but there are "
                + components
                + ". Evaluate the components again in CaImAn, or read them all with --dataset"
                + " estimates/C.");
      }
      accepted.set((int) index);
    }
    return accepted;
  }
}
