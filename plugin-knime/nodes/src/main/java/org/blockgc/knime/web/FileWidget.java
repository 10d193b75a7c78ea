package org.blockgc.knime.web;

import java.util.List;
import java.util.Map;
import org.blockgc.knime.form.Field;
import org.blockgc.knime.form.Location;

/** KNIME's own file chooser. */
record FileWidget(String name, String title, boolean writes) implements Widget {
  /** The page's own names for two of the places that a path can be relative to. */
  private static final Map<String, String> CATEGORY_BY_ANCHOR =
      Map.of(
          Location.WORKFLOW_DATA, "relative-to-embedded-data",
          Location.SPACE, "relative-to-current-hubspace");

  FileWidget(Field field) {
    this(field.key(), field.label(), field.role() == Field.Role.DESTINATION);
  }

  @Override
  public List<Control> controls() {
    Control control =
        Control.of(name, "object", title)
            .schema("properties", Json.object("path", Json.object("type", "object")))
            .option("format", "fileChooser")
            .option("isLocal", true);
    return List.of(writes ? control.option("isWriter", true) : control);
  }

  @Override
  public Map<String, Object> data(String text) {
    Location location = Location.of(text);
    String category = location.system();
    String path = location.path();
    if (category.equals(Location.RELATIVE)) {
      category = CATEGORY_BY_ANCHOR.getOrDefault(location.specifier(), Location.URL);
      path = category.equals(Location.URL) ? location.url() : path;
    }
    Map<String, Object> chosen =
        Json.object("fsCategory", category, "path", path, "context", Json.object("fsToString", ""));
    chosen.put("timeout", Location.URL_TIMEOUT_MILLISECONDS);
    return Json.object(name, Json.object("path", chosen));
  }

  @Override
  public String text(Map<String, Object> data) {
    String category = Json.textAt(data, name, "path", "fsCategory");
    String path = Json.textAt(data, name, "path", "path");
    for (Map.Entry<String, String> anchor : CATEGORY_BY_ANCHOR.entrySet()) {
      if (anchor.getValue().equals(category) && !path.isBlank()) {
        return new Location(Location.RELATIVE, anchor.getKey(), path).text();
      }
    }
    return Location.of(path).text();
  }
}
