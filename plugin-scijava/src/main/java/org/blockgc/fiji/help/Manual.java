package org.blockgc.fiji.help;

import ij.gui.GUI;
import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.EventQueue;
import java.awt.FlowLayout;
import java.awt.Frame;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.swing.ImageIcon;
import javax.swing.JEditorPane;
import javax.swing.JFrame;
import javax.swing.JOptionPane;
import javax.swing.WindowConstants;
import javax.swing.event.HyperlinkEvent;
import org.blockgc.fiji.host.Widgets;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.Node;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.jspecify.annotations.Nullable;

/** Shows the manual's pages from inside the jar, with no browser and no network. */
public final class Manual {
  private static final String FOLDER = "/org/blockgc/fiji/manual/";
  private static final String FIRST_PAGE = "fiji.md";
  private static final String GLOSSARY = "glossary.md";
  private static final int TEXT_WIDTH = 820;
  private static final Pattern CODE = Pattern.compile("(?s)<pre>(.*?)\n?(</code>)</pre>");
  private static final Pattern HEADING = Pattern.compile("(<h\\d>)(.*?)(</h\\d>)");

  /** Its window opens again after it is closed. It belongs to Swing's thread. */
  private static @Nullable Manual shown;

  private final JFrame window = new JFrame("BlockGC Manual");
  private final JEditorPane pane =
      new JEditorPane("text/html", "") {
        private static final long serialVersionUID = 1L;

        /** Swing would shrink a picture by dropping pixels, and its text with them. */
        @Override
        protected void paintComponent(Graphics graphics) {
          ((Graphics2D) graphics)
              .setRenderingHint(
                  RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BICUBIC);
          super.paintComponent(graphics);
        }
      };
  private final Deque<String> visited = new ArrayDeque<>();

  private Manual() {}

  /** Opens the Fiji page at a heading, given as in a link, or at its top for none. */
  public static void open(String section) {
    show(FIRST_PAGE + "#" + section);
  }

  /** Opens the glossary at the term in a field's label, or at its top if there is none. */
  public static void openGlossary(String label) {
    show(GLOSSARY + "#" + term(label));
  }

  /** The anchor of the longest term in a label, or nothing. */
  public static String term(String label) {
    String words = "-" + anchor(label);
    return HEADING
        .matcher(html(GLOSSARY).orElseThrow())
        .results()
        .map(heading -> anchor(heading.group(2)))
        .filter(term -> words.contains("-" + term))
        .max(Comparator.comparingInt(String::length))
        .orElse("");
  }

  private static void show(String link) {
    EventQueue.invokeLater(
        () -> {
          Manual manual = shown != null ? shown : new Manual().layOut();
          shown = manual;
          manual.window.setVisible(true);
          manual.window.setExtendedState(manual.window.getExtendedState() & ~Frame.ICONIFIED);
          manual.window.toFront();
          manual.go(link);
        });
  }

  /** A page as HTML, if the manual has it. */
  public static Optional<String> html(String page) {
    try (InputStream in = Manual.class.getResourceAsStream(FOLDER + page)) {
      if (in == null || !page.endsWith(".md")) {
        return Optional.empty();
      }
      List<Extension> tables = List.of(TablesExtension.create());
      String body =
          HtmlRenderer.builder()
              .extensions(tables)
              .attributeProviderFactory(context -> Manual::dress)
              .build()
              .render(
                  Parser.builder()
                      .extensions(tables)
                      .build()
                      .parse(new String(in.readAllBytes(), StandardCharsets.UTF_8)));
      return Optional.of(
          "<html><head><style>body {font: 11px sans-serif; color: black; margin: 14px}"
              + " code {font: 11px monospaced} h2 {margin-top: 18px}"
              + " td, th {border-bottom: 1px solid #cccccc; padding: 4px; text-align: left}"
              + "</style></head><body>"
              + HEADING
                  .matcher(CODE.matcher(body).replaceAll(Manual::wrapping))
                  .replaceAll(Manual::anchored));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** One long line of a {@code pre} would widen the whole page beyond its window. */
  private static String wrapping(MatchResult code) {
    String lines = code.group(1).replace("  ", "&nbsp;&nbsp;").replace("\n", "<br>");
    return Matcher.quoteReplacement("<p>" + lines + code.group(2) + "</p>");
  }

  /** Swing scrolls only to named anchors. */
  private static String anchored(MatchResult heading) {
    return "$1<a name='" + anchor(heading.group(2)) + "'>$2</a>$3";
  }

  /** A heading as links between the pages spell it. */
  private static String anchor(String heading) {
    return heading
        .toLowerCase(Locale.ROOT)
        .replaceAll("(?U)<.*?>|&\\w+;|[^\\w -]", "")
        .replace(' ', '-');
  }

  /** Swing knows no style sheet that would fit a picture to the page. */
  private static void dress(Node node, String tag, Map<String, String> attributes) {
    URL picture =
        tag.equals("img") ? Manual.class.getResource(FOLDER + attributes.get("src")) : null;
    if (picture != null) {
      ImageIcon size = new ImageIcon(picture);
      int width = Math.min(TEXT_WIDTH, size.getIconWidth());
      attributes.put("src", picture.toString());
      attributes.put("width", Integer.toString(width));
      attributes.put(
          "height", Integer.toString(size.getIconHeight() * width / size.getIconWidth()));
    } else if (tag.equals("table")) {
      attributes.put("cellspacing", "0");
    }
  }

  private Manual layOut() {
    pane.setName("page");
    pane.setEditable(false);
    pane.setBackground(Color.WHITE);
    pane.addHyperlinkListener(
        event -> {
          if (HyperlinkEvent.EventType.ACTIVATED.equals(event.getEventType())) {
            go(event.getDescription());
          }
        });
    window.add(
        Widgets.row(
            FlowLayout.LEFT,
            Widgets.button("Back", this::back),
            Widgets.button("Fiji", () -> go(FIRST_PAGE)),
            Widgets.button("Glossary", () -> go(GLOSSARY))),
        BorderLayout.NORTH);
    window.add(Widgets.scrolling(pane));
    window.setDefaultCloseOperation(WindowConstants.DISPOSE_ON_CLOSE);
    window.setSize(TEXT_WIDTH + 70, 700);
    Widgets.onEscape(window.getRootPane(), window::dispose);
    GUI.centerOnImageJScreen(window);
    return this;
  }

  private void go(String link) {
    String[] parts = (link + "#").split("#", -1);
    String page = parts[0].isEmpty() ? visited.getFirst().split("#", -1)[0] : parts[0];
    html(page)
        .ifPresentOrElse(
            text -> {
              visited.push(page + "#" + parts[1]);
              pane.setText(text);
              pane.setCaretPosition(0);
              EventQueue.invokeLater(() -> pane.scrollToReference(parts[1]));
            },
            () -> JOptionPane.showMessageDialog(pane, "This lies outside the manual: " + link));
  }

  private void back() {
    if (visited.size() > 1) {
      visited.pop();
      go(visited.pop());
    }
  }
}
