package org.blockgc.knime.stored;

/**
 * What one of BlockGC's ports holds. KNIME writes and reads it not only with the workflow but each
 * time that it hands it to a node, so it is plain data, from which the core's objects are remade.
 */
public sealed interface Stored permits StoredModel, StoredMeasures, StoredResult {
  /** A few words for the port's tooltip. */
  String summary();

  Upstream upstream();

  Archive archive();

  /** What the port's view shows. It may take a while. */
  Preview preview();
}
