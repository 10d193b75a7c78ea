package org.blockgc.knime;

import org.blockgc.knime.stored.StoredResult;

/** The port that carries the report and figures of a test. */
public final class ResultPort extends StoredPort {
  ResultPort(StoredResult value) {
    super("Result", value);
  }

  /** Named in plugin.xml. */
  public static final class Serializer extends StoredPort.Serializer<ResultPort> {
    public Serializer() {
      super(archive -> new ResultPort(StoredResult.from(archive)));
    }
  }
}
