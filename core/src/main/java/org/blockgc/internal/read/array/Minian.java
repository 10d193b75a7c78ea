package org.blockgc.internal.read.array;

import java.io.IOException;
import java.util.Optional;
import org.blockgc.data.Recording;
import org.blockgc.internal.option.OptionName;
import org.blockgc.internal.option.Words;
import org.blockgc.internal.read.binary.Catalog;
import org.blockgc.internal.read.binary.Variable;
import org.blockgc.internal.read.column.Input;
import org.blockgc.internal.read.column.InputField;

/** Minian's results as netCDF-4: arrays over the coordinates unit_id, frame, height and width. */
final class Minian {
  private Minian() {}

  static Optional<Recording> read(ArrayFile file, Input input) throws IOException {
    Catalog catalog = file.catalog();
    Optional<Variable> units = catalog.variable("unit_id");
    Optional<Variable> frames = catalog.variable("frame");
    // Unlike CaImAn's, Minian's YrA is the whole trace: C with its residual.
    Optional<Variable> chosen =
        catalog
            .variable("YrA")
            .or(() -> catalog.variable("C"))
            .filter(usual -> units.isPresent() && frames.isPresent())
            .filter(usual -> usual.size() == units.get().size() * frames.get().size())
            .flatMap(usual -> ArrayFiles.chosenLike(usual, catalog, input))
            .map(Variable::squeezed)
            .filter(matrix -> matrix.rank() == 2);
    if (chosen.isEmpty()) {
      return Optional.empty();
    }
    double[] ids = units.get().values(input);
    int unitAxis = chosen.get().length(0) == ids.length ? 0 : 1;
    double[][] traces = chosen.get().traces(1 - unitAxis, unitAxis, -1, input);
    if (traces.length != ids.length) {
      throw input.damaged(chosen.get().describe() + " does not match its coordinates");
    }
    input.inform(
        "The traces are Minian's " + chosen.get().describe() + "; ",
        OptionName.DATASET,
        " chooses others.");
    if (chosen.get().name().equals("C")) {
      input.warn(
          "Minian's C is denoised, which can give false links. Save its YrA in the file too, and"
              + " that is read.");
    }
    // In Minian's viewer a unit is discarded by giving it the label -1.
    double[][] labels = CellValues.columns(catalog.items("unit_labels"), ids.length, input);
    Centroids centroids = centroids(catalog, ids.length);
    Rois rois = new Rois(input);
    for (int c = 0; c < traces.length; c++) {
      String name = "unit" + Words.exact(ids[c]);
      rois.add(name, labels.length == 0 || !(labels[0][c] < 0), traces[c], null);
      centroids.place(name, c, input);
    }
    PlainArrays.offerRate(catalog, "", input);
    return Optional.of(
        rois.recording(Optional.of(InputField.of("frame", frames.get().values(input)))));
  }

  private static Centroids centroids(Catalog catalog, int units) throws IOException {
    Centroids centroids = new Centroids(units);
    Optional<Variable> images =
        catalog.variable("A").map(Variable::squeezed).filter(all -> all.rank() == 3);
    if (images.isPresent() && images.get().length(0) == units) {
      centroids.addImages(images.get(), 0, 2, 1);
    } else if (images.isPresent() && images.get().length(2) == units) {
      centroids.addImages(images.get(), 2, 1, 0);
    }
    return centroids;
  }
}
