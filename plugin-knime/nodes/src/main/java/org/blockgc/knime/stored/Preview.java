package org.blockgc.knime.stored;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.blockgc.data.Figure;
import org.blockgc.data.Notice;
import org.blockgc.data.Table;
import org.blockgc.knime.form.Terms;

/**
 * What a port's view shows.
 *
 * @param tables small ones, under their titles
 */
public record Preview(String lead, List<Notice> notices, List<Table> tables, List<Figure> figures) {
  /** All but the figures, as plain text. */
  public String text() {
    StringBuilder text = new StringBuilder(lead.strip());
    for (Notice notice :
        notices.stream().sorted(Comparator.comparing(one -> !one.warning())).toList()) {
      if (!lead.contains(notice.text())) {
        text.append(notice.warning() ? "\n\nWarning: " : "\n\nNote: ")
            .append(Terms.anywhere(notice.message()));
      }
    }
    for (Table table : tables) {
      text.append("\n\n").append(table.name());
      for (int row = 0; row < table.rows(); row++) {
        int at = row;
        text.append(
            table.columns().stream()
                .map(column -> table.text(at, column.name()))
                .collect(Collectors.joining(": ", "\n", "")));
      }
    }
    return text.toString().strip();
  }
}
