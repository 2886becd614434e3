package org.tesserafem.assembly;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.tesserafem.assembly.form.Value;

/**
 * Values under the keys that case files use. A later value replaces an earlier one.
 *
 * @param <S> the subclass, so that calls chain
 */
public abstract class Settings<S extends Settings<S>> {
  private final Map<String, List<Value>> values = new LinkedHashMap<>();

  protected Settings() {}

  /** Returns this. */
  protected abstract S self();

  /** Sets a key to a number, or to one number per component. */
  public final S set(String key, double... numbers) {
    return set(key, Arrays.stream(numbers).mapToObj(Values::constant).toArray(Value[]::new));
  }

  /** Sets a key to an expression in {@code x y z t}, or to one per component. */
  public final S set(String key, String... expressions) {
    return set(key, Arrays.stream(expressions).map(Values::parse).toArray(Value[]::new));
  }

  /** Sets a key to a function, or to one per component. */
  public final S set(String key, Value... functions) {
    values.put(key, List.of(functions));
    return self();
  }

  /** Returns what has been set so far, in order. */
  public final Map<String, List<Value>> values() {
    return Collections.unmodifiableMap(new LinkedHashMap<>(values));
  }
}
