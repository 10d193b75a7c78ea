package org.blockgc.fiji;

import java.util.List;
import org.blockgc.fiji.form.CommandField;
import org.blockgc.fiji.output.ResultsFolder;
import org.blockgc.fiji.task.Fields;
import org.blockgc.fiji.task.KeptModels;
import org.blockgc.fiji.task.Request;
import org.blockgc.fiji.task.Session;
import org.blockgc.fiji.task.Task;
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
      @Menu(label = "BlockGC Save Report", weight = 21)
    })
public final class SaveReport extends Task {
  public SaveReport() {}

  @Override
  protected String introduction() {
    return "Saves report.html, which opens in any browser, with the tables, figures, model and"
        + " settings.";
  }

  @Override
  protected List<CommandField> fields() {
    return List.of(
        KeptModels.field(
            desktop().session(), "A model that has been through Analyze or Surrogate Test."),
        Fields.out(
            "The folder to save in. Results already there are replaced. A name that ends in .html"
                + " saves the report alone."));
  }

  @Override
  protected void check(Request request) {
    KeptModels.find(request).analysis();
    ResultsFolder.check(request);
  }

  @Override
  protected Object execute(Request request) {
    Session.Work work = KeptModels.find(request);
    ResultsFolder.save(
        request.core(), work.analysis(), work.movieCells(), request.path(Fields.OUT));
    return work.analysis();
  }
}
