package org.blockgc.knime;

import java.io.IOException;
import javax.swing.JComponent;
import org.blockgc.knime.stored.Upstream;
import org.blockgc.knime.swing.PreviewPane;
import org.jspecify.annotations.Nullable;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.node.port.PortObjectSpecZipInputStream;
import org.knime.core.node.port.PortObjectSpecZipOutputStream;

/** The spec of each of BlockGC's ports. */
public final class StoredPortSpec implements PortObjectSpec {
  private final Upstream upstream;

  StoredPortSpec(Upstream upstream) {
    this.upstream = upstream;
  }

  Upstream upstream() {
    return upstream;
  }

  @Override
  public JComponent[] getViews() {
    StringBuilder text = new StringBuilder("Options up to here that are not at their defaults:\n");
    upstream
        .settings()
        .changed()
        .forEach((option, value) -> text.append('\n').append(option).append(" = ").append(value));
    return new JComponent[] {PreviewPane.ofText("Options", text.toString())};
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof StoredPortSpec spec && upstream.equals(spec.upstream);
  }

  @Override
  public int hashCode() {
    return upstream.hashCode();
  }

  /** Named in plugin.xml. */
  public static final class Serializer extends PortObjectSpecSerializer<StoredPortSpec> {
    @Override
    public void savePortObjectSpec(StoredPortSpec spec, PortObjectSpecZipOutputStream out)
        throws IOException {
      spec.upstream.archive().write(out);
    }

    @Override
    public StoredPortSpec loadPortObjectSpec(PortObjectSpecZipInputStream in) throws IOException {
      return new StoredPortSpec(StoredPort.load(in, Upstream::from));
    }
  }
}
