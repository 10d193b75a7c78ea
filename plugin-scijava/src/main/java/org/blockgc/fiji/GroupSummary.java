package org.blockgc.fiji;

import java.util.List;
import org.blockgc.fiji.form.CommandField;
import org.blockgc.fiji.output.StudyCommands;
import org.blockgc.fiji.task.Fields;
import org.blockgc.fiji.task.Request;
import org.blockgc.fiji.task.Task;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Menu;
import org.scijava.plugin.Plugin;

/** Sums up each link over many recordings. */
@Plugin(
    type = Command.class,
    headless = true,
    attrs = @Attr(name = "no-record"),
    description = "Sums up each link over many recordings.",
    menu = {
      @Menu(label = "Plugins"),
      @Menu(label = "BlockGC"),
      @Menu(label = "BlockGC Group Summary", weight = 31)
    })
public final class GroupSummary extends Task {

  public GroupSummary() {}

  @Override
  protected String introduction() {
    return "Gives each link's mean over recordings, in how many it is significant, and whether one"
        + " direction prevails.";
  }

  @Override
  protected List<CommandField> fields() {
    return Fields.join(
        List.of(
            StudyCommands.input(desktop()),
            Fields.out("If given, group.csv and the study's report are saved in this folder.")),
        CommandField.named("alpha", "correction"),
        Fields.display());
  }

  @Override
  protected void check(Request request) {
    StudyCommands.checkOut(request);
  }

  @Override
  protected Object execute(Request request) {
    return StudyCommands.present(
        request, StudyCommands.summarize(request, request.core()), "group");
  }
}
