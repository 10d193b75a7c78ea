package org.blockgc.knime.checks;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataRow;
import org.knime.core.data.DoubleValue;
import org.knime.core.data.def.StringCell;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.Node;
import org.knime.core.node.NodeFactory;
import org.knime.core.node.NodeModel;
import org.knime.core.node.NodeSettings;
import org.knime.core.node.extension.NodeFactoryProvider;
import org.knime.core.node.workflow.NativeNodeContainer;
import org.knime.core.node.workflow.NodeContainer;
import org.knime.core.node.workflow.NodeID;
import org.knime.core.node.workflow.WorkflowCreationHelper;
import org.knime.core.node.workflow.WorkflowLoadHelper;
import org.knime.core.node.workflow.WorkflowManager;
import org.knime.core.node.workflow.WorkflowPersistor;
import org.knime.core.node.workflow.contextv2.WorkflowContextV2;
import org.knime.core.util.FileUtil;

/** A workflow. Ports are counted as KNIME counts them: from 1, after that of the flow variables. */
final class Flow implements AutoCloseable {
  final Path folder;
  WorkflowManager manager;

  private Flow(Path folder, WorkflowManager manager) {
    this.folder = folder;
    this.manager = manager;
  }

  static Flow create(String name) throws IOException {
    Path folder = Files.createDirectories(scratch().resolve(name));
    return new Flow(
        folder,
        WorkflowManager.ROOT.createAndAddProject(
            name, new WorkflowCreationHelper(context(folder))));
  }

  /** Imports a .knwf. */
  static Flow open(Path archive) throws Exception {
    Path parent = scratch();
    FileUtil.unzip(archive.toFile(), parent.toFile());
    Path folder = parent.toFile().listFiles()[0].toPath();
    return new Flow(folder, load(folder));
  }

  private static Path scratch() throws IOException {
    return Files.createTempDirectory(Files.createDirectories(Checks.WORK.resolve("flows")), "");
  }

  private static WorkflowContextV2 context(Path folder) {
    return WorkflowContextV2.forTemporaryWorkflow(folder, null);
  }

  private static WorkflowManager load(Path folder) throws Exception {
    WorkflowPersistor.WorkflowLoadResult result =
        WorkflowManager.loadProject(
            folder.toFile(), new ExecutionMonitor(), new WorkflowLoadHelper(context(folder)));
    assertThat(result.hasErrors() || result.hasWarningEntries())
        .as(
            result.getFilteredError(
                "", WorkflowPersistor.LoadResultEntry.LoadResultEntryType.Warning))
        .isFalse();
    return result.getWorkflowManager();
  }

  static NodeFactory<NodeModel> factory(String node) throws Exception {
    String name = node.contains(".") ? node : "org.blockgc.knime." + node;
    return NodeFactoryProvider.getInstance().getNodeFactory(name + "NodeFactory").orElseThrow();
  }

  /**
   * Adds a node such as "FitVar", or a stock node by its package, with settings such as "order=2".
   */
  NodeID add(String node, String... settings) throws Exception {
    NodeID id = manager.createAndAddNode(factory(node));
    manager.saveNodeSettingsToDefault(id);
    if (settings.length > 0) {
      set(id, settings);
    }
    return id;
  }

  /** Adds a node, and connects the first outputs of another to its first inputs. */
  NodeID after(NodeID source, int ports, String node, String... settings) throws Exception {
    NodeID id = add(node, settings);
    for (int port = 1; port <= ports; port++) {
      manager.addConnection(source, port, id, port);
    }
    return id;
  }

  NodeID reportOf(NodeID source, int port, String... settings) throws Exception {
    NodeID id = add("ReportWriter", settings);
    manager.addConnection(source, port, id, 1);
    return id;
  }

  NodeSettings settings(NodeID id) {
    NodeSettings settings = new NodeSettings("node");
    manager.saveNodeSettings(id, settings);
    return settings;
  }

  void set(NodeID id, String... assignments) throws InvalidSettingsException {
    NodeSettings settings = settings(id);
    for (String assignment : assignments) {
      String[] parts = assignment.split("=", 2);
      assertThat(settings.getNodeSettings("model").keySet()).contains(parts[0]);
      settings.getNodeSettings("model").addString(parts[0], parts[1]);
    }
    manager.loadNodeSettings(id, settings);
  }

