package org.blockgc.knime.web;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.blockgc.knime.form.Field;
import org.blockgc.knime.form.ListSyntax;

/** Blocks or epochs: from elsewhere, listed in rows, in a file, or, for blocks, to be found. */
record SourceWidget(Field field, RowsWidget rows) implements Widget {
  private static final String ELSEWHERE = "elsewhere";
  private static final String ALONE = "none";
  private static final String FOUND = "auto";
  private static final String ROWS = "rows";
  private static final String FILE = "file";

  private FileWidget file() {
    return new FileWidget(field.key() + "-file", field.label() + " file", false);
  }

  private String count() {
    return field.key() + "-count";
  }

  private boolean canFind() {
    return field.choices().contains(FOUND);
  }

  @Override
  public List<Control> controls() {
    List<Control.Choice> sources = new ArrayList<>();
    sources.add(new Control.Choice(ELSEWHERE, "From the input, if it has any"));
    if (canFind()) {
      sources.add(new Control.Choice(ALONE, "Each channel alone"));
      sources.add(new Control.Choice(FOUND, "Found from the traces"));
    }
    sources.add(new Control.Choice(ROWS, "Listed here"));
    sources.add(new Control.Choice(FILE, "From a file"));
    return List.of(
        Control.oneOf(field.key(), field.label(), "radio", sources)
            .option("radioLayout", "vertical"),
        Control.text(count(), "Number of blocks", "as many as the traces show")
            .when(Condition.matches(field.key(), FOUND)),
        rows.controls().get(0).when(Condition.matches(field.key(), ROWS)),
        file().controls().get(0).when(Condition.matches(field.key(), FILE)));
  }

  private String source(String text) {
    if (text.isEmpty()) {
      return ELSEWHERE;
    }
    if (field.namesFile(text)) {
      return FILE;
    }
    return text.contains("=") ? ROWS : text.equalsIgnoreCase(ALONE) ? ALONE : FOUND;
  }

  @Override
  public Map<String, Object> data(String text) {
    String source = source(text);
    Map<String, Object> data =
        Json.object(
            field.key(),
            source,
            count(),
            source.equals(FOUND) ? ListSyntax.cut(text, ':').get(1) : "");
    data.putAll(rows.data(source.equals(ROWS) ? text : ""));
    data.putAll(file().data(source.equals(FILE) ? text : ""));
    return data;
  }

  @Override
  public String text(Map<String, Object> data) {
    String count = Json.textAt(data, count()).strip();
    return switch (Json.textAt(data, field.key())) {
      case FOUND -> count.isEmpty() ? FOUND : FOUND + ":" + count;
      case ALONE -> ALONE;
      case ROWS -> rows.text(data);
      case FILE -> file().text(data);
      default -> "";
    };
  }
}
