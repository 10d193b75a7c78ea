package org.blockgc.internal.store;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import org.blockgc.data.Message;
import org.blockgc.data.Notice;
import org.blockgc.internal.diagnose.Diagnostic;
import org.blockgc.internal.fit.Criteria;
import org.blockgc.internal.fit.Placement;
import org.blockgc.internal.fit.VarModel;
import org.blockgc.internal.fit.Window;
import org.blockgc.internal.kernel.Cholesky;
import org.blockgc.internal.model.Blocks;
import org.blockgc.internal.model.Node;
import org.blockgc.internal.model.Var;
import org.blockgc.internal.option.Words;
import org.blockgc.internal.prepare.Groups;

/** The format {@code blockgc-model}. */
public final class ModelFile {
  private static final String FORMAT = "blockgc-model";
  private static final int VERSION = 2;

  private ModelFile() {}

  public static String text(StoredModel stored) {
    VarModel model = stored.model();

    return JsonText.of(
        JsonText.object(
            "format",
            FORMAT,
            "version",
            VERSION,
            "product",
            Product.version(),
            "channels",
            model.blocks().channels(),
            "rate",
            model.rate(),
            "blocks",
            model.blocks().members(),
            "coefficients",
            model.process().coefficients(),
            "covariance",
            model.process().covariance(),
            "rows",
            model.rows(),
            "ridge",
            model.ridge(),
            "options",
            new TreeMap<>(stored.options()),
            "input",
            fields(stored.origin()),
            "criteria",
            model.criteria().stream()
                .map(
                    c ->
                        JsonText.object(
                            "order", c.order(), "aic", c.aic(), "bic", c.bic(), "hq", c.hq()))
                .toList(),
            "diagnostics",
            stored.diagnostics().stream().map(ModelFile::fields).toList(),
            "notices",
            stored.notices().stream().map(ModelFile::fields).toList(),
            "windows",
            model.windows().stream().map(ModelFile::fields).toList()));
  }

  private static Map<String, Object> fields(Origin origin) {
    Map<String, Object> fields =
        JsonText.object(
            "name",
            origin.name(),
            "sha256",
            origin.hash(),
            "rate",
            origin.rate(),
            "blocks",
            origin.blocks(),
            "condition",
            origin.condition(),
            "subtracted",
            origin.inputs());
    origin
        .groups()
        .ifPresent(
            groups ->
                fields.put(
                    "search",
                    JsonText.object("found", groups.found(), "ungrouped", groups.ungrouped())));
    return fields;
  }

  private static Map<String, Object> fields(Notice n) {
    return withParts(
        n.message(),
        JsonText.object(
            "warning", n.warning(), "text", n.text(), "gravity", Words.spelled(n.gravity())));
  }

  private static Map<String, Object> fields(Diagnostic d) {
    return withParts(
        d.advice(),
        JsonText.object(
            "check",
            d.check(),
            "subject",
            d.subject(),
            "statistic",
            d.statistic(),
            "p_value",
            d.pValue(),
            "passed",
            d.passed(),
            "advice",
            d.advice().text()));
  }

  /**
   * A text that mentions options is stored in its parts too, so that a dialog can name its fields.
   */
  private static Map<String, Object> withParts(Message message, Map<String, Object> fields) {
    if (!message.options().isEmpty()) {
      fields.put(
          "parts",
          message.<Object>map(
              text -> text,
              mention -> JsonText.object("option", mention.option(), "value", mention.value())));
    }
    return fields;
  }

  private static Map<String, Object> fields(Window w) {
    return JsonText.object(
        "start",
        w.start(),
        "length",
        w.length(),
        "first_tick",
        w.placement().firstTick(),
        "stride",
        w.placement().stride(),
        "part_starts",
        Arrays.stream(w.placement().starts()).boxed().toList(),
        "part_lengths",
        Arrays.stream(w.placement().lengths()).boxed().toList(),
        "coefficients",
        w.process().coefficients(),
        "covariance",
        w.process().covariance());
  }

  public static StoredModel read(Path file) {
    return Json.read(file, ModelFile::stored);
  }

  public static StoredModel parse(String text) {
    return stored(Json.parse(text));
  }

  private static StoredModel stored(Json json) {
    int version = json.expect(FORMAT, VERSION);
    List<String> channels = json.get("channels").list(Json::text);
    if (channels.isEmpty() || Set.copyOf(channels).size() < channels.size()) {
      throw json.get("channels").mistake("a list of names, each used once");
    }
    int size = channels.size();
    VarModel model =
        new VarModel(
            process(json, size),
            blocks(json.get("blocks"), channels),
            rate(json.get("rate")),
            json.get("windows")
                .list(
                    w ->
                        new Window(
                            w.get("start").integer(),
                            w.get("length").integer(),
                            process(w, size),
                            placement(w))),
            json.get("criteria")
                .list(
                    c ->
                        new Criteria(
                            c.get("order").integer(),
                            c.get("aic").number(),
                            c.get("bic").number(),
                            c.get("hq").number())),
            json.get("ridge").number(0),
            (int) json.get("rows").number(0));

    Map<String, String> options = json.get("options").map(Json::text);
    return new StoredModel(
        model,
        json.get("diagnostics").list(ModelFile::diagnostic),
        json.get("notices").list(ModelFile::notice),
        model.rows() == 0 ? options : Migration.options(options, version),
        origin(json.get("input")));
  }

