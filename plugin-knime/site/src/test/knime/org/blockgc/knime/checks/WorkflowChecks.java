package org.blockgc.knime.checks;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.workflow.ConnectionContainer;
import org.knime.core.node.workflow.NodeID;

/** Whole workflows: they run, survive saving, and can be redone on the command line. */
final class WorkflowChecks {
  private WorkflowChecks() {}

  static void example(Path archive) throws Exception {
    try (Flow flow = Flow.open(archive)) {
      assertThat(flow.manager.getWorkflowAnnotations()).isNotEmpty();
      roundTrip(flow);
      writeCases(flow);
    }
  }

  /** Its stored ports must still feed the nodes after them. */
  static void released(Path archive) throws Exception {
    try (Flow flow = Flow.open(archive)) {
      assertThat(flow.manager.getNodeContainerState().isExecuted()).isTrue();
      rerunEachOnStoredInputs(flow);
    }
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
      flow.after(miniscope, 3, "FitVar", "preset=calcium");
      flow.after(plane, 3, "PrepareTraces", "preset=calcium");
      roundTrip(flow);
      assertThat(flow.table(plane, 3).size()).as("neuropil").isEqualTo(flow.table(plane, 1).size());
      writeCases(flow);
    }
  }

  private static NodeID test(Flow flow, NodeID fit) throws Exception {
    return flow.after(flow.after(fit, 1, "BlockMeasures", "measures=bpdc"), 1, "SurrogateTest");
  }

  /** Executes, saves, reloads and executes again, with the same tables throughout. */
  static void roundTrip(Flow flow) throws Exception {
    flow.execute();
    Map<String, String> tables = flow.tables();
    flow.saveAndReload();
    assertThat(flow.manager.getNodeContainerState().isExecuted()).isTrue();
    assertThat(flow.tables()).isEqualTo(tables);
    rerunEachOnStoredInputs(flow);
    assertThat(flow.tables()).isEqualTo(tables);
  }

  /** From the last node to the first, so that each reads what was loaded for its inputs. */
  private static void rerunEachOnStoredInputs(Flow flow) throws InterruptedException {
    List<NodeID> ids = new ArrayList<>(flow.ids());
    Collections.reverse(ids);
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

  /** For each Surrogate Test, its tables and the command lines that say the same as its nodes. */
  private static void writeCases(Flow flow) throws Exception {
    for (NodeID test : flow.ids()) {
      if (!flow.node(test).getName().equals("Surrogate Test")) {
        continue;
      }
      NodeID measures = source(flow, test);
      NodeID fit = source(flow, measures);
      NodeID traces = source(flow, fit);
      Path folder =
          Checks.WORK.resolve("cases").resolve(flow.folder.getFileName() + " " + test.getIndex());
      Path out = folder.resolve("cli");
      Map<String, String> tables =
          new HashMap<>(
              Map.of(
                  "edges",
                  flow.csv(test, 1),
                  "spectra",
                  flow.csv(test, 2),
                  "time-domain",
                  flow.csv(test, 5),
                  "diagnostics",
                  flow.csv(fit, 2),
                  "orders",
                  flow.csv(fit, 3)));
      List<String> commands = new ArrayList<>();
      String input;
      if (flow.node(traces).getName().equals("Simulate")) {
        commands.add(
            "simulate\t"
                + flow.changed(traces).getOrDefault("system_name", "faes2013")
                + flags(flow, traces)
                + "\t--out\t"
                + out);
        input = out.resolve("traces.csv") + "\t--blocks\t" + out.resolve("blocks.csv");
        tables.putAll(
            Map.of(
                "traces",
                flow.csv(traces, 1),
                "blocks",
                flow.csv(traces, 2),
                "truth",
                flow.csv(traces, 3)));
      } else {
        input = flow.folder.resolve(flow.changed(traces).get("input_path")) + flags(flow, traces);
      }
      commands.add(
          "analyze\t"
              + input
              + flags(flow, fit)
              + flags(flow, measures)
              + flags(flow, test)
              + "\t--out\t"
              + out);
      Files.createDirectories(folder.resolve("knime"));
      Files.write(folder.resolve("commands.txt"), commands);
      for (Map.Entry<String, String> table : tables.entrySet()) {
        Files.writeString(folder.resolve("knime/" + table.getKey() + ".csv"), table.getValue());
      }
    }
  }

  private static NodeID source(Flow flow, NodeID id) {
    ConnectionContainer connection = flow.manager.getIncomingConnectionFor(id, 1);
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
