package org.blockgc.knime.web;

import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import org.blockgc.data.Column;
import org.blockgc.data.Figure;
import org.blockgc.data.Notice;
import org.blockgc.data.Table;
import org.blockgc.knime.form.Terms;
import org.blockgc.knime.stored.Preview;

/** The page that a port's view shows. It has no scripts, and needs no other file. */
public final class Html {
  private static final int MOST_ROWS = 200;
  private static final String HEAD =
      """
      <!DOCTYPE html>
      <html lang="en"><head><meta charset="utf-8"><title>BlockGC</title>
      <meta http-equiv="Content-Security-Policy"
       content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">
      <style>
      body { font: 14px/1.5 Roboto, system-ui, sans-serif; color: #201e1e; background: #fff;
             margin: 16px 24px; max-width: 980px }
      h1 { font-size: 18px } h2 { font-size: 15px; margin-top: 28px }
      table { border-collapse: collapse; font-size: 13px }
      th, td { text-align: left; vertical-align: top; padding: 3px 16px 3px 0;
               border-bottom: 1px solid #dcdfe0 }
      .warning { border-left: 4px solid #e69f00; padding-left: 10px }
      figure { margin: 28px 0 } figcaption { color: #555 } img { max-width: 100% }
      </style></head><body>
      """;

  private Html() {}

  public static String of(Preview preview) {
    StringBuilder page = new StringBuilder(HEAD);
    page.append(tag("h1", preview.lead()));
    for (Notice warning : Notice.ranked(preview.notices())) {
      page.append("<p class=\"warning\">").append(escape(Terms.anywhere(warning.message())));
      page.append("</p>\n");
    }
    preview.tables().forEach(table -> addTable(table, page));
    List<Notice> notes = preview.notices().stream().filter(notice -> !notice.warning()).toList();
    if (!notes.isEmpty()) {
      page.append(tag("h2", "Notes")).append("<ul>");
      notes.forEach(note -> page.append(tag("li", Terms.anywhere(note.message()))));
      page.append("</ul>");
    }
    for (Figure figure : preview.figures()) {
      page.append("<figure><img alt=\"")
          .append(escape(figure.title()))
          .append("\" src=\"data:image/svg+xml;base64,")
          .append(Base64.getEncoder().encodeToString(figure.svg().getBytes(StandardCharsets.UTF_8)))
          .append("\">")
          .append(tag("figcaption", figure.caption() + " (" + figure.name() + ")"))
          .append("</figure>");
    }
    return page.append("</body></html>\n").toString();
  }

  private static void addTable(Table table, StringBuilder page) {
    page.append(tag("h2", table.name())).append("<table><tr>");
    table.columns().forEach(column -> page.append(tag("th", column.name())));
    for (int row = 0; row < Math.min(table.rows(), MOST_ROWS); row++) {
      page.append("</tr><tr>");
      for (Column column : table.columns()) {
        page.append(tag("td", table.text(row, column.name())));
      }
    }
    page.append("</tr></table>");
    if (table.rows() > MOST_ROWS) {
      page.append(tag("p", "The first " + MOST_ROWS + " of " + table.rows() + " rows."));
    }
  }

  private static String tag(String name, String text) {
    return "<" + name + ">" + escape(text) + "</" + name + ">\n";
  }

  static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }
}
