package org.blockgc.fiji.host;

import java.util.Optional;

/** State that ImageJ keeps but has no method to read. */
public final class HiddenState {
  private HiddenState() {}

  /** A static field's value; empty if it is null, or if this ImageJ has no such field. */
  public static <T> Optional<T> field(Class<?> owner, String name, Class<T> type) {
    try {
      java.lang.reflect.Field field = owner.getDeclaredField(name);
      field.setAccessible(true);
      return Optional.ofNullable(field.get(null)).filter(type::isInstance).map(type::cast);
    } catch (ReflectiveOperationException e) {
      return Optional.empty();
    }
  }
}
