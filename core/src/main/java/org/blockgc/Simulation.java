package org.blockgc;

import java.util.List;
import org.blockgc.data.Figure;
import org.blockgc.data.Notice;
import org.blockgc.data.Recording;
import org.blockgc.data.Table;
import org.blockgc.internal.figure.Figures;
import org.blockgc.internal.simulate.Simulated;
import org.blockgc.internal.table.ModelTables;
import org.blockgc.options.Step;

/** A simulated recording. Its tables are {@code traces}, {@code blocks} and {@code truth}. */
public final class Simulation extends Result {
  private final Simulated simulated;
  private final Settings settings;
  private final List<Notice> notices;

  Simulation(Simulated simulated, Settings settings, List<Notice> notices) {
    this.simulated = simulated;
    this.settings = settings.only(Step.SIMULATE);
    this.notices = notices;
  }

  /** The traces, with their rate and blocks. */
  public Recording recording() {
    return simulated.recording();
  }

  @Override
  public List<Table> tables() {
    return List.of(
        recording().table(), ModelTables.blocks(recording().blocks()), simulated.truth());
  }

  @Override
  public List<Figure> figures() {
    return List.of(Figures.traces(recording()));
  }

  @Override
  public List<Notice> notices() {
    return notices;
  }

  @Override
  public Settings settings() {
    return settings;
  }
}
