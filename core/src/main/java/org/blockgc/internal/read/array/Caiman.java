package org.blockgc.internal.read.array;

import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.blockgc.data.Recording;
import org.blockgc.internal.option.Words;
import org.blockgc.internal.read.binary.Catalog;
import org.blockgc.internal.read.binary.Variable;
import org.blockgc.internal.read.column.Input;
import org.jspecify.annotations.Nullable;

/** CaImAn's results: as it saves them in HDF5, or its arrays C and YrA in any other file. */
final class Caiman {
  private static final String ESTIMATES = "estimates/";

  private final Catalog catalog;
  private final String parent;
  private final int components;
  private final Input input;

  private Caiman(Catalog catalog, Variable denoised, Input input) {
    this.catalog = catalog;
    parent = denoised.parent();
    components = denoised.length(0);
    this.input = input;
  }

  static Optional<Recording> read(ArrayFile file, Input input) throws IOException {
    Catalog catalog = file.catalog();
    List<String> parents =
        catalog.parentsOf("C").contains(ESTIMATES)
            ? List.of(ESTIMATES)
            : input.dataset().isGiven() ? List.of() : catalog.parentsOf("C", "YrA");
    Optional<Variable> denoised =
        parents.size() == 1
            ? catalog.variable(parents.get(0) + "C").filter(traces -> traces.rank() == 2)
            : Optional.empty();
    Optional<Variable> chosen =
        denoised.flatMap(usual -> ArrayFiles.chosenLike(usual, catalog, input));
    return chosen.isEmpty()
        ? Optional.empty()
        : Optional.of(new Caiman(catalog, denoised.get(), input).read(chosen.get()));
  }

  private Recording read(Variable matrix) throws IOException {
    double[][] traces = matrix.traces(1, 0, -1, input);
    if (!input.dataset().isGiven()) {
      Optional<Variable> residuals =
          catalog
              .variable(parent + "YrA")
              .filter(found -> Arrays.equals(found.shape(), matrix.shape()));
      addResiduals(
          traces, residuals.isPresent() ? residuals.get().traces(1, 0, -1, input) : null, input);
    }
    BitSet accepted = accepted();
    Centroids centroids = centroids();
    Rois rois = new Rois(input);
    for (int c = 0; c < traces.length; c++) {
      rois.add("roi" + c, accepted.get(c), traces[c], null);
      centroids.place("roi" + c, c, input);
    }
    catalog.offerRate("params/data/fr", input);
    PlainArrays.offerRate(catalog, parent, input);
    return rois.recording(Optional.empty());
  }

  /** C alone follows CaImAn's own autoregressive model, so a VAR would fit it perfectly. */
  static void addResiduals(double[][] traces, double @Nullable [][] residuals, Input input) {
    if (residuals == null) {
      input.warn(
          "There are no residuals (YrA) to match C, so the traces are denoised ones, which can"
              + " give false links. Save CaImAn's results with their residuals.");
      return;
    }
    for (int c = 0; c < traces.length; c++) {
      for (int s = 0; s < traces[c].length; s++) {
        traces[c][s] += residuals[c][s];
      }
    }
    input.inform("The traces are CaImAn's C + YrA: the components before denoising.");
  }

  /**
   * CaImAn's own verdict, and then what was clicked in its window. Before the components are
   * evaluated, and after they are selected, the verdict is "NoneType".
   */
  private BitSet accepted() throws IOException {
    BitSet accepted = CellValues.accepted(catalog, parent, components, input);
    if (catalog.variable(parent + "idx_components").isPresent()) {
      accepted.and(listed("idx_components"));
    } else {
      accepted.andNot(listed("idx_components_bad"));
    }
    accepted.or(listed("accepted_list"));
    accepted.andNot(listed("rejected_list"));
    return accepted;
  }

  private BitSet listed(String name) throws IOException {
    BitSet listed = new BitSet();
    Optional<Variable> list = catalog.variable(parent + name);
    for (double index : list.isPresent() ? list.get().values(input) : new double[0]) {
      if (index >= 0 && index < components) {
        listed.set((int) index);
        continue;
      }
      String misfit =
          name + " lists component " + Words.exact(index) + ", but there are " + components;
      if (name.equals("idx_components")) {
        throw input.error(misfit + ". Evaluate the components again in CaImAn.");
      }
      input.warn(misfit + ". It dates from before the components were selected, and was ignored.");
      return new BitSet();
    }
    return listed;
  }

  private Centroids centroids() throws IOException {
    Centroids centroids = new Centroids(components);
    List<Variable> parts =
        Stream.of("indices", "indptr", "data")
            .flatMap(part -> catalog.variable(parent + "A/" + part).stream())
            .toList();
    Optional<Variable> dims =
        Stream.of(parent + "dims", "dims", "params/data/dims")
            .flatMap(name -> catalog.variable(name).stream())
            .filter(lengths -> lengths.size() == 2)
            .findFirst();
    if (parts.size() == 3 && dims.isPresent()) {
      centroids.addColumns(
          new Catalog.Sparse(parts.get(0), parts.get(1), parts.get(2)),
          (int) dims.get().number(input),
          input);
    }
    return centroids;
  }
}
