package org.blockgc.knime.site;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.zip.ZipInputStream;
import org.blockgc.BlockGC;
import org.blockgc.data.Progress;
import org.blockgc.knime.form.Config;
import org.blockgc.knime.form.Form;
import org.blockgc.knime.form.SavedTree;
import org.blockgc.knime.step.Operation;
import org.blockgc.knime.stored.Archive;
import org.blockgc.knime.stored.StoredMeasures;
import org.blockgc.knime.stored.StoredModel;
import org.blockgc.knime.stored.StoredResult;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledIfSystemProperty;
import org.w3c.dom.Element;

/** What can be checked of the bundle, the update site and the workflows without KNIME. */
class BundleIT {
  private static Map<String, byte[]> bundle;
  private static Attributes manifest;

  @BeforeAll
  static void open() throws IOException {
    bundle = Artifacts.entries(Artifacts.BUNDLE);
    manifest =
        new Manifest(new ByteArrayInputStream(bundle.get(JarFile.MANIFEST_NAME)))
            .getMainAttributes();
  }

  @Test
  @DisabledIfSystemProperty(
      named = "knime.record",
      matches = "true",
      disabledReason = "The list is being rewritten")
  void everyUseOfKnimeWasVerifiedInARealOne() throws IOException {
    assertThat(Signatures.of(Artifacts.BUNDLE))
        .as("Verify new uses with -Dknime.home=INSTALLATION -Dknime.record=true")
        .hasSizeGreaterThan(100)
        .isSubsetOf(Files.readAllLines(Artifacts.SIGNATURES));
  }

  @Test
  void manifestAsksForKnime5AndListsTheLibraries() {
    assertThat(manifest.getValue("Bundle-SymbolicName"))
        .isEqualTo("org.blockgc.knime;singleton:=true");
    assertThat(manifest.getValue("Bundle-Version")).isEqualTo(BlockGC.version());
    assertThat(manifest.getValue("Require-Bundle"))
        .contains(
            "org.knime.core;bundle-version=\"[5.2.0,6.0.0)\"",
            "org.knime.core.ui;bundle-version=\"[5.2.0,6.0.0)\"",
            "org.knime.workbench.repository;bundle-version=\"[5.2.0,6.0.0)\"");
    assertThat(manifest.getValue("Import-Package"))
        .isEqualTo("jdk.incubator.vector;resolution:=optional");
    List<String> classPath = List.of(manifest.getValue("Bundle-ClassPath").split(","));
    assertThat(classPath).startsWith(".").contains("lib/blockgc-core.jar");
    assertThat(bundle.keySet())
        .filteredOn(name -> name.startsWith("lib/"))
        .containsExactlyInAnyOrderElementsOf(classPath.subList(1, classPath.size()));
  }

  @Test
  void bundleHasTheLicencesAndNoneOfTheDeclarations() {
    assertThat(bundle).containsKeys("META-INF/blockgc/LICENSE", "META-INF/blockgc/THIRD-PARTY.txt");
    assertThat(bundle.keySet())
        .noneMatch(
            name ->
                name.startsWith("org/knime")
                    || name.startsWith("org/apache")
                    || name.contains("declarations"));
  }

  @Test
  void pluginXmlRegistersEveryFactoryInItsCategory() throws Exception {
    byte[] plugin = bundle.get("plugin.xml");
    assertThat(Artifacts.elements(plugin, "node"))
        .allMatch(node -> node.getAttribute("category-path").equals("/blockgc"))
        .map(node -> node.getAttribute("factory-class").replace('.', '/') + ".class")
        .containsExactlyInAnyOrderElementsOf(
            bundle.keySet().stream().filter(name -> name.endsWith("NodeFactory.class")).toList());
    Element category = Artifacts.elements(plugin, "category").get(0);
    assertThat(category.getAttribute("level-id")).isEqualTo("blockgc");
    assertThat(bundle).containsKey(category.getAttribute("icon"));
  }

  @Test
  void knimeCanInstantiateWhatPluginXmlNames() throws Exception {
    List<String> names = new ArrayList<>();
    Artifacts.elements(bundle.get("plugin.xml"), "node")
        .forEach(node -> names.add(node.getAttribute("factory-class")));
    for (Element port : Artifacts.elements(bundle.get("plugin.xml"), "portType")) {
      names.addAll(
          List.of(port.getAttribute("objectSerializer"), port.getAttribute("specSerializer")));
      assertThat(bundle)
          .containsKeys(
              port.getAttribute("objectClass").replace('.', '/') + ".class",
              port.getAttribute("specClass").replace('.', '/') + ".class");
    }
    for (String name : names) {
      Class<?> type = Class.forName(name, false, getClass().getClassLoader());
      assertThat(type)
          .isPublic()
          .matches(concrete -> !Modifier.isAbstract(concrete.getModifiers()));
      assertThat(type.getConstructors())
          .anyMatch(constructor -> constructor.getParameterCount() == 0);
    }
  }

