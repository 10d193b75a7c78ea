package org.blockgc.knime.step;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.blockgc.BlockGC;
import org.blockgc.Settings;
import org.blockgc.data.BlockGcException;
import org.blockgc.data.Message;
import org.blockgc.data.Notice;
import org.blockgc.knime.form.Config;
import org.blockgc.knime.form.Field;

/**
 * One request to plan or to run.
 *
 * @param inputs plans or values by port; an unconnected port has none
 */
public record Call(Config config, Map<Integer, Object> inputs, Host host) {
  <T> Optional<T> optional(int port, Class<T> type) {
    return Optional.ofNullable(inputs.get(port)).map(type::cast);
  }

  <T> T input(int port, Class<T> type) {
    return optional(port, type)
        .orElseThrow(() -> new BlockGcException("Connect input " + (port + 1) + " of this node."));
  }

  Settings settings() {
    return config.settings(host::path);
  }

  BlockGC core() {
    return new BlockGC(settings(), host);
  }

  /** The core for redoing an earlier node's work, whose notices that node has already given. */
  BlockGC again(Settings settings) {
    return new BlockGC(settings.with("threads", settings().get("threads")), quiet().host());
  }

  /** The same call, but its notices go nowhere. */
  Call quiet() {
    return new Call(config, inputs, new Quiet(host));
  }

  private record Quiet(Host host) implements Host {
    @Override
    public void report(String step, double fraction) {
      host.report(step, fraction);
    }

    @Override
    public boolean cancelled() {
      return host.cancelled();
    }

    @Override
    public Path path(String text) {
      return host.path(text);
    }

    @Override
    public boolean chosen(String column) {
      return host.chosen(column);
    }

    @Override
    public boolean isClock(String column) {
      return host.isClock(column);
    }

    @Override
    public void variable(String name, String value) {}
  }

  Path path(Field field) {
    String text = config.get(field);
    if (text.isEmpty()) {
      throw new BlockGcException("Choose the \"" + field.label() + "\" in the node's dialog.");
    }
    return host.path(text);
  }

  /** Warns, in the parts of {@link Message#of}. */
  void warn(Object... parts) {
    host.notice(new Notice(true, Message.of(parts)));
  }
}
