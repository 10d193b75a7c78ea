package org.blockgc.internal.report;

import static org.blockgc.internal.figure.draw.Markup.escape;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.blockgc.data.Figure;
import org.blockgc.data.Message;
import org.blockgc.internal.figure.draw.Markup;
import org.blockgc.internal.option.Words;
import org.blockgc.internal.report.explore.Explorer;
import org.blockgc.internal.report.glossary.TermLinks;

/**
 * Builds a self-contained HTML page, from top to bottom. Everything that it is given is plain text,
 * and is escaped here, where its terms are also linked to the glossary. The page loads nothing, and
 * reads as well without its scripts.
 */
public final class Page {
  /** How a section is set off. */
  public enum Tone {
    PLAIN,
    ANSWER,
    WARNING
  }

  private final String title;
  private final String subtitle;
  private final StringBuilder contents = new StringBuilder();
  private final StringBuilder body = new StringBuilder(1 << 16);
  private final TermLinks terms = new TermLinks();
  private int figures;
  private String explorerData = "";

  /** The warnings that the section's lead is to point to. */
  private int warnings;

  private boolean led;

  public Page(String title, String subtitle) {
    this.title = title;
    this.subtitle = subtitle;
  }

  /** Starts a section, which the page's contents link to. */
  public Page section(String heading, Tone tone) {
    return section(heading, Words.spelled(tone), "");
  }

  /** The same for one whose lead is followed by a pointer to so many warnings, if there are any. */
  public Page section(String heading, Tone tone, int warningCount) {
    warnings = warningCount;
    return section(heading, tone);
  }

  /** A section that only those see who have no explorer, or print the page. */
  public Page sectionInPlaceOfExplorer(String heading) {
    return section(heading, "replaced", "replaced");
  }

  /** A section that only those see whose browser runs scripts. It is not printed. */
  public Page explorer(Explorer explorer) {
    if (!explorer.isEmpty()) {
      section("Explore", "interactive", "interactive");
      body.append("<div id=\"explorer\"></div>\n");
      explorerData = explorer.json();
      String columns =
          explorer.columns().stream()
              .flatMap(column -> terms.header(column).stream())
              .collect(Collectors.joining(", "));
      if (!columns.isEmpty()) {
        body.append("<p class=\"note\">In the glossary: ").append(columns).append(".</p>\n");
      }
    }
    return this;
  }

  private Page section(String heading, String style, String linkStyle) {
    String id = heading.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-");
    terms.startSection();
    contents
        .append("<a href=\"#")
        .append(id)
        .append(linkStyle.isEmpty() ? "" : "\" class=\"" + linkStyle)
        .append("\">")
        .append(escape(heading))
        .append("</a>\n");
    body.append(body.isEmpty() ? "" : "</section>\n")
        .append("<section id=\"")
        .append(id)
        .append("\" class=\"")
        .append(style)
        .append("\">\n");
    return element("h2", "", escape(heading));
  }

  public Page section(String heading) {
    return section(heading, Tone.PLAIN);
  }

  public Page heading(String text) {
    return element("h3", "", terms.prose(text));
  }

  /** The page's first finding, in larger type. */
  public Page lead(String text) {
    led = true;
    element("p", "lead", escape(text));
    return warnings == 0
        ? this
        : point(
            warnings == 1 ? "Read the warning below" : "Read the " + warnings + " warnings below",
            "before you rely on this.");
  }

  /** Whether the page has its lead. */
  public boolean hasLead() {
    return led;
  }

  public Page leadOrParagraph(String text) {
    return led ? paragraph(text) : lead(text);
  }

  public Page paragraph(String text) {
    return paragraph(Message.of(text));
  }

  public Page paragraph(Message message) {
    return element("p", "", prose(message));
  }

  /** A paragraph in smaller type. */
  public Page note(String text) {
    return element("p", "note", terms.prose(text));
  }

  /** A paragraph that one click selects, for copying. */
  public Page quote(String text) {
    return element("blockquote", "", escape(text));
  }

  /** A paragraph that starts with a few words in bold. */
  public Page point(String start, String rest) {
    body.append("<p><strong>")
        .append(terms.prose(start))
        .append("</strong> ")
        .append(terms.prose(rest))
        .append("</p>\n");
    return this;
  }

  /** Of texts or messages. */
  public Page list(List<?> items) {
    return items(items.stream().map(item -> prose(Message.of(item))).toList());
  }

  /** A list of published works, whose titles are left as they are. */
  public Page references(List<String> entries) {
    return items(entries.stream().map(Markup::escape).toList());
  }

