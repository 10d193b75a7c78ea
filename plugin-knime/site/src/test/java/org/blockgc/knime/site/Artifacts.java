package org.blockgc.knime.site;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.parsers.DocumentBuilderFactory;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** Where the build's products and the kept files are. */
final class Artifacts {
  static final Path BUNDLE = Path.of(System.getProperty("bundle.file"));
  static final Path SITE = Path.of(System.getProperty("site.file"));
  static final Path EXAMPLES = Path.of("../../workflows/knime").toAbsolutePath().normalize();

  /** Executed workflows, as past releases saved them. They are never saved again. */
  static final Path RELEASED = Path.of("src/test/resources/released").toAbsolutePath();

  static final Path FORMATS =
      Path.of("../../core/src/test/resources/inputs").toAbsolutePath().normalize();
  static final Path SIGNATURES = Path.of("src/test/resources/verified-signatures.txt");

  private Artifacts() {}

  /** The files of a zip, by name. */
  static Map<String, byte[]> entries(Path zip) throws IOException {
    Map<String, byte[]> entries = new TreeMap<>();
    try (ZipFile file = new ZipFile(zip.toFile())) {
      for (ZipEntry entry : Collections.list(file.entries())) {
        if (!entry.isDirectory()) {
          entries.put(entry.getName(), file.getInputStream(entry).readAllBytes());
        }
      }
    }
    return entries;
  }

  static List<Path> files(Path folder, String ending) throws IOException {
    try (Stream<Path> paths = Files.walk(folder)) {
      return paths
          .filter(Files::isRegularFile)
          .filter(path -> path.toString().endsWith(ending))
          .sorted()
          .toList();
    }
  }

  /** The elements of this name in an XML text. */
  static List<Element> elements(byte[] xml, String name) throws Exception {
    NodeList nodes =
        DocumentBuilderFactory.newDefaultInstance()
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(xml))
            .getElementsByTagName(name);
    return IntStream.range(0, nodes.getLength()).mapToObj(i -> (Element) nodes.item(i)).toList();
  }
}
