package org.blockgc.knime.step;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.blockgc.knime.form.Field;
import org.blockgc.knime.form.Form;
import org.blockgc.knime.stored.StoredModel;

/** Saves a model as {@code model.json}. */
public final class ModelWriter implements Operation {
  private static final Field OUTPUT =
      Field.file(
              "output_path",
              "Model file",
              "data/model.json",
              "The JSON file to write. Missing folders are made.")
          .asDestination();

  @Override
  public List<Socket> inputs() {
    return List.of(Socket.MODEL);
  }

  @Override
  public List<Socket> outputs() {
    return List.of();
  }

  @Override
  public Form form() {
    return Form.EMPTY.tab("File", OUTPUT, Destination.OVERWRITE);
  }

  @Override
  public List<Object> plan(Call call) {
    Destination.plan(call, call.path(OUTPUT));
    return List.of();
  }

  @Override
  public List<Object> run(Call call) {
    String json = call.input(0, StoredModel.class).model().json();
    Destination.write(call, Map.of(call.path(OUTPUT), json.getBytes(StandardCharsets.UTF_8)));
    return List.of();
  }
}