  /** The settings that are not at their defaults. */
  Map<String, String> changed(NodeID id) throws InvalidSettingsException {
    NodeSettings model = settings(id).getNodeSettings("model");
    NodeSettings defaults = new NodeSettings("model");
    new Node(node(id).getNode().getFactory()).saveModelSettingsTo(defaults);
    Map<String, String> changed = new LinkedHashMap<>();
    for (String key : model.keySet()) {
      String text = model.getString(key, "");
      if (!text.isEmpty()
          && !text.equals(defaults.getString(key, ""))
          && !key.endsWith("_Internals")) {
        changed.put(key, text);
      }
    }
    return changed;
  }

  NativeNodeContainer node(NodeID id) {
    return (NativeNodeContainer) manager.getNodeContainer(id);
  }

  List<NodeID> ids() {
    return manager.getNodeContainers().stream().map(NodeContainer::getID).toList();
  }

  NodeID named(String name) {
    return ids().stream().filter(id -> node(id).getName().equals(name)).findFirst().orElseThrow();
  }

  String message(NodeID id) {
    return node(id).getNodeMessage().getMessage();
  }

  /** Signs and notes must call a setting what its dialog does. */
  void assertNoFlags() {
    Stream<String> notes =
        tables().values().stream().filter(table -> table.startsWith("warning,note"));
    assertThat(Stream.concat(ids().stream().map(this::message), notes))
        .allSatisfy(text -> assertThat(text).doesNotContainPattern("--[a-z]"));
  }

  void execute() {
    boolean done = manager.executeAllAndWaitUntilDone();
    assertThat(done)
        .as(
            manager.printNodeSummary(manager.getID(), 0)
                + ids().stream().map(this::message).toList())
        .isTrue();
  }

  void save() throws Exception {
    manager.save(folder.toFile(), new ExecutionMonitor(), true);
  }

  void saveAndReload() throws Exception {
    save();
    close();
    manager = load(folder);
  }

  /** Saves the workflow as a .knwf. */
  void export(Path archive) throws Exception {
    save();
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(archive));
        Stream<Path> paths = Files.walk(folder)) {
      for (Path path :
          paths
              .filter(Files::isRegularFile)
              .filter(file -> !file.endsWith(".knimeLock") && !file.endsWith("knime.log"))
              .sorted()
              .toList()) {
        zip.putNextEntry(
            new ZipEntry(
                folder.getParent().relativize(path).toString().replace(File.separatorChar, '/')));
        if (path.endsWith("workflow.knime") || path.endsWith("settings.xml")) {
          zip.write(asOfOldestKnime(Files.readString(path)).getBytes(StandardCharsets.UTF_8));
        } else {
          Files.copy(path, zip);
        }
      }
    }
  }

  /** KNIME refuses what a later patch release saved too, though the format is the same. */
  private static String asOfOldestKnime(String xml) {
    return xml.replaceAll(
        "(key=\"(?:created_by|node-bundle-version)\"[^>]*value=\")5\\.2\\.[^\"]*", "$15.2.0");
  }

  BufferedDataTable table(NodeID id, int port) {
    return (BufferedDataTable) node(id).getOutPort(port).getPortObject();
  }

  /** A table as CSV. No cell may be NaN or infinite. */
  String csv(NodeID id, int port) {
    BufferedDataTable table = table(id, port);
    StringBuilder text =
        new StringBuilder(String.join(",", table.getDataTableSpec().getColumnNames())).append('\n');
    for (DataRow row : table) {
      text.append(row.stream().map(Flow::text).collect(Collectors.joining(","))).append('\n');
    }
    return text.toString();
  }

  private static String text(DataCell cell) {
    assertThat(!(cell instanceof DoubleValue number) || Double.isFinite(number.getDoubleValue()))
        .isTrue();
    if (cell instanceof StringCell string) {
      return '"' + string.getStringValue().replace("\"", "\"\"") + '"';
    }
    return cell.isMissing() ? "" : cell.toString();
  }

  /** Every table of every node. */
  Map<String, String> tables() {
    Map<String, String> tables = new TreeMap<>();
    for (NodeID id : ids()) {
      for (int port = 1; port < node(id).getNrOutPorts(); port++) {
        if (node(id).getOutPort(port).getPortObject() instanceof BufferedDataTable) {
          tables.put(id.getIndex() + "." + port, csv(id, port));
        }
      }
    }
    return tables;
  }

  @Override
  public void close() {
    WorkflowManager.ROOT.removeProject(manager.getID());
  }
}
