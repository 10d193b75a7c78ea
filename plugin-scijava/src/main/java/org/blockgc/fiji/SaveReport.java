package org.blockgc.fiji;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.blockgc.Analysis;
import org.blockgc.data.BlockGcException;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Menu;
import org.scijava.plugin.Plugin;

/** Saves what the command line's {@code --out} folder holds. */
@Plugin(
    type = Command.class,
    headless = true,
    attrs = @Attr(name = "no-record"),
    description = "Saves the report, tables, figures and model.",
    menu = {
      @Menu(label = "Plugins"),
      @Menu(label = "BlockGC"),
      @Menu(label = "Save Report", weight = 21)
    })
public final class SaveReport extends Task {
  public SaveReport() {}

  @Override
  String introduction() {
    return "Saves report.html, which opens in any browser, with the tables, figures, model and"
        + " settings.";
  }

  @Override
  List<Field> fields() {
    return List.of(
        Models.field(
            desktop().session(), "A model that has been through Analyze or Surrogate Test."),
        Fields.out(
            "The folder to save in. Results already there are replaced. A name that ends in .html"
                + " saves the report alone."));
  }

  @Override
  Object execute(Request request) {
    Session.Work work = Models.find(request);
    if (!(work.result() instanceof Analysis analysis)) {
      throw new BlockGcException(
          "The model '"
              + work.name()
              + "'  has not been tested, so there is no report. Run Block Measures and Surrogate"
              + " Test, or Analyze.");
    }
    save(request, analysis);
    return analysis;
  }

  static void save(Request request, Analysis analysis) {
    Path out = request.path(Fields.OUT);
    boolean alone = out.toString().toLowerCase(Locale.ROOT).endsWith(".html");
    if (alone) {
      analysis.saveReport(out);
    } else {
      request.core().save(analysis, out);
    }
    Log.write(
        "Saved "
            + (alone ? out : out.resolve("report.html") + ", with the tables and figures")
            + ".");
  }
}
