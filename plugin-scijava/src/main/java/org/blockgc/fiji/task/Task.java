package org.blockgc.fiji.task;

import ij.IJ;
import ij.Macro;
import ij.plugin.frame.Recorder;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import org.blockgc.data.BlockGcException;
import org.blockgc.fiji.form.CommandField;
import org.blockgc.fiji.form.Dialogs;
import org.blockgc.fiji.form.Question;
import org.blockgc.fiji.form.SidePanel;
import org.blockgc.fiji.host.Caller;
import org.blockgc.fiji.host.Feedback;
import org.blockgc.fiji.host.MacroOptions;
import org.blockgc.fiji.host.Screen;
import org.blockgc.fiji.host.Wording;
import org.jspecify.annotations.Nullable;
import org.scijava.command.DynamicCommand;
import org.scijava.command.DynamicCommandInfo;
import org.scijava.module.DefaultMutableModuleItem;
import org.scijava.module.ModuleInfo;

/**
 * What all commands share: taking values from a dialog, a macro or a script, recording the call,
 * and reporting mistakes.
 *
 * <p>The fields are SciJava inputs, but SciJava does not fill them: it would read {@code rate=abc}
 * as 0, ignore a misspelt key, and give an omitted one the value of the last run.
 */
public abstract class Task extends DynamicCommand {
  /** The output that holds the core's result, or the table where there is no more than that. */
  public static final String RESULT = "result";

  /** Starts each command's name, since ImageJ finds a command by that alone. */
  public static final String PREFIX = "BlockGC ";

  private final Set<String> assigned = new LinkedHashSet<>();
  private boolean declared;
  private @Nullable Map<String, Object> fromScript;

  /** A sentence at the top of the dialog. */
  protected abstract String introduction();

  /** The heading in the manual that the dialog's Help opens, as in a link. */
  protected String section() {
    return "the-commands";
  }

  protected abstract List<CommandField> fields();

  /** Values for the dialog that follow from those of its other fields. */
  protected Map<String, String> suggestions(Desktop desktop, Map<String, String> values) {
    return Map.of();
  }

  /** A panel beside the dialog's fields, given the way from their values to a request. */
  protected Optional<SidePanel> sidePanel(Function<Map<String, String>, Request> requests) {
    return Optional.empty();
  }

  /** Refuses at once what would otherwise fail only after the work. */
  protected void check(Request request) {}

  /** Does the work and shows it. */
  protected abstract Object execute(Request request);

  @Override
  public final DynamicCommandInfo getInfo() {
    DynamicCommandInfo info = super.getInfo();
    if (!declared) {
      declared = true;
      for (CommandField field : fields()) {
        addInput(new Input(info, field));
      }
      addOutput(RESULT, Object.class);
    }
    return info;
  }

  /** Keeps the names, so that a misspelt one can be refused. */
  @Override
  public final void setInput(String name, @Nullable Object value) {
    assigned.add(name);
    super.setInput(name, value);
  }

  protected final Desktop desktop() {
    return new Desktop(context());
  }

  /** Notes what a script has given, and closes the inputs to SciJava's preprocessors. */
  final Map<String, Object> claimInputs() {
    if (fromScript == null) {
      Map<String, Object> given = new LinkedHashMap<>();
      for (String name : assigned) {
        Object value = getInput(name);
        if (value != null && !name.startsWith(".")) {
          given.put(name, value);
        }
      }
      fields().forEach(field -> resolveInput(field.name()));
      fromScript = given;
    }
    return fromScript;
  }

  @Override
  public final void run() {
    Map<String, Object> scripted = claimInputs();
    Request.Circumstances circumstances =
        circumstances(!scripted.isEmpty() || Macro.getOptions() != null);
    try {
      Request request = request(scripted, circumstances);
      check(request);
      setOutput(RESULT, execute(request));
      resolveOutput(RESULT);
      record(request);
    } catch (CancellationException e) {
      cancel(null);
      circumstances.caller().stop();
    } catch (RuntimeException | OutOfMemoryError e) {
      circumstances.feedback().close();
      circumstances.feedback().warn(List.of());
      Wording wording = circumstances.feedback().wording();
      if (!scripted.isEmpty()) {
        if (e instanceof BlockGcException mistake) {
          throw new BlockGcException(wording.of(mistake.message()), mistake);
        }
        throw e;
      }
      cancel(null);
      circumstances.caller().fail(title(), explain(e, wording));
    } finally {
      Recorder.disableCommandRecording();
      circumstances.feedback().close();
      circumstances.desktop().release();
    }
  }

  final Request.Circumstances circumstances(boolean givenValues) {
    Desktop desktop = desktop();
    Caller caller = new Caller(desktop.caller(), givenValues);
    return new Request.Circumstances(
        title(), caller, desktop, new Feedback(caller, title(), CommandField.wording(fields())));
  }

  private Request request(Map<String, Object> scripted, Request.Circumstances circumstances) {
    List<CommandField> fields = fields();
    String options = Macro.getOptions();
    if (!scripted.isEmpty() || fields.isEmpty()) {
      return new Request(fields, scripted, circumstances);
    }
    if (options != null || !Screen.present()) {
      return new Request(fields, MacroOptions.parse(options == null ? "" : options), circumstances);
    }
    Desktop desktop = circumstances.desktop();
    Function<Map<String, String>, Request> requests =
        typed -> Request.ofDialog(fields, typed, circumstances);
    Map<String, String> values =
        Dialogs.ask(
            new Question(
                title(),
                introduction(),
                section(),
                fields,
                desktop.session().lastValues(title(), fields),
                typed -> suggestions(desktop, typed),
                () -> sidePanel(requests),
                typed -> check(requests.apply(typed))));
    desktop.session().rememberValues(title(), fields, values);
    IJ.resetEscape();
    return requests.apply(values);
  }

  /** The name in the menu and in macros. */
  protected final String title() {
    return getInfo().getMenuPath().getLeaf().getName();
  }

  private void record(Request request) {
    if (IJ.recording() && request.byPerson()) {
      Recorder.recordString((Recorder.scriptMode() ? "IJ." : "") + request.macroCall() + "\n");
    }
  }

  private static String explain(Throwable cause, Wording wording) {
    if (cause instanceof BlockGcException mistake) {
      return wording.of(mistake.message());
    }
    if (cause instanceof OutOfMemoryError) {
      return "There is not enough memory. Close other images, or raise it under Edit › Options ›"
          + " Memory & Threads.";
    }
    IJ.handleException(cause);
    return "This is a fault in BlockGC, not in your data: " + cause + ". Please report it.";
  }

  /** Any object, so that a script can pass an image or a table where a macro passes its title. */
  private static final class Input extends DefaultMutableModuleItem<Object> {
    Input(ModuleInfo info, CommandField field) {
      super(info, field.name(), Object.class);
      setLabel(field.label());
      setDescription(Wording.KEYS.of(field.help()));
      setDefaultValue(field.defaultValue());
      setChoices(List.<Object>copyOf(field.choices()));
      setRequired(false);
      setPersisted(false);
      setAutoFill(false);
    }
  }
}
