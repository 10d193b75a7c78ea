package org.blockgc.internal.read.table;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.blockgc.internal.option.OptionName;
import org.blockgc.internal.read.column.Input;
import org.jspecify.annotations.Nullable;

/**
 * The sheets of an .xlsx file (ECMA-376), streamed with the JDK's own zip and XML readers.
 *
 * <p>fastexcel-reader 0.20.2 is not used because it gives up on a sheet with an ISO date (t="d",
 * "Unknown cell type") or with NaN as a value ("Cannot parse number"), and has no way to pass over
 * a cell. It would also add 2.7 MB of jars to each plugin.
 */
final class Workbook {
  private static final int MOST_COLUMNS = 16_384;

  /** A sheet with fewer numbers is notes, if another has more. */
  private static final int FEWEST_NUMBERS = 20;

  /** The built-in formats of dates and times. */
  private static final Pattern BUILT_IN_DATE = Pattern.compile("1[4-9]|2[0-2]|4[5-7]");

  private static final Pattern NOT_A_FORMAT_CODE =
      Pattern.compile("\"[^\"]*\"|\\\\.|\\[[^]]*]|(?i:general)");

  private final ZipFile zip;
  private final Input input;
  private final List<String> strings = new ArrayList<>();
  private final List<Boolean> dateStyles = new ArrayList<>();
  private final Numbers stored = new Numbers('.', false);
  private final Numbers typed;
  private LocalDateTime dayZero = LocalDateTime.of(1899, 12, 30, 0, 0);

  private Workbook(ZipFile zip, Input input) {
    this.zip = zip;
    this.input = input;
    typed = Numbers.typed(input.choices());
  }

  /** The sheet that the user chose, or else the one with the data. */
  static TableLines read(Path file, boolean numeric, Input input) throws IOException {
    try (ZipFile zip = new ZipFile(file.toFile())) {
      return new TableLines(new Workbook(zip, input).read(numeric), false);
    } catch (XMLStreamException e) {
      throw input.damaged("a part of the workbook is not valid XML");
    }
  }

  private record SheetPart(String name, String part, boolean hidden) {}

  private List<Line> read(boolean numeric) throws IOException, XMLStreamException {
    List<SheetPart> sheets = sheets();
    readStrings();
    readStyles();
    List<String> names = sheets.stream().map(SheetPart::name).toList();
    List<String> wanted = input.dataset().offer(names, "sheet");
    if (!wanted.isEmpty()) {
      return lines(sheets.get(names.indexOf(wanted.get(0))));
    }
    List<Line> best = List.of();
    String bestName = "";
    long most = -1;
    for (SheetPart sheet : sheets) {
      List<Line> lines = sheet.hidden() ? List.of() : lines(sheet);
      long score =
          lines.stream()
              .mapToLong(
                  line ->
                      numeric
                          ? IntStream.range(0, line.size()).filter(line::isNumber).count()
                          : line.filled() > 1 ? 1 : 0)
              .sum();
      if (numeric
          && Math.min(score, most) >= Math.max(FEWEST_NUMBERS, Math.max(score, most) / 10)) {
        throw input.error(
            "The sheets "
                + Input.quote(List.of(bestName, sheet.name()))
                + " both hold numbers. Choose one with ",
            OptionName.DATASET,
            ".");
      }
      if (score > most) {
        best = lines;
        bestName = sheet.name();
        most = score;
      }
    }
    String chosen = bestName;
    input.leftOut(
        "sheet",
        names.stream().filter(name -> !name.equals(chosen)).toList(),
        "the data are in " + Input.quote(chosen) + ", and ",
        OptionName.DATASET,
        " chooses another");
    return best;
  }

  @FunctionalInterface
  private interface ElementVisitor {
    void start(XMLStreamReader xml) throws XMLStreamException;
  }

  /** Shows each element of a part to the visitor. A part that is absent has none. */
  private void visit(String part, ElementVisitor visitor) throws IOException, XMLStreamException {
    ZipEntry entry = zip.getEntry(part);
    if (entry != null) {
      try (InputStream in = zip.getInputStream(entry)) {
        visit(in, visitor);
      }
    }
  }

