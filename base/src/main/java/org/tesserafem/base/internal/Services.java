package org.tesserafem.base.internal;

import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.TreeMap;
import java.util.function.Function;
import org.tesserafem.base.InputException;

/** Finds elements, models, partitioners and preconditioners by name, plug-ins included. */
public final class Services {
  private Services() {}

  /** Returns every provider that the thread's context class loader sees, sorted by name. */
  public static <T> Map<String, T> all(Class<T> type, Function<T, String> name) {
    Map<String, T> found = new TreeMap<>();
    try {
      for (T provider : ServiceLoader.load(type)) {
        T other = found.put(name.apply(provider), provider);
        if (other != null) {
          throw new InputException(
              other.getClass().getName()
                  + " and "
                  + provider.getClass().getName()
                  + " are both named '"
                  + name.apply(provider)
                  + "'; rename or remove one");
        }
      }
    } catch (ServiceConfigurationError e) {
      throw new InputException("a plug-in cannot be loaded: " + e.getMessage(), e);
    }
    return found;
  }

  /** Returns the provider of that name, or refuses with the names that exist. */
  public static <T> T named(Class<T> type, Function<T, String> name, String what, String wanted) {
    Map<String, T> known = all(type, name);
    T provider = known.get(Names.meant(wanted, known.keySet()));
    if (provider == null) {
      throw new InputException(Spelling.unknown(what, wanted, known.keySet()));
    }
    return provider;
  }
}
