package org.blockgc.knime;

import java.io.IOException;
import java.util.function.Function;
import java.util.zip.ZipInputStream;
import javax.swing.JComponent;
import org.blockgc.data.BlockGcException;
import org.blockgc.knime.stored.Archive;
import org.blockgc.knime.stored.Stored;
import org.blockgc.knime.swing.PreviewPane;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.node.port.PortObjectZipInputStream;
import org.knime.core.node.port.PortObjectZipOutputStream;

/** What BlockGC's three port types share. */
public abstract class StoredPort implements PortObject {
  private final String title;
  private final Stored value;

  StoredPort(String title, Stored value) {
    this.title = title;
    this.value = value;
  }

  final Stored value() {
    return value;
  }

  @Override
  public final String getSummary() {
    return value.summary();
  }

  @Override
  public final PortObjectSpec getSpec() {
    return new StoredPortSpec(value.upstream());
  }

  @Override
  public final JComponent[] getViews() {
    return new JComponent[] {PreviewPane.of(title, value::preview)};
  }

  /** Reads an archive. KNIME shows the message of an IOException, and resets the node. */
  static <T> T load(ZipInputStream in, Function<Archive, T> reader) throws IOException {
    try {
      return reader.apply(Archive.read(in));
    } catch (BlockGcException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  /** Writes a port as its value's archive. */
  public abstract static class Serializer<T extends StoredPort> extends PortObjectSerializer<T> {
    private final Function<Archive, T> reader;

    Serializer(Function<Archive, T> reader) {
      this.reader = reader;
    }

    @Override
    public final void savePortObject(T port, PortObjectZipOutputStream out, ExecutionMonitor exec)
        throws IOException {
      port.value().archive().write(out);
    }

    @Override
    public final T loadPortObject(
        PortObjectZipInputStream in, PortObjectSpec spec, ExecutionMonitor exec)
        throws IOException {
      return load(in, reader);
    }
  }
}
