package org.blockgc.fiji;

import ij.IJ;
import ij.Macro;
import ij.macro.Interpreter;
import ij.plugin.frame.Recorder;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.blockgc.data.BlockGcException;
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
abstract class Task extends DynamicCommand {
  /** The output that holds the core's result, or the table where there is no more than that. */
  static final String RESULT = "result";

  private final Set<String> assigned = new LinkedHashSet<>();
  private boolean declared;
  private @Nullable Map<String, Object> fromScript;

  /** A sentence at the top of the dialog. */
  abstract String introduction();

  abstract List<Field> fields();

  /** Does the work and shows it. */
  abstract Object execute(Request request);

  @Override
  public final DynamicCommandInfo getInfo() {
    DynamicCommandInfo info = super.getInfo();
    if (!declared) {
      declared = true;
      for (Field field : fields()) {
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

  final Desktop desktop() {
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
    Desktop desktop = desktop();
    StatusBar status = new StatusBar();
    try {
      Request request = request(scripted, desktop, status);
      setOutput(RESULT, execute(request));
      resolveOutput(RESULT);
      record(request);
    } catch (CancellationException e) {
      cancel(null);
      stopMacro();
    } catch (RuntimeException | OutOfMemoryError e) {
      if (!scripted.isEmpty()) {
        throw e;
      }
      cancel(null);
      complain(e);
    } finally {
      Recorder.disableCommandRecording();
      status.clear();
      desktop.release();
    }
  }

  private Request request(Map<String, Object> scripted, Desktop desktop, StatusBar status) {
    List<Field> fields = fields();
    String options = Macro.getOptions();
    if (!scripted.isEmpty() || fields.isEmpty()) {
      return new Request(fields, scripted, false, desktop, status);
    }
    if (options != null || !Dialogs.possible()) {
      return new Request(
          fields, MacroOptions.parse(options == null ? "" : options), false, desktop, status);
    }
    Map<String, String> initial = desktop.session().lastValues(title(), fields);
    Map<String, String> values =
        Dialogs.ask(
            "BlockGC: " + title(),
            introduction(),
            fields,
            initial,
            typed -> Request.ofDialog(fields, typed, desktop, status));
    desktop.session().rememberValues(title(), fields, values);
    IJ.resetEscape();
    return Request.ofDialog(fields, values, desktop, status);
  }

  private String title() {
    return getInfo().getTitle();
  }

  private void record(Request request) {
    if (IJ.recording() && !IJ.isMacro()) {
      Recorder.recordString(
          (Recorder.scriptMode() ? "IJ." : "") + request.macroCall(title()) + "\n");
    }
  }

  /** A thrown exception would let a macro go on; IJ.error stops it. */
  private void complain(Throwable cause) {
    String message = String.valueOf(cause.getMessage());
    if (cause instanceof OutOfMemoryError) {
      message =
          "There is not enough memory. Close other images, or raise it under Edit › Options ›"
              + " Memory & Threads.";
    } else if (!(cause instanceof BlockGcException)) {
      IJ.handleException(cause);
      message = "This is a fault in BlockGC, not in your data: " + cause + ". Please report it.";
    }
    try {
      IJ.error("BlockGC: " + title(), String.join("\n", Log.wrap(Log.reword(message), "")));
    } catch (RuntimeException e) {
      // ImageJ unwinds a macro's thread with this, but the macro has stopped, and this is not its
      // thread.
      if (!Macro.MACRO_CANCELED.equals(e.getMessage())) {
        throw e;
      }
    }
  }

  private static void stopMacro() {
    Interpreter macro = Interpreter.getInstance();
    if (macro != null) {
      // With no message, the macro ends without a dialog.
      macro.abort((String) null);
    }
  }

  /** Any object, so that a script can pass an image or a table where a macro passes its title. */
  private static final class Input extends DefaultMutableModuleItem<Object> {
    Input(ModuleInfo info, Field field) {
      super(info, field.name(), Object.class);
      setLabel(field.label());
      setDescription(field.help());
      setDefaultValue(field.defaultValue());
      setChoices(List.<Object>copyOf(field.choices()));
      setRequired(false);
      setPersisted(false);
      setAutoFill(false);
    }
  }
}
