package org.blockgc.knime.checks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataRow;
import org.knime.core.data.DataType;
import org.knime.core.data.container.ColumnRearranger;
import org.knime.core.data.container.SingleCellFactory;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.KNIMEConstants;
import org.knime.core.node.NodeSettings;
import org.knime.core.node.NodeSettingsWO;
import org.knime.core.node.extension.NodeFactoryProvider;
import org.knime.core.node.extension.NodeSpec;
import org.knime.core.node.extension.NodeSpecCollectionProvider;
import org.knime.core.node.workflow.FlowVariable;
import org.knime.core.node.workflow.NodeID;
import org.knime.core.node.workflow.NodeMessage;
import org.knime.core.node.workflow.VariableType;

/** How the nodes behave in a workflow. */
final class NodeChecks {
  private NodeChecks() {}

  static void repository() throws Exception {
    NodeSpecCollectionProvider nodes = NodeSpecCollectionProvider.getInstance();
    assertThat(nodes.getCategoryExtensions().get("/blockgc").getName()).isEqualTo("BlockGC");
    List<NodeSpec> ours =
        nodes.getActiveNodes().values().stream()
            .filter(node -> node.factory().className().startsWith("org.blockgc.knime."))
            .toList();
    assertThat(ours)
        .hasSize(12)
        .allSatisfy(
            node -> {
              assertThat(node.metadata().categoryPath()).isEqualTo("/blockgc");
              assertThat(node.icon().getPath()).contains("blockgc/knime/icons");
              // A new factory validates its description again, so that a fault of ours is in this
              // check's log.
              NodeFactoryProvider.getInstance()
                  .getNodeFactory(node.factory().className())
                  .orElseThrow()
                  .getClass()
                  .getConstructor()
                  .newInstance();
            });
  }

  /** Every node, on a recording that is small enough to keep. */
  static Flow withEveryNode() throws Exception {
    Flow flow = Flow.create("Every node");
    NodeID simulate =
        flow.add(
            "Simulate", "system_name=hu-example1", "samples=100", "trials=2", "rate=30", "seed=5");
    NodeID prepare = flow.after(simulate, 2, "PrepareTraces");
    NodeID fit = flow.after(prepare, 2, "FitVar", "order=2");
    NodeID writer = flow.after(fit, 1, "ModelWriter", "overwrite_existing=true");
    NodeID reader = flow.after(simulate, 1, "ModelReader");
    flow.manager.addConnection(writer, 0, reader, 0);
    NodeID measures =
        flow.after(
            reader,
            1,
            "BlockMeasures",
            "measures=bpdc",
            "frequencies=5",
            "bands=slow=0-7.5,fast=7.5-15");
    NodeID test = flow.after(measures, 1, "SurrogateTest", "surrogates=199", "seed=5");
    flow.reportOf(test, 4, "overwrite_existing=true");
    // With one recording at hand, its two bands stand in for two recordings.
    NodeID group = flow.after(test, 1, "GroupSummary", "recording_column=band");
    flow.after(simulate, 1, "FindBlocks");
    NodeID halves = flow.after(measures, 1, "SurrogateTest", "null=wald", "epochs=a=1-50;b=51-100");
    flow.after(halves, 1, "CompareGroups", "recording_column=band");
    flow.reportOf(group, 3, "output_path=data/study.html", "overwrite_existing=true");
    Files.writeString(
        Files.createDirectories(flow.folder.resolve("data")).resolve("small.csv"),
        "time,a,b\n0,1,5\n0.5,3,2\n1,2,4\n1.5,6,1\n");
    flow.add("ReadTraces", "input_path=data/small.csv");
    return flow;
  }