  private static void visit(InputStream in, ElementVisitor visitor)
      throws IOException, XMLStreamException {
    // Given bytes, the parser would print its complaints about bad ones to standard error.
    Reader text = new BufferedReader(new InputStreamReader(in, StandardCharsets.UTF_8));
    text.mark(1);
    if (text.read() != '\ufeff') {
      text.reset();
    }
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    // Since Java 24 each &lt; in a formula counts towards a low limit. Without DTDs nothing
    // expands.
    factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", "0");
    factory.setProperty("jdk.xml.totalEntitySizeLimit", "0");
    XMLStreamReader xml = factory.createXMLStreamReader(text);
    while (xml.hasNext()) {
      if (xml.next() == XMLStreamConstants.START_ELEMENT) {
        visitor.start(xml);
      }
    }
  }

  private static String attribute(XMLStreamReader xml, String name) {
    return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
  }

  private List<SheetPart> sheets() throws IOException, XMLStreamException {
    Map<String, String> parts = new HashMap<>();
    visit(
        "xl/_rels/workbook.xml.rels",
        xml -> {
          String target = attribute(xml, "Target");
          parts.put(
              attribute(xml, "Id"), target.startsWith("/") ? target.substring(1) : "xl/" + target);
        });
    List<SheetPart> sheets = new ArrayList<>();
    visit(
        "xl/workbook.xml",
        xml -> {
          if (xml.getLocalName().equals("sheet")) {
            sheets.add(
                new SheetPart(
                    attribute(xml, "name"),
                    parts.getOrDefault(attribute(xml, "id"), ""),
                    attribute(xml, "state").endsWith("idden")));
          } else if (attribute(xml, "date1904").matches("1|true")) {
            dayZero = LocalDateTime.of(1904, 1, 1, 0, 0);
          }
        });
    return sheets;
  }

  private void readStrings() throws IOException, XMLStreamException {
    ZipEntry entry = zip.getEntry("xl/sharedStrings.xml");
    input.reserve(entry == null ? 0 : 3.0 * entry.getSize());
    visit(
        "xl/sharedStrings.xml",
        xml -> {
          if (xml.getLocalName().equals("si")) {
            strings.add(content(xml));
          }
        });
  }

  private void readStyles() throws IOException, XMLStreamException {
    Set<String> dateFormats = new HashSet<>();
    visit(
        "xl/styles.xml",
        xml -> {
          switch (xml.getLocalName()) {
            case "numFmt" -> {
              if (NOT_A_FORMAT_CODE
                  .matcher(attribute(xml, "formatCode"))
                  .replaceAll("")
                  .matches("(?i).*[dmyhs].*")) {
                dateFormats.add(attribute(xml, "numFmtId"));
              }
            }
            // The styles that come before these are not the cells' own.
            case "cellXfs" -> dateStyles.clear();
            case "xf" ->
                dateStyles.add(
                    dateFormats.contains(attribute(xml, "numFmtId"))
                        || BUILT_IN_DATE.matcher(attribute(xml, "numFmtId")).matches());
            default -> {}
          }
        });
  }

  /** The value or text within an element, without formulas and phonetic hints. */
  private static String content(XMLStreamReader xml) throws XMLStreamException {
    String element = xml.getLocalName();
    StringBuilder text = new StringBuilder();
    boolean phonetic = false;
    for (int event = xml.next();
        event != XMLStreamConstants.END_ELEMENT || !xml.getLocalName().equals(element);
        event = xml.next()) {
      if (event == XMLStreamConstants.START_ELEMENT) {
        phonetic |= xml.getLocalName().equals("rPh");
        if (!phonetic && (xml.getLocalName().equals("v") || xml.getLocalName().equals("t"))) {
          text.append(xml.getElementText());
        }
      }
    }
    return text.toString().replace('\u00a0', ' ').strip();
  }

