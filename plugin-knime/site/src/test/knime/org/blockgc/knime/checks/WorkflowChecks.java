package org.blockgc.knime.checks;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.workflow.ConnectionContainer;
import org.knime.core.node.workflow.FlowLoopContext;
import org.knime.core.node.workflow.NodeID;

/** Whole workflows: they run, survive saving, and can be redone on the command line. */
final class WorkflowChecks {
  private WorkflowChecks() {}

  static void example(Path archive) throws Exception {
    try (Flow flow = Flow.open(archive)) {
      assertThat(flow.manager.getWorkflowAnnotations()).isNotEmpty();
      roundTrip(flow);
      if (WebChecks.AVAILABLE) {
        WebChecks.views(flow);
      }
      writeCases(flow, "");
    }
  }

  /** What it holds must survive another saving, and its stored ports feed the nodes after them. */
  static void released(Path archive) throws Exception {
    try (Flow flow = Flow.open(archive)) {
      if (flow.manager.getNodeContainerState().isExecuted()) {
        Map<String, String> tables = flow.tables();
        flow.ids().forEach(id -> flow.node(id).setDirty());
        flow.saveAndReload();
        assertThat(flow.manager.getNodeContainerState().isExecuted()).isTrue();
        assertThat(flow.tables()).isNotEmpty().isEqualTo(tables);
        rerunEachOnStoredInputs(flow);
        addNotesPort(flow);
      } else {
        roundTrip(flow);
        writeCases(flow, "released ");
      }
    }
  }

  /** What KNIME's menu does for Add output port. */
  private static void addNotesPort(Flow flow) throws Exception {
    NodeID test = flow.named("Surrogate Test");
    assertThat(flow.node(test).getNrOutPorts()).isEqualTo(6);
    var creation = flow.node(test).getNode().getCopyOfCreationConfig().orElseThrow();
    creation
        .getPortConfig()
        .orElseThrow()
        .getExtendablePorts()
        .get("Notes")
        .addPort(BufferedDataTable.TYPE);
    flow.manager.replaceNode(test, creation);
    flow.execute();
    flow.saveAndReload();
    assertThat(flow.csv(flow.named("Surrogate Test"), 6)).startsWith("warning,note");
  }

  /** The readers' libraries must find their classes and services inside the bundle. */
  static void formats(Path samples) throws Exception {
    try (Flow flow = Flow.create("Formats")) {
      for (String name :
          List.of(
              "book.xlsx",
              "ophys.nwb",
              "caiman.hdf5",
              "plain-v7.mat",
              "plain-v73.mat",
              "Fall.mat",
              "rows.npy",
              "continuous.edf")) {
        NodeID reader = flow.add("ReadTraces", "input_path=" + samples.resolve(name));
        assertThat(flow.node(reader).getOutPort(1).getPortObjectSpec())
            .as(name + ": " + flow.message(reader))
            .isNotNull();
        flow.execute();
        assertThat(flow.table(reader, 1).size()).as(name).isPositive();
      }
    }
  }

  static void recordings(Path data) throws Exception {
    try (Flow flow = Flow.create("Recordings")) {
      NodeID fish =
          flow.add(
              "ReadTraces", "input_path=" + data.resolve("zebrafish-motoneurons/f3t2_dff.csv"));
      NodeID plane = flow.add("ReadTraces", "input_path=" + data.resolve("suite2p-fissa"));
      NodeID miniscope =
          flow.add("ReadTraces", "input_path=" + data.resolve("inscopix-msa/Miniscope.csv"));
      flow.reportOf(
          test(flow, flow.after(fish, 3, "FitVar", "rate=4", "blocks=L=L*;R=R*", "preset=calcium")),
          4,
          "overwrite_existing=true");
      test(flow, flow.after(miniscope, 3, "FitVar", "preset=calcium", "blocks=auto"));
      flow.set(
          test(
              flow,
              flow.after(
                  fish, 3, "FitVar", "rate=4", "blocks=L=L*;R=R*", "preset=calcium", "invert=R*")),
          "epochs=early=1-500;late=501-1000");
      flow.after(plane, 3, "PrepareTraces", "preset=calcium");
      roundTrip(flow);
      assertThat(flow.table(plane, 3).size()).as("neuropil").isEqualTo(flow.table(plane, 1).size());
      writeCases(flow, "");
    }
  }

  private static NodeID test(Flow flow, NodeID fit) throws Exception {
    return flow.after(flow.after(fit, 1, "BlockMeasures", "measures=bpdc"), 1, "SurrogateTest");
  }

  /** Executes, saves, reloads and executes again, with the same tables throughout. */
  static void roundTrip(Flow flow) throws Exception {
    flow.execute();
    Map<String, String> tables = flow.tables();
    flow.assertNoFlags();
    flow.saveAndReload();
    assertThat(flow.manager.getNodeContainerState().isExecuted()).isTrue();
    assertThat(flow.tables()).isEqualTo(tables);
    rerunEachOnStoredInputs(flow);
    assertThat(flow.tables()).isEqualTo(tables);
    flow.assertNoFlags();
  }

