package org.blockgc.knime.web;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.blockgc.knime.form.Field;
import org.blockgc.knime.form.Form;

/** When a field applies. A field that is not named here always does. */
final class Relevance {
  private static final Condition ROUTES = Condition.includes("measures", "new-causality-total");
  private static final Condition DRAWS = Condition.matches("null", "(?!(none|wald)$).*");
  private static final Condition TESTS = Condition.matches("null", "(?!none$).*");
  private static final Condition TEXT_FILE =
      Condition.pathLacks("input_path", "xlsx|npy|npz|mat|nwb|h5|hdf5|nc|edf|bdf|set");

  private static final Map<String, Condition> BY_KEY =
      Map.ofEntries(
          Map.entry("separator", TEXT_FILE),
          Map.entry("encoding", TEXT_FILE),
          Map.entry(
              "baseline-window",
              Condition.any(
                  Condition.matches("detrend", "baseline"),
                  Condition.all(
                      List.of(
                          Condition.matches("detrend", "auto"),
                          Condition.matches("preset", "calcium"))))),
          Map.entry("max-order", Condition.matches("order", "[a-z]+")),
          Map.entry("step", Condition.matches("window", "\\s*\\d.*")),
          Map.entry("route-length", ROUTES),
          Map.entry("routes", ROUTES),
          Map.entry("surrogates", DRAWS),
          Map.entry("no-early-stop", DRAWS),
          Map.entry("amplitude-adjust", Condition.matches("null", "cft.?|ft")),
          Map.entry("correction", TESTS),
          Map.entry(
              "resamples",
              Condition.any(
                  Condition.ticked("mediation"),
                  Condition.matches("mediator", ".+"),
                  Condition.matches("confidence", "\\s*[\\d.].*"))));

  private Relevance() {}

  /** The condition for a field to show, unless it rests on a field that this form lacks. */
  static Optional<Condition> of(Field field, Form form) {
    Set<String> keys = form.fields().stream().map(Field::key).collect(Collectors.toSet());
    return Optional.ofNullable(BY_KEY.get(field.key()))
        .filter(condition -> keys.containsAll(condition.fields()));
  }

  /** Whether the inputs that are connected leave a field without effect. */
  static boolean isMoot(Field field, Inputs inputs) {
    return field.key().equals("system_name")
        ? inputs.isConnected(0)
        : field.columnsOf().orElse(0) > 0 && !inputs.isConnected(field.columnsOf().getAsInt());
  }
}