  static void everyNode() throws Exception {
    try (Flow flow = withEveryNode()) {
      WorkflowChecks.roundTrip(flow);
      assertThat(flow.folder.resolve("data/report.html")).content().contains("hu-example1");
      assertThat(flow.folder.resolve("data/study.html")).isNotEmptyFile();
    }
    try (Flow flow = Flow.create("Defaults")) {
      NodeID fit = flow.after(flow.add("Simulate"), 1, "FitVar");
      NodeID test = flow.after(flow.after(fit, 1, "BlockMeasures"), 1, "SurrogateTest");
      flow.after(fit, 1, "Simulate");
      assertThat(flow.node(test).getOutPort(1).getPortObjectSpec())
          .as("the edges' spec, before anything has run")
          .isNotNull();
      flow.execute();
    }
    if (KNIMEConstants.MAJOR > 5 || KNIMEConstants.MINOR >= 8) {
      // Older cores leave the knime: protocol to the desktop's bundles.
      try (Flow flow = Flow.create("URL")) {
        flow.after(
            flow.after(flow.add("Simulate"), 1, "FitVar"),
            1,
            "ModelWriter",
            "output_path=knime://knime.workflow/data/my model.json");
        flow.execute();
        assertThat(flow.folder.resolve("data/my model.json")).isNotEmptyFile();
      }
    }
  }

  static void bind(Flow flow, NodeID id, String key, String used) throws InvalidSettingsException {
    bind(flow, id, key, used, null);
  }

  private static void bind(
      Flow flow, NodeID id, String key, @Nullable String used, @Nullable String exposed)
      throws InvalidSettingsException {
    NodeSettings settings = flow.settings(id);
    NodeSettings variables = (NodeSettings) settings.addNodeSettings("variables");
    variables.addString("version", "V_2019_09_13");
    NodeSettingsWO entry = variables.addNodeSettings("tree").addNodeSettings(key);
    entry.addString("used_variable", used);
    entry.addString("exposed_variable", exposed);
    flow.manager.loadNodeSettings(id, settings);
  }

  static void flowVariables() throws Exception {
    try (Flow flow = Flow.create("Variables")) {
      flow.manager.addWorkflowVariables(
          false,
          new FlowVariable("length", 321),
          new FlowVariable("level", 0.01),
          new FlowVariable("groups", "A=y1,y2;B=y3"),
          new FlowVariable("yes", VariableType.BooleanType.INSTANCE, true));
      NodeID simulate = flow.add("Simulate");
      NodeID fit = flow.after(simulate, 1, "FitVar");
      NodeID measures = flow.after(fit, 1, "BlockMeasures", "measures=bpdc");
      NodeID strict = flow.after(measures, 1, "SurrogateTest");
      NodeID typed = flow.after(measures, 1, "SurrogateTest", "alpha=0.01");
      NodeID patient = flow.after(measures, 1, "SurrogateTest", "surrogates=150", "alpha=0.02");
      bind(flow, simulate, "samples", "length");
      bind(flow, fit, "blocks", "groups");
      bind(flow, strict, "alpha", "level");
      bind(flow, patient, "no-early-stop", "yes");
      flow.saveAndReload();
      flow.execute();
      Function<NodeID, NodeID> again = id -> flow.manager.getID().createChild(id.getIndex());
      assertThat(flow.table(again.apply(simulate), 1).size()).isEqualTo(321);
      assertThat(flow.csv(again.apply(strict), 1))
          .hasLineCount(3)
          .contains("\"A\",\"B\"")
          .isEqualTo(flow.csv(again.apply(typed), 1));
      assertThat(flow.csv(again.apply(patient), 1).lines().skip(1))
          .allMatch(line -> line.contains("\",150"));
    }
    try (Flow flow = withEveryNode()) {
      flow.manager.addWorkflowVariables(false, new FlowVariable("default", ""));
      flow.execute();
      for (NodeID id : flow.ids()) {
        Set<String> keys = new HashSet<>(flow.settings(id).getNodeSettings("model").keySet());
        keys.removeAll(flow.changed(id).keySet());
        keys.removeIf(key -> key.matches("channel_filter|.*_(location|Internals)"));
        flow.manager.resetAndConfigureNode(id);
        for (String key : keys) {
          bind(flow, id, key, "default");
          assertThat(flow.node(id).getNodeContainerState().isConfigured())
              .as(key + ": " + flow.message(id))
              .isTrue();
        }
        flow.manager.executeUpToHere(id);
        flow.manager.waitWhileInExecution(1, TimeUnit.MINUTES);
      }
    }
  }