  /** From the last node to the first, so that each reads what was loaded for its inputs. */
  private static void rerunEachOnStoredInputs(Flow flow) throws InterruptedException {
    List<NodeID> ids = new ArrayList<>(flow.ids());
    Collections.reverse(ids);
    // The body of a loop cannot run alone.
    ids.removeIf(id -> flow.node(id).getFlowObjectStack().peek(FlowLoopContext.class) != null);
    for (NodeID id : ids) {
      flow.manager.resetAndConfigureNode(id);
      flow.manager.executeUpToHere(id);
      flow.manager.waitWhileInExecution(10, TimeUnit.MINUTES);
      assertThat(flow.node(id).getNodeContainerState().isExecuted())
          .as(flow.node(id).getName() + ": " + flow.message(id))
          .isTrue();
    }
    flow.execute();
  }

  /** Writes the tables of each test and study, and the command lines that say the same. */
  private static void writeCases(Flow flow, String prefix) throws Exception {
    for (NodeID id : flow.ids()) {
      Path folder =
          Checks.WORK
              .resolve("cases")
              .resolve(prefix + flow.folder.getFileName() + " " + id.getIndex());
      String name = flow.node(id).getName();
      if (name.equals("Compare Groups")) {
        writeStudy(flow, id, folder);
      } else if (name.equals("Surrogate Test") && !flow.changed(id).containsKey("add_recording")) {
        writeAnalysis(flow, id, folder);
      }
    }
  }

  private static void writeStudy(Flow flow, NodeID compare, Path folder) throws Exception {
    Path data = flow.folder.resolve("data");
    StringBuilder command = new StringBuilder("batch");
    try (Stream<Path> files = Files.list(data.resolve("recordings"))) {
      files.sorted().forEach(file -> command.append('\t').append(file));
    }
    command.append(flags(flow, flow.named("Block Measures")));
    command.append(
        "\t--design\t" + data.resolve("design.csv") + "\t--out\t" + folder.resolve("cli"));
    write(
        folder,
        List.of(command.toString()),
        Map.of(
            "comparison", flow.csv(compare, 1),
            "animal-values", flow.csv(compare, 2),
            "group", flow.csv(flow.named("Group Summary"), 1)));
  }

  private static void writeAnalysis(Flow flow, NodeID test, Path folder) throws Exception {
    NodeID measures = source(flow, test, 1);
    NodeID fit = source(flow, measures, 1);
    NodeID traces = source(flow, fit, 1);
    Path out = folder.resolve("cli");
    Map<String, String> tables = new HashMap<>(Map.of("orders", flow.csv(fit, 3)));
    Map.of("edges", 1, "spectra", 2, "time-domain", 5, "zero-lag", 6, "nodes", 7, "comparison", 8)
        .forEach(
            (name, port) -> {
              if (port < flow.node(test).getNrOutPorts() && flow.table(test, port).size() > 0) {
                tables.put(name, flow.csv(test, port));
              }
            });
    if (!tables.containsKey("comparison")) {
      tables.put("diagnostics", flow.csv(fit, 2));
    }
    List<String> commands = new ArrayList<>();
    String input;
    if (flow.node(traces).getName().equals("Simulate")) {
      String system = flow.changed(traces).getOrDefault("system_name", "faes2013");
      commands.add("simulate\t" + system + flags(flow, traces) + "\t--out\t" + out);
      NodeID blocks = source(flow, fit, 2);
      if (!blocks.equals(traces)) {
        commands.add(
            "blocks\t" + out.resolve("traces.csv") + flags(flow, blocks) + "\t--out\t" + out);
      }
      input = out.resolve("traces.csv") + "\t--blocks\t" + out.resolve("blocks.csv");
      tables.putAll(
          Map.of(
              "traces", flow.csv(traces, 1),
              "blocks", flow.csv(blocks, blocks.equals(traces) ? 2 : 1),
              "truth", flow.csv(traces, 3)));
    } else {
      input = flow.folder.resolve(flow.changed(traces).get("input_path")) + flags(flow, traces);
    }
    String options = flags(flow, fit) + flags(flow, measures) + flags(flow, test);
    commands.add("analyze\t" + input + options + "\t--out\t" + out);
    write(folder, commands, tables);
  }

  private static void write(Path folder, List<String> commands, Map<String, String> tables)
      throws IOException {
    Files.createDirectories(folder.resolve("knime"));
    Files.write(folder.resolve("commands.txt"), commands);
    for (Map.Entry<String, String> table : tables.entrySet()) {
      Files.writeString(folder.resolve("knime/" + table.getKey() + ".csv"), table.getValue());
    }
  }

  private static NodeID source(Flow flow, NodeID id, int port) {
    ConnectionContainer connection = flow.manager.getIncomingConnectionFor(id, port);
    return connection.getSource();
  }

  private static String flags(Flow flow, NodeID id) throws InvalidSettingsException {
    return flow.changed(id).entrySet().stream()
        .filter(setting -> !setting.getKey().contains("_"))
        .map(
            setting ->
                "\t--"
                    + setting.getKey()
                    + (setting.getValue().equals("true") ? "" : "=" + setting.getValue()))
        .collect(Collectors.joining());
  }
}