  /** The rows of a sheet, all of one width. */
  private List<Line> lines(SheetPart sheet) throws IOException, XMLStreamException {
    ZipEntry entry = zip.getEntry(sheet.part());
    if (entry == null) {
      throw input.damaged("the sheet " + Input.quote(sheet.name()) + " is missing");
    }
    List<Line> lines;
    try (CountingStream in = new CountingStream(zip.getInputStream(entry), entry.getSize())) {
      lines = new Lines(input, in::fraction);
      visit(
          in,
          xml -> {
            if (xml.getLocalName().equals("row")) {
              String given = attribute(xml, "r");
              int next = lines.isEmpty() ? 1 : lines.get(lines.size() - 1).number() + 1;
              lines.add(row(xml, given.matches("\\d{1,9}") ? Integer.parseInt(given) : next));
            }
          });
    }
    int width = lines.stream().mapToInt(Line::size).max().orElse(0);
    input.reserve((double) Double.BYTES * width * lines.size());
    List<Line> padded = new ArrayList<>();
    for (Line line : lines) {
      // A workbook does not store its empty rows; one line stands for a run of them.
      int expected = padded.isEmpty() ? line.number() : padded.get(padded.size() - 1).number() + 1;
      if (line.number() > expected) {
        padded.add(padded(new Line(expected, new double[0], null, false, false), width));
      }
      padded.add(padded(line, width));
    }
    return padded;
  }

  private static Line padded(Line line, int width) {
    if (line.size() == width) {
      return line;
    }
    double[] values = new double[width];
    Arrays.setAll(values, line::value);
    return new Line(line.number(), values, line.texts(), line.comment(), false);
  }

  private Line row(XMLStreamReader xml, int number) throws XMLStreamException {
    double[] values = new double[0];
    @Nullable String[] texts = new String[0];
    int column = -1;
    int size = 0;
    boolean anyText = false;
    for (int event = xml.next();
        event != XMLStreamConstants.END_ELEMENT || !xml.getLocalName().equals("row");
        event = xml.next()) {
      if (event != XMLStreamConstants.START_ELEMENT || !xml.getLocalName().equals("c")) {
        continue;
      }
      column = column(attribute(xml, "r"), column + 1);
      String type = attribute(xml, "t");
      int style = index(attribute(xml, "s"));
      String content = content(xml);
      if (content.isEmpty()) {
        continue;
      }
      if (column >= values.length) {
        int old = values.length;
        values = Arrays.copyOf(values, 2 * column + 16);
        texts = Arrays.copyOf(texts, values.length);
        Arrays.fill(values, old, values.length, Double.NaN);
      }
      String text = text(type, style, content);
      values[column] = text == null ? stored.parse(content) : typed.parse(text);
      texts[column] = text == null || text.isEmpty() ? null : text;
      anyText |= text != null;
      size = Math.max(size, column + 1);
    }
    boolean comment = size > 0 && Line.startsComment(Objects.requireNonNullElse(texts[0], ""));
    return new Line(
        number,
        Arrays.copyOf(values, size),
        anyText ? Arrays.copyOf(texts, size) : null,
        comment,
        false);
  }

  /** What a cell shows, or null for a plain number. */
  private @Nullable String text(String type, int style, String content) {
    if (type.equals("s")) {
      int index = index(content);
      if (index < 0 || index >= strings.size()) {
        throw input.damaged("a cell refers to a text that is missing");
      }
      return strings.get(index);
    }
    if (type.equals("b")) {
      return Boolean.toString(content.equals("1"));
    }
    if (!type.isEmpty() && !type.equals("n")) {
      return content;
    }
    if (style < 0 || style >= dateStyles.size() || !dateStyles.get(style)) {
      return null;
    }
    double days = stored.parse(content);
    return Math.abs(days) < 1e5
        ? dayZero
            .plusNanos(1000 * Math.round(days * 86_400e6))
            .format(DateTimeFormatter.ISO_LOCAL_DATE_TIME)
        : "date " + content;
  }

  /** A whole number, or -1. */
  private int index(String text) {
    double value = stored.parse(text);
    return value >= 0 ? (int) value : -1;
  }

  /** The column of a reference such as "AB12", counted from 0. */
  private int column(String reference, int otherwise) {
    int column = 0;
    for (int i = 0; i < Math.min(4, reference.length()) && reference.charAt(i) >= 'A'; i++) {
      column = 26 * column + reference.charAt(i) - 'A' + 1;
    }
    column = column == 0 ? otherwise : column - 1;
    if (column >= MOST_COLUMNS) {
      throw input.damaged("a cell lies beyond the last column");
    }
    return column;
  }
}
