package org.blockgc.internal.run;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Values that are computed when first asked for, once, from any thread. */
public final class Memo {
  private final Map<Key<?>, Slot> slots = new ConcurrentHashMap<>();

  private static final class Slot {
    private @Nullable Object value;

    synchronized Object get(Supplier<?> compute) {
      if (value == null) {
        value = compute.get();
      }
      return value;
    }
  }

  /** Stands for a value of this type. Equal keys stand for the same value, so a record suits. */
  @SuppressWarnings("UnusedTypeParameter")
  public interface Key<T> {}

  /** The value that this key stands for. */
  @SuppressWarnings("unchecked")
  public <T> T get(Key<T> key, Supplier<T> compute) {
    return (T) slots.computeIfAbsent(key, unused -> new Slot()).get(compute);
  }

  /** One such value. */
  @SuppressWarnings("unchecked")
  public static <T> Supplier<T> once(Supplier<T> compute) {
    Slot slot = new Slot();
    return () -> (T) slot.get(compute);
  }

  /** One such value for each argument. */
  public static <A, T> Function<A, T> each(Function<A, T> compute) {
    Map<A, Supplier<T>> values = new ConcurrentHashMap<>();
    return argument ->
        values.computeIfAbsent(argument, unused -> once(() -> compute.apply(argument))).get();
  }

  public void forget(Key<?> key) {
    slots.remove(key);
  }
}
