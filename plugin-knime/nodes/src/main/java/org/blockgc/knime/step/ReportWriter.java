package org.blockgc.knime.step;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.blockgc.data.Figure;
import org.blockgc.knime.form.Field;
import org.blockgc.knime.form.Form;
import org.blockgc.knime.stored.StoredResult;

/** Saves the report of a test, and its figures if they are wanted. */
public final class ReportWriter implements Operation {
  private static final Field OUTPUT =
      Field.file(
              "output_path",
              "Report file",
              "data/report.html",
              "The HTML file to write. It opens offline in any browser. Missing folders are made.")
          .asDestination();
  private static final Field FIGURES =
      Field.flag(
          "write_figures",
          "Write the figures too",
          "Writes each figure as PNG and SVG into a folder beside the report: report-figures for"
              + " report.html.");
  private static final Field NETWORK =
      Field.flag(
          "write_network",
          "Write the network too",
          "Writes the nodes and significant links beside the report, for Cytoscape and Gephi:"
              + " report.graphml for report.html.");

  @Override
  public List<Socket> inputs() {
    return List.of(Socket.RESULT);
  }

  @Override
  public List<Socket> outputs() {
    return List.of();
  }

  @Override
  public Form form() {
    return Form.EMPTY.tab("File", OUTPUT, FIGURES, NETWORK, Destination.OVERWRITE);
  }

  @Override
  public List<Object> plan(Call call) {
    Destination.plan(call, call.path(OUTPUT));
    return List.of();
  }

  @Override
  public List<Object> run(Call call) {
    StoredResult result = call.input(0, StoredResult.class);
    Path report = call.path(OUTPUT);
    Map<Path, byte[]> files = new LinkedHashMap<>(Map.of(report, result.report()));
    String stem = String.valueOf(report.getFileName()).replaceFirst("\\.html?$", "");
    if (call.config().flag(NETWORK)) {
      result
          .network()
          .ifPresentOrElse(
              network -> files.put(report.resolveSibling(stem + ".graphml"), network),
              () ->
                  call.warn("Only a Surrogate Test that this release ran has a network to write."));
    }
    if (call.config().flag(FIGURES)) {
      Path folder = report.resolveSibling(stem + "-figures");
      for (Figure figure : result.figures()) {
        files.put(folder.resolve(figure.name() + ".png"), figure.png());
        files.put(
            folder.resolve(figure.name() + ".svg"), figure.svg().getBytes(StandardCharsets.UTF_8));
      }
    }
    Destination.write(call, files);
    return List.of();
  }
}