  @Test
  void siteOffersTheBundleAsAFeatureInACategory() throws Exception {
    Map<String, byte[]> site = Artifacts.entries(Artifacts.SITE);
    byte[] published = site.get("plugins/org.blockgc.knime_" + BlockGC.version() + ".jar");
    assertThat(published).isEqualTo(Files.readAllBytes(Artifacts.BUNDLE));
    assertThat(new String(site.get("artifacts.xml"), StandardCharsets.UTF_8))
        .contains(HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(published)));
    assertThat(Artifacts.elements(site.get("content.xml"), "unit"))
        .map(unit -> unit.getAttribute("id"))
        .containsExactlyInAnyOrder(
            "org.blockgc.knime",
            "org.blockgc.knime.feature.jar",
            "org.blockgc.knime.feature.group",
            "org.blockgc.blockgc");
  }

  /** A node or a setting that a saved workflow names must be there for ever. */
  @Test
  @DisabledIfSystemProperty(
      named = "knime.record",
      matches = "true",
      disabledReason = "The examples are being rewritten")
  void savedWorkflowsFindTheirNodesAndSettings() throws Exception {
    List<Path> workflows = new ArrayList<>(Artifacts.files(Artifacts.EXAMPLES, ".knwf"));
    workflows.addAll(Artifacts.files(Artifacts.RELEASED, ".knwf"));
    assertThat(workflows).hasSizeGreaterThanOrEqualTo(5);
    for (Path workflow : workflows) {
      for (Map.Entry<String, byte[]> file : Artifacts.entries(workflow).entrySet()) {
        if (file.getKey().endsWith("/workflow.knime")) {
          assertThat(value(file.getValue(), "created_by"))
              .as("KNIME refuses what a newer KNIME saved")
              .matches(workflow.startsWith(Artifacts.EXAMPLES) ? "5\\.2\\.0" : "5\\.2\\..*");
        } else if (file.getKey().endsWith(")/settings.xml")) {
          assertLoads(file.getValue());
        }
      }
    }
  }

  @Test
  @DisabledIfSystemProperty(
      named = "knime.record",
      matches = "true",
      disabledReason = "The examples are being rewritten")
  void releasedPortsStillOpen() throws Exception {
    List<Path> executed =
        Artifacts.files(Artifacts.RELEASED, ".knwf").stream()
            .filter(file -> file.getFileName().toString().matches("[\\d.]+knwf"))
            .toList();
    assertThat(executed).isNotEmpty();
    for (Path workflow : executed) {
      Map<String, byte[]> files = Artifacts.entries(workflow);
      StoredMeasures measures = StoredMeasures.from(port(files, "Block Measures", 1));
      BlockGC core = new BlockGC(measures.settings(), Progress.NONE).with("null", "wald");
      assertThat(core.test(core.measure(measures.model().attached(core))).table("edges").rows())
          .isPositive();
      assertThat(StoredModel.from(port(files, "Fit VAR", 1)).model().order()).isEqualTo(2);
      StoredResult result = StoredResult.from(port(files, "Surrogate Test", 4));
      assertThat(result.report()).asString(StandardCharsets.UTF_8).contains("<html");
      assertThat(result.preview().figures().get(0).name()).startsWith("network");
    }
  }

  private static Archive port(Map<String, byte[]> files, String node, int port) throws IOException {
    String name =
        files.keySet().stream()
            .filter(
                file ->
                    file.contains(node)
                        && file.endsWith("/port_" + port + "/object/portobject.zip"))
            .findFirst()
            .orElseThrow();
    try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(files.get(name)))) {
      return Archive.read(in);
    }
  }

  private static void assertLoads(byte[] node) throws Exception {
    String factory = value(node, "factory");
    if (factory.startsWith("org.knime.")) {
      return;
    }
    assertThat(bundle).containsKey(factory.replace('.', '/') + ".class");
    String step =
        factory.replace("org.blockgc.knime.", "org.blockgc.knime.step.").replace("NodeFactory", "");
    Form form = ((Operation) Class.forName(step).getConstructor().newInstance()).form();
    Map<String, Object> texts = new HashMap<>();
    for (Element entry : Artifacts.elements(node, "entry")) {
      if (((Element) entry.getParentNode()).getAttribute("key").equals("model")) {
        texts.put(entry.getAttribute("key"), entry.getAttribute("value"));
      }
    }
    Config config = SavedTree.config(form, texts);
    config.check();
    config.settings(Path::of);
  }

  private static String value(byte[] xml, String key) throws Exception {
    return Artifacts.elements(xml, "entry").stream()
        .filter(entry -> entry.getAttribute("key").equals(key))
        .findFirst()
        .orElseThrow()
        .getAttribute("value");
  }
}