  static void exportedVariables() throws Exception {
    try (Flow flow = Flow.create("Exports")) {
      NodeID fit = flow.after(flow.add("Simulate"), 1, "FitVar");
      for (Map.Entry<String, String> setting :
          Map.of("max-order", "20", "preset", "none", "rate", "auto", "window", "off").entrySet()) {
        bind(flow, fit, setting.getKey(), null, "shown");
        assertThat(
                flow.node(fit)
                    .getOutgoingFlowObjectStack()
                    .getAllAvailableFlowVariables()
                    .get("shown")
                    .getStringValue())
            .isEqualTo(setting.getValue());
      }
    }
  }

  static void missingSettings() throws Exception {
    try (Flow flow = Flow.create("Old")) {
      NodeID fit = flow.after(flow.add("Simulate"), 1, "FitVar");
      NodeSettings settings = flow.settings(fit);
      settings.addNodeSettings("model").addString("order", "3");
      flow.manager.loadNodeSettings(fit, settings);
      flow.execute();
      assertThat(flow.node(fit).getOutPort(1).getPortObject().getSummary())
          .startsWith("Order 3, 8 channels");
    }
  }

  static void mistakes() throws Exception {
    try (Flow flow = Flow.create("Mistakes")) {
      NodeID simulate = flow.add("Simulate");
      NodeID gap =
          Rig.changing(
              flow,
              simulate,
              (table, exec) -> {
                ColumnRearranger columns = new ColumnRearranger(table.getDataTableSpec());
                columns.replace(
                    new SingleCellFactory(table.getDataTableSpec().getColumnSpec("y3")) {
                      @Override
                      public DataCell getCell(DataRow row) {
                        return row.getKey().getString().equals("Row41")
                            ? DataType.getMissingCell()
                            : row.getCell(2);
                      }
                    },
                    "y3");
                return exec.createColumnRearrangeTable(table, columns, exec);
              });
      NodeID missing = flow.after(gap, 1, "FitVar");
      NodeID renamed =
          flow.after(
              Rig.changing(flow, simulate, keeping("y1", "y2")), 1, "FitVar", "blocks=A=y1;B=y7");
      NodeID column = flow.after(simulate, 1, "FitVar", "trial-column=sweep");
      NodeID filtered = flow.after(simulate, 1, "FitVar");
      NodeSettings settings = flow.settings(filtered);
      NodeSettings filter = settings.getNodeSettings("model").getNodeSettings("channel_filter");
      filter.addString("enforce_option", "EnforceInclusion");
      filter.addStringArray("included_names", "y1", "y2", "gone");
      flow.manager.loadNodeSettings(filtered, settings);
      NodeID remote = flow.add("ReadTraces", "input_path=ftp://localhost/traces.csv");

      assertThat(flow.manager.executeAllAndWaitUntilDone()).isFalse();
      flow.assertNoFlags();
      assertThat(flow.message(missing))
          .contains("y3", "42", "\"Longest gap to fill (samples)\"")
          .doesNotContain("--", "Exception");
      assertThat(flow.message(renamed)).contains("y7");
      assertThat(flow.message(column)).contains("sweep");
      assertThat(flow.message(filtered)).contains("gone");
      assertThat(flow.node(filtered).getOutPort(1).getPortObject().getSummary())
          .contains("2 channels");
      assertThat(flow.message(remote)).contains("not on this computer");
      assertThatThrownBy(() -> flow.set(missing, "order=high"))
          .isInstanceOf(InvalidSettingsException.class)
          .hasMessageContaining("high");
    }
  }

