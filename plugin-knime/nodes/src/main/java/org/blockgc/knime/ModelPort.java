package org.blockgc.knime;

import org.blockgc.knime.stored.StoredModel;

/** The port that carries a model and its traces. */
public final class ModelPort extends StoredPort {
  ModelPort(StoredModel value) {
    super("Model", value);
  }

  /** Named in plugin.xml. */
  public static final class Serializer extends StoredPort.Serializer<ModelPort> {
    public Serializer() {
      super(archive -> new ModelPort(StoredModel.from(archive)));
    }
  }
}
