package org.blockgc;

import java.util.List;
import org.blockgc.data.BlockGcException;
import org.blockgc.data.Message;
import org.blockgc.data.Table;
import org.blockgc.internal.option.OptionName;
import org.blockgc.options.Measure;

/**
 * A result that has links. It gives the rows of its tables as typed values, in the tables' order.
 * Asking for what was not computed throws a {@link BlockGcException}, so an empty list always means
 * that there is nothing to list.
 */
public sealed interface Links permits Measurement, Analysis, Study, SavedResult {
  /** The table of this name, such as {@code edges}. */
  Table table(String name);

  /** Whether there is a table of this name. */
  boolean hasTable(String name);

  /** The edges of all measures, significant or not. */
  default List<Edge> edges() {
    return LinkRow.all(table("edges")).stream().map(Edge::new).toList();
  }

  /**
   * One measure's edges, significant or not: one for each pair, band, window, epoch and recording.
   */
  default List<Edge> edges(Measure measure) {
    requireMeasured(measure);
    return edges().stream().filter(edge -> edge.row().is(measure)).toList();
  }

  /**
   * The links within one frame, which have no direction, so that each significant one counts as
   * robust. Their measure is the {@link Measure#PARTIAL_CORRELATION} of the model's residuals.
   */
  default List<Edge> zeroLagEdges() {
    if (!hasTable(LinkRow.ZERO_LAG)) {
      throw new BlockGcException(
          Message.of(
              "Links within one frame were not looked for. Analyze with ",
              OptionName.ZERO_LAG.with("on"),
              "."));
    }
    return LinkRow.all(table(LinkRow.ZERO_LAG)).stream().map(Edge::new).toList();
  }

  /**
   * One measure's spectra, as far as the option {@code spectra} lists them. A study has none: open
   * the folder of one of its recordings.
   */
  default List<Spectrum> spectra(Measure measure) {
    requireMeasured(measure);
    return Spectrum.all(table("spectra")).stream().filter(each -> each.row().is(measure)).toList();
  }

  /** The spectrum that an edge is a band of. For many edges, {@link #spectra} is quicker. */
  default Spectrum spectrum(Edge edge) {
    for (Spectrum spectrum : Spectrum.all(table("spectra"))) {
      if (spectrum.row().sharesCurve(edge.row())) {
        return spectrum;
      }
    }
    throw new BlockGcException(
        Message.of(
            "There is no spectrum of ",
            edge.row().name(),
            ". Take a measure that has frequencies, and list all spectra with ",
            OptionName.SPECTRA.with("all"),
            "."));
  }

  /** What differs between the epochs or groups, significantly or not. */
  default List<Comparison> comparisons() {
    if (!hasTable("comparison")) {
      throw new BlockGcException(
          Message.of(
              "Nothing was compared. Give ",
              OptionName.EPOCHS,
              ", or for many recordings a ",
              OptionName.DESIGN,
              "."));
    }
    return LinkRow.all(table("comparison")).stream().map(Comparison::new).toList();
  }

  private void requireMeasured(Measure measure) {
    Table edges = table("edges");
    for (int row = 0; row < edges.rows(); row++) {
      if (new LinkRow(edges, row).is(measure)) {
        return;
      }
    }
    throw new BlockGcException(
        Message.of(measure, " was not measured. Add it to ", OptionName.MEASURES, "."));
  }
}
