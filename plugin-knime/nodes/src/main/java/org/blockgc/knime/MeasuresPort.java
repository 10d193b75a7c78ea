package org.blockgc.knime;

import org.blockgc.knime.stored.StoredMeasures;

/** The port that carries a model, its traces and how it is measured. */
public final class MeasuresPort extends StoredPort {
  MeasuresPort(StoredMeasures value) {
    super("Measures", value);
  }

  /** Named in plugin.xml. */
  public static final class Serializer extends StoredPort.Serializer<MeasuresPort> {
    public Serializer() {
      super(archive -> new MeasuresPort(StoredMeasures.from(archive)));
    }
  }
}