  private static Rig.Change keeping(String... names) {
    return (table, exec) -> {
      ColumnRearranger columns = new ColumnRearranger(table.getDataTableSpec());
      columns.keepOnly(names);
      return exec.createColumnRearrangeTable(table, columns, exec);
    };
  }

  static void warning() throws Exception {
    try (Flow flow = Flow.create("Warning")) {
      NodeID fit = flow.after(flow.add("Simulate"), 2, "FitVar", "order=1");
      flow.execute();
      assertThat(flow.csv(fit, 2)).contains(",false,");
      assertThat(flow.node(fit).getNodeMessage().getMessageType())
          .isEqualTo(NodeMessage.Type.WARNING);
      assertThat(flow.message(fit)).contains("\"Model order\"");
      flow.assertNoFlags();
    }
  }

  static void cancel() throws Exception {
    try (Flow flow = Flow.create("Cancel")) {
      NodeID measures =
          flow.after(
              flow.after(flow.add("Simulate"), 2, "FitVar"), 1, "BlockMeasures", "measures=bpdc");
      NodeID test =
          flow.after(
              measures, 1, "SurrogateTest", "null=cft", "surrogates=1000000", "no-early-stop=true");
      CountDownLatch testing = new CountDownLatch(1);
      flow.node(test)
          .addProgressListener(
              event -> {
                if (String.valueOf(event.getNodeProgress().getMessage())
                    .matches("Testing.*( left|will take long).*")) {
                  testing.countDown();
                }
              });
      flow.manager.executeAll();
      boolean shown = testing.await(1, TimeUnit.MINUTES);
      flow.manager.cancelExecution(flow.node(test));
      assertThat(flow.manager.waitWhileInExecution(1, TimeUnit.MINUTES)).as("stopped").isTrue();
      assertThat(shown).as("progress").isTrue();
      assertThat(flow.message(test)).containsIgnoringCase("cancel");
      flow.set(test, "surrogates=99");
      flow.execute();
    }
  }

  /** After Cancel, KNIME configures the node on the thread that it has just interrupted. */
  static void configureWhenInterrupted() throws Exception {
    try (Flow flow = Flow.create("Interrupted")) {
      Files.writeString(flow.folder.resolve("small.csv"), "a,b\n1,5\n3,2\n2,4\n6,1\n");
      Map<NodeID, String> edits =
          Map.of(
              flow.add("ReadTraces"),
              "input_path=small.csv",
              flow.after(flow.add("Simulate"), 1, "PrepareTraces"),
              "detrend=linear");
      for (Map.Entry<NodeID, String> edit : edits.entrySet()) {
        NodeID id = edit.getKey();
        boolean interrupted;
        Thread.currentThread().interrupt();
        try {
          flow.set(id, edit.getValue());
        } finally {
          interrupted = Thread.interrupted();
        }
        assertThat(flow.node(id).getOutPort(1).getPortObjectSpec())
            .as(flow.node(id).getName() + ": " + flow.message(id))
            .isNotNull();
        assertThat(interrupted).as("the interrupt is left for KNIME").isTrue();
      }
      flow.execute();
    }
  }

  static void loop() throws Exception {
    try (Flow flow = Flow.create("Loop")) {
      NodeID start =
          Rig.loopStart(
              flow,
              flow.add("Simulate"),
              List.of(
                  keeping("y1", "y2"), keeping("y3", "y4", "y5", "y6"), keeping("y1", "y7", "y8")));
      NodeID measures =
          flow.after(flow.after(start, 1, "FitVar"), 1, "BlockMeasures", "measures=bpdc");
      List<Long> links = new ArrayList<>();
      Rig.loopEnd(flow, flow.after(measures, 1, "SurrogateTest"), links);
      flow.execute();
      assertThat(links).containsExactly(2L, 12L, 6L);
    }
  }
}