  private Page items(List<String> items) {
    if (!items.isEmpty()) {
      body.append("<ul>\n");
      items.forEach(item -> element("li", "", item));
      body.append("</ul>\n");
    }
    return this;
  }

  private String prose(Message message) {
    return String.join("", message.map(terms::prose, Page::option));
  }

  private static String option(Message.Mention mention) {
    return "<kbd>"
        + escape(OptionLabels.flag(mention))
        + "</kbd><span class=\"field\">"
        + escape(OptionLabels.label(mention))
        + "</span>";
  }

  public Page figure(Figure figure) {
    body.append("<figure id=\"").append(escape(figure.name())).append("\">\n").append(figure.svg());
    body.append("<figcaption><strong>Figure ")
        .append(++figures)
        .append(". ")
        .append(escape(figure.title()))
        .append(".</strong> ")
        .append(terms.prose(figure.caption()));
    body.append(" <code>")
        .append(escape(figure.name()))
        .append("</code></figcaption>\n</figure>\n");
    return this;
  }

  /**
   * A row of a table.
   *
   * @param cells as many as the table has headers
   * @param style how it stands out
   */
  public record Row(List<String> cells, Style style) {
    /** Marks by colour and weight; a cell must say the same in words. */
    public enum Style {
      PLAIN,
      FOUND,
      DOUBTFUL,
      FADED
    }

    public static Row of(String... cells) {
      return new Row(List.of(cells), Style.PLAIN);
    }
  }

  /**
   * Adds a table.
   *
   * @param numeric the headers of the columns that are set flush right
   */
  public Page table(List<String> headers, Set<String> numeric, List<Row> rows) {
    body.append("<div class=\"table\"><table>\n<thead><tr>");
    cells(
        "th",
        headers.stream().map(header -> terms.header(header).orElse(escape(header))).toList(),
        headers,
        numeric);
    body.append("</thead>\n<tbody>\n");
    for (Row row : rows) {
      body.append("<tr class=\"").append(Words.spelled(row.style())).append("\">");
      cells("td", row.cells().stream().map(Markup::escape).toList(), headers, numeric);
    }
    body.append("</tbody></table></div>\n");
    return this;
  }

  /** The same, without the columns that are empty throughout. */
  public Page filledTable(List<String> headers, Set<String> numeric, List<Row> rows) {
    List<Integer> kept =
        IntStream.range(0, headers.size())
            .filter(c -> rows.stream().anyMatch(row -> !row.cells().get(c).isEmpty()))
            .boxed()
            .toList();
    return table(
        kept.stream().map(headers::get).toList(),
        numeric,
        rows.stream()
            .map(row -> new Row(kept.stream().map(row.cells()::get).toList(), row.style()))
            .toList());
  }

  private void cells(String tag, List<String> cells, List<String> headers, Set<String> numeric) {
    for (int i = 0; i < cells.size(); i++) {
      body.append('<')
          .append(tag)
          .append(numeric.contains(headers.get(i)) ? " class=\"number\">" : ">")
          .append(cells.get(i))
          .append("</")
          .append(tag)
          .append('>');
    }
    body.append("</tr>\n");
  }

  private Page element(String tag, String style, String html) {
    body.append('<')
        .append(tag)
        .append(style.isEmpty() ? "" : " class=\"" + style + "\"")
        .append('>')
        .append(html)
        .append("</")
        .append(tag)
        .append(">\n");
    return this;
  }

  /** Ends the page, which must have a section, and gives it whole. */
  public String html() {
    if (!terms.isEmpty()) {
      section("Glossary");
      body.append(terms.entries());
    }
    List<CharSequence> parts = new ArrayList<>(List.of(head(), body, "</section>\n</main>\n"));
    if (!explorerData.isEmpty()) {
      parts.addAll(
          List.of(
              "<script type=\"application/json\" id=\"explorer-data\">",
              explorerData,
              "</script>\n"));
    }
    Assets.SCRIPTS.forEach(script -> parts.addAll(List.of("<script>", script, "</script>\n")));
    parts.add("</body>\n</html>\n");
    return String.join("", parts);
  }

  private String head() {
    return """
    <!DOCTYPE html>
    <html lang="en">
    <head>
    <meta charset="utf-8">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <meta http-equiv="Content-Security-Policy" content="%5$s">
    <title>%1$s</title>
    <style>
    %2$s</style>
    </head>
    <body>
    <header>
    <h1>%1$s</h1>
    <p>%3$s</p>
    <nav>
    %4$s</nav>
    </header>
    <main>
    """
        .formatted(escape(title), Assets.STYLE, escape(subtitle), contents, Assets.POLICY);
  }
}
