package org.blockgc.internal.report.glossary;

import static org.blockgc.internal.figure.draw.Markup.escape;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/**
 * Turns a page's text into HTML in which a term links to its entry, once in a section. The page is
 * one file, so it ends with the entries that it uses.
 */
public final class TermLinks {
  /**
   * The terms that are linked in running text, where others, such as "rate" and "window", can have
   * their everyday meaning.
   */
  static final List<String> TERMS =
      List.of(
          "band",
          "bDC",
          "bPDC",
          "bias",
          "block",
          "calcium preset",
          "confidence interval",
          "coupling",
          "deconvolution",
          "density",
          "direct coupling",
          "direct link",
          "epoch",
          "excess",
          "Granger causality",
          "instantaneous coupling",
          "mean strength",
          "mediation",
          "model order",
          "net flow",
          "neuropil",
          "p-value",
          "pairwise link",
          "principal component",
          "q-value",
          "residual",
          "robust",
          "same-frame link",
          "shared noise",
          "significant",
          "surrogate",
          "threshold",
          "total link",
          "two-way share");

  /** Letters that stand for a term. */
  private static final Map<String, String> SYMBOLS = Map.of("p", "p-value", "q", "q-value");

  /** By anchor. */
  private final Map<String, Glossary.Entry> used = new TreeMap<>();

  private final Set<String> inSection = new HashSet<>();

  public void startSection() {
    inSection.clear();
  }

  /** Running text. */
  public String prose(String text) {
    StringBuilder html = new StringBuilder();
    int written = 0;
    int at = 0;
    while (at < text.length()) {
      int end = endOfWord(text, at);
      String term = end == at + 1 ? SYMBOLS.get(text.substring(at, end)) : null;
      for (int i = 0; term == null && end > at && i < TERMS.size(); i++) {
        String known = TERMS.get(i);
        if (text.regionMatches(true, at, known, 0, known.length())) {
          int stem = at + known.length();
          int whole = endOfWord(text, stem);
          if (whole == stem || (whole == stem + 1 && text.charAt(stem) == 's')) {
            term = known;
            end = whole;
          }
        }
      }
      if (term != null && inSection.add(term)) {
        html.append(escape(text.substring(written, at)))
            .append(link(text.substring(at, end), Glossary.named(term)));
        written = end;
      }
      at = end + 1;
    }
    return html.append(escape(text.substring(written))).toString();
  }

  /** A name such as block_1 or band-3 is one word. */
  private static int endOfWord(String text, int from) {
    int end = from;
    while (end < text.length()
        && (Character.isLetterOrDigit(text.charAt(end)) || "_-".indexOf(text.charAt(end)) >= 0)) {
      end++;
    }
    return end;
  }

  /** The link for a column's header, which may end in its unit; empty if it is no term. */
  public Optional<String> header(String header) {
    int unit = header.indexOf(" (");
    String name = unit < 0 ? header : header.substring(0, unit);
    return Glossary.find(SYMBOLS.getOrDefault(name, name)).map(entry -> link(header, entry));
  }

  private String link(String words, Glossary.Entry entry) {
    String anchor = "term-" + entry.term().toLowerCase(Locale.ROOT).replace(' ', '-');
    used.put(anchor, entry);
    return "<a class=\"term\" href=\"#"
        + anchor
        + "\" title=\""
        + escape(entry.text())
        + "\">"
        + escape(words)
        + "</a>";
  }

  public boolean isEmpty() {
    return used.isEmpty();
  }

  /** The entries that were linked to, in alphabetical order. */
  public String entries() {
    StringBuilder html = new StringBuilder("<dl>\n");
    used.forEach(
        (anchor, entry) -> {
          html.append("<div id=\"").append(anchor).append("\"><dt>").append(escape(entry.term()));
          html.append("</dt><dd>");
          String[] parts = escape(entry.markdown()).split("`", -1);
          for (int i = 0; i < parts.length; i++) {
            html.append(i % 2 == 0 ? parts[i] : "<code>" + parts[i] + "</code>");
          }
          html.append("</dd></div>\n");
        });
    return html.append("</dl>\n").toString();
  }
}
