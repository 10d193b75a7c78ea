package org.blockgc.knime.stored;

import org.blockgc.Settings;

/**
 * What is known of a port before its node has run.
 *
 * @param settings the options of the steps so far, which decide the columns of later tables
 * @param traces whether the traces come along
 */
public record Upstream(Settings settings, boolean traces) {
  public Archive archive() {
    return new Archive()
        .putSettings("options", settings)
        .putText("traces", Boolean.toString(traces));
  }

  public static Upstream from(Archive archive) {
    return new Upstream(archive.settings("options"), Boolean.parseBoolean(archive.text("traces")));
  }
}