  private static Origin origin(Json input) {
    Map<String, List<String>> blocks = input.get("blocks").map(members -> members.list(Json::text));
    Json search = input.get("search");
    return new Origin(
        input.get("name").text("model"),
        input.get("sha256").text(""),
        rate(input.get("rate")),
        blocks,
        input.get("condition").list(Json::text),
        search.present()
            ? Optional.of(
                new Groups(
                    blocks, search.get("ungrouped").list(Json::text), search.get("found").flag()))
            : Optional.empty(),
        input.get("subtracted").list(Json::text));
  }

  private static Placement placement(Json window) {
    if (!window.get("stride").present()) {
      return Placement.PLAIN;
    }
    int[] starts = integers(window.get("part_starts"));
    int[] lengths = integers(window.get("part_lengths"));
    if (starts.length != lengths.length) {
      throw window.get("part_lengths").mistake("as many as the starts");
    }
    if (window.get("stride").integer() < 1) {
      throw window.get("stride").mistake("1 or more");
    }
    return new Placement(
        window.get("first_tick").integer(), window.get("stride").integer(), starts, lengths);
  }

  private static int[] integers(Json list) {
    return list.list(Json::integer).stream().mapToInt(Integer::intValue).toArray();
  }

  private static Notice notice(Json n) {
    String gravity = n.get("gravity").text("usual");
    return new Notice(
        n.get("warning").flag(),
        message(n, "text"),
        Arrays.stream(Notice.Gravity.values())
            .filter(known -> Words.spelled(known).equals(gravity))
            .findFirst()
            .orElseThrow(() -> n.get("gravity").mistake("grave, usual or minor")));
  }

  private static Diagnostic diagnostic(Json d) {
    return new Diagnostic(
        d.get("check").text(),
        d.get("subject").text(),
        d.get("statistic").number(Double.NaN),
        d.get("p_value").number(Double.NaN),
        d.get("passed").flag(),
        message(d, "advice"));
  }

  private static Message message(Json owner, String plainField) {
    Json parts = owner.get("parts");
    return parts.present()
        ? Message.of(parts.list(ModelFile::part).toArray())
        : Message.of(owner.get(plainField).text());
  }

  private static Object part(Json part) {
    return part.hasFields()
        ? new Message.Mention(part.get("option").text(), part.get("value").text(""))
        : part.text();
  }

  private static OptionalDouble rate(Json json) {
    if (json.present() && json.number() <= 0) {
      throw json.mistake("above 0");
    }
    return json.present() ? OptionalDouble.of(json.number()) : OptionalDouble.empty();
  }

  private static Blocks blocks(Json json, List<String> channels) {
    Set<String> free = new HashSet<>(channels);
    List<Node> nodes = new ArrayList<>();
    json.map(members -> members.list(Json::text))
        .forEach(
            (name, members) -> {
              if (members.isEmpty() || !members.stream().allMatch(free::remove)) {
                throw json.get(name)
                    .mistake("a list of the model's channels that are in no other block");
              }
              nodes.add(new Node(name, members.stream().mapToInt(channels::indexOf).toArray()));
            });
    return nodes.isEmpty() ? Blocks.eachAlone(channels) : Blocks.of(channels, nodes);
  }

  private static Var process(Json json, int size) {
    double[][][] coefficients =
        json.get("coefficients").list(lag -> matrix(lag, size)).toArray(double[][][]::new);
    if (coefficients.length == 0) {
      throw json.get("coefficients").mistake("a list of matrices, [lag - 1][target][source]");
    }
    double[][] covariance = matrix(json.get("covariance"), size);
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < i; j++) {
        if (Math.abs(covariance[i][j] - covariance[j][i])
            > 1e-9 * Math.sqrt(covariance[i][i] * covariance[j][j])) {
          throw json.get("covariance").mistake("symmetric");
        }
      }
    }
    if (!Cholesky.of(covariance).complete()) {
      throw json.get("covariance")
          .mistake(
              "positive definite: variances above 0, and no channel's noise a sum of the others'");
    }
    return new Var(coefficients, covariance);
  }

  private static double[][] matrix(Json json, int size) {
    double[][] rows =
        json.list(row -> row.list(Json::number).stream().mapToDouble(Double::doubleValue).toArray())
            .toArray(double[][]::new);
    if (rows.length != size || Arrays.stream(rows).anyMatch(row -> row.length != size)) {
      throw json.mistake(size + " rows of " + size + " numbers, one a channel");
    }
    return rows;
  }
}
