package org.blockgc.knime.step;

import java.io.IOException;
import java.io.InputStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.blockgc.knime.form.Field;
import org.blockgc.knime.form.Form;
import org.blockgc.options.Option;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.xml.sax.SAXException;

/**
 * A node's description: the words in its XML file, the help of each field, and the terms in both.
 */
public final class Description {
  private static final String NAMESPACE = "http://knime.org/node/v4.1";

  private Description() {}

  public static Document of(Operation operation) throws IOException, SAXException {
    Document document = parse(operation.getClass().getSimpleName() + ".xml");
    Element full = (Element) document.getElementsByTagNameNS(NAMESPACE, "fullDescription").item(0);
    for (Form.Tab tab : operation.form().tabs()) {
      Element page = add(full, "tab");
      page.setAttribute("name", tab.title());
      if (tab.filter()) {
        option(page, Form.FILTER_LABEL, Form.FILTER_HELP, Form.FILTER);
      }
      for (Field field : tab.fields()) {
        option(page, field.label(), field.help() + values(field), field.key());
      }
    }
    addGlossary(full, document.getDocumentElement().getTextContent());
    return document;
  }

  private static void addGlossary(Element full, String text) throws IOException {
    Element page = add(full, "tab");
    page.setAttribute("name", "Glossary");
    Glossary.of(text)
        .forEach(
            (term, meaning) -> {
              Element entry = add(page, "option");
              entry.setAttribute("name", term);
              entry.setTextContent(meaning);
            });
  }

  private static String values(Field field) {
    boolean listed = field.kind() == Option.Kind.CHOICE || field.kind() == Option.Kind.CHOICES;
    return (listed ? " Values: " + String.join(", ", field.choices()) + "." : "")
        + " Default: "
        + field.shownDefault()
        + ".";
  }

  private static void option(Element page, String label, String help, String key) {
    Element option = add(page, "option");
    option.setAttribute("name", label);
    for (String line : help.split("\n", -1)) {
      option.appendChild(page.getOwnerDocument().createTextNode(line));
      add(option, "br");
    }
    option.appendChild(page.getOwnerDocument().createTextNode("Setting: "));
    add(option, "tt").setTextContent(key);
  }

  private static Element add(Element parent, String name) {
    return (Element) parent.appendChild(parent.getOwnerDocument().createElementNS(NAMESPACE, name));
  }

  private static Document parse(String resource) throws IOException, SAXException {
    try (InputStream in = Description.class.getResourceAsStream(resource)) {
      return DocumentBuilderFactory.newDefaultNSInstance().newDocumentBuilder().parse(in);
    } catch (ParserConfigurationException e) {
      throw new IOException(e);
    }
  }
}
