package org.blockgc.knime.stored;

import java.util.List;
import java.util.Optional;
import org.blockgc.BlockGC;
import org.blockgc.Model;
import org.blockgc.data.Recording;

/** A model, as {@code model.json}, and the traces that it was fitted to, if they are at hand. */
public record StoredModel(Model model, Optional<Recording> traces) implements Stored {
  private static final String MODEL = "model.json";
  private static final String TRACES = "traces.bin";

  public static StoredModel of(Model model) {
    return new StoredModel(model, model.recording());
  }

  public static StoredModel from(Archive archive) {
    return new StoredModel(
        Model.fromJson(archive.text(MODEL)),
        archive.has(TRACES)
            ? Optional.of(RecordingFormat.read(archive.bytes(TRACES)))
            : Optional.empty());
  }

  /** The model, ready to be tested if there are traces. */
  public Model attached(BlockGC core) {
    return traces.map(recording -> core.attach(model, recording)).orElse(model);
  }

  @Override
  public Archive archive() {
    Archive archive = new Archive().putText(MODEL, model.json());
    traces.ifPresent(recording -> archive.put(TRACES, RecordingFormat.write(recording)));
    return archive;
  }

  @Override
  public Upstream upstream() {
    return new Upstream(model.settings(), traces.isPresent());
  }

  @Override
  public String summary() {
    return "Order "
        + model.order()
        + ", "
        + model.channels().size()
        + " channels in "
        + model.blocks().size()
        + " blocks, "
        + (traces.isPresent() ? "with" : "without")
        + " traces";
  }

  @Override
  public Preview preview() {
    StringBuilder text = new StringBuilder(summary()).append(".\n");
    model
        .blocks()
        .forEach(
            (block, members) -> {
              if (!members.equals(List.of(block))) {
                text.append(block).append(": ").append(String.join(", ", members)).append('\n');
              }
            });
    return Preview.of(text.toString(), model.notices(), attached(new BlockGC()).figures());
  }
}
