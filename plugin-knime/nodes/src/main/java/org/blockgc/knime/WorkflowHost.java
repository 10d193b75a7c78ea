package org.blockgc.knime;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.blockgc.data.BlockGcException;
import org.blockgc.data.Notice;
import org.blockgc.data.TimeLeft;
import org.blockgc.knime.form.Form;
import org.blockgc.knime.form.Location;
import org.blockgc.knime.form.Terms;
import org.blockgc.knime.step.Host;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.workflow.NodeContext;
import org.knime.core.node.workflow.WorkflowManager;
import org.knime.core.util.FileUtil;

/** KNIME's side of one call: progress, Cancel, the warning sign, variables and paths. */
final class WorkflowHost implements Host {
  private final ExecutionMonitor monitor;
  private final Form form;
  private final Predicate<String> chosen;
  private final Set<String> clocks;
  private final Function<String, Path> paths = paths();
  private final TimeLeft timeLeft = new TimeLeft();
  private final List<Notice> notices = new ArrayList<>();
  private final Map<String, String> variables = new LinkedHashMap<>();
  private String currentStep = "";

  /** What the step last said, such as that it will take long. Only the progress bar can show it. */
  private String remark = "";

  WorkflowHost(ExecutionMonitor monitor, Form form, Predicate<String> chosen, Set<String> clocks) {
    this.monitor = monitor;
    this.form = form;
    this.chosen = chosen;
    this.clocks = clocks;
  }

  /** Finds files for the workflow of the node that this thread is working for. */
  static Function<String, Path> paths() {
    Path folder =
        Optional.ofNullable(NodeContext.getContext())
            .map(NodeContext::getWorkflowManager)
            .map(WorkflowManager::getContextV2)
            .map(context -> context.getExecutorInfo().getLocalWorkflowPath())
            .orElse(Path.of(""));
    return text -> resolve(folder, text);
  }

  private static Path resolve(Path folder, String text) {
    try {
      Path path = null;
      String plain = Location.of(text).text();
      if (!Location.isUrl(plain)) {
        path = folder.resolve(plain);
      } else if (text.startsWith("knime:") || text.startsWith("file:")) {
        path = FileUtil.resolveToPath(FileUtil.toURL(text));
      }
      if (path == null) {
        throw new BlockGcException(
            text + " is not on this computer. Fetch it with Transfer Files first.");
      }
      return path.toAbsolutePath().normalize();
    } catch (IOException | URISyntaxException | IllegalArgumentException e) {
      throw new BlockGcException(
          "'" + text + "' is not a path (" + e.getMessage() + "). Choose the file with Browse.", e);
    }
  }

  @Override
  public Path path(String text) {
    return paths.apply(text);
  }

  @Override
  public boolean chosen(String column) {
    return chosen.test(column);
  }

  @Override
  public boolean isClock(String column) {
    return clocks.contains(column);
  }

  @Override
  public void variable(String name, String value) {
    variables.put(name, value);
  }

  Map<String, String> variables() {
    return variables;
  }

  @Override
  public synchronized void report(String step, double fraction) {
    if (!step.equals(currentStep)) {
      currentStep = step;
      remark = "";
    }
    String left = timeLeft.after(step, fraction);
    monitor.setProgress(fraction, step + (left.isEmpty() ? "" : ", " + left) + remark);
  }

  @Override
  public boolean cancelled() {
    try {
      monitor.checkCanceled();
      return false;
    } catch (CanceledExecutionException e) {
      return true;
    }
  }

  @Override
  public synchronized void notice(Notice notice) {
    notices.add(notice);
    if (!notice.warning()) {
      remark = ". " + Terms.within(form, notice.message());
    }
  }

  /** The gravest warnings, and how many others there are. */
  synchronized Optional<String> warning() {
    List<Notice> shown = Notice.gravest(notices).stream().filter(Notice::warning).toList();
    int more = Notice.ranked(notices).size() - shown.size();
    String text =
        shown.stream()
            .map(notice -> Terms.within(form, notice.message()))
            .collect(Collectors.joining("\n"));
    return Optional.of(
            more == 0 ? text : text + "\nThe Notes and the report have " + more + " more.")
        .filter(warning -> !warning.isEmpty());
  }
}
