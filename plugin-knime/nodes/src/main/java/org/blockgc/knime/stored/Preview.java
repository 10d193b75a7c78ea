package org.blockgc.knime.stored;

import java.util.Comparator;
import java.util.List;
import org.blockgc.data.Figure;
import org.blockgc.data.Notice;
import org.blockgc.knime.form.Config;

/** A text and some figures. */
public record Preview(String text, List<Figure> figures) {
  static Preview of(String lead, List<Notice> notices, List<Figure> figures) {
    StringBuilder text = new StringBuilder(Config.inDialogTerms(lead.strip()));
    for (Notice notice :
        notices.stream().sorted(Comparator.comparing(one -> !one.warning())).toList()) {
      if (!lead.contains(notice.text())) {
        text.append(notice.warning() ? "\n\nWarning: " : "\n\nNote: ")
            .append(Config.inDialogTerms(notice.text()));
      }
    }
    return new Preview(text.toString().strip(), figures);
  }
}
