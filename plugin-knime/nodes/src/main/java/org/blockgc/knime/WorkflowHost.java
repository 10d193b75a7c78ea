package org.blockgc.knime;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.blockgc.data.BlockGcException;
import org.blockgc.data.Notice;
import org.blockgc.knime.form.Config;
import org.blockgc.knime.step.Host;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.workflow.NodeContext;
import org.knime.core.node.workflow.WorkflowManager;
import org.knime.core.util.FileUtil;

/** KNIME's side of one call: progress, Cancel, the warning sign, variables and paths. */
final class WorkflowHost implements Host {
  private final ExecutionMonitor monitor;
  private final Set<String> chosen;
  private final Function<String, Path> paths = paths();
  private final Set<String> warnings = new LinkedHashSet<>();
  private final Map<String, String> variables = new LinkedHashMap<>();

  WorkflowHost(ExecutionMonitor monitor, Set<String> chosen) {
    this.monitor = monitor;
    this.chosen = chosen;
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
      if (text.startsWith("knime:") || text.startsWith("file:")) {
        path = FileUtil.resolveToPath(FileUtil.toURL(text));
      } else if (!text.matches("\\w{2,}://.*")) {
        path = folder.resolve(text);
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
    return chosen.contains(column);
  }

  @Override
  public void variable(String name, String value) {
    variables.put(name, value);
  }

  Map<String, String> variables() {
    return variables;
  }

  @Override
  public void report(String step, double fraction) {
    monitor.setProgress(fraction, step);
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
    if (notice.warning()) {
      warnings.add(Config.inDialogTerms(notice.text()));
    }
  }

  synchronized Optional<String> warning() {
    return warnings.isEmpty() ? Optional.empty() : Optional.of(String.join("\n", warnings));
  }
}
