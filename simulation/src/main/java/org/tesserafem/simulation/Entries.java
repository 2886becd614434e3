package org.tesserafem.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tesserafem.assembly.Values;
import org.tesserafem.assembly.form.Value;
import org.tesserafem.assembly.internal.form.Setting;
import org.tesserafem.simulation.internal.spec.Entry;

/** Turns what a program set into the entries that a case file would give. */
final class Entries {
  private Entries() {}

  static List<String> names(String first, String... more) {
    List<String> names = new ArrayList<>(List.of(first));
    names.addAll(List.of(more));
    return names;
  }

  static Value[] parse(String... expressions) {
    return Arrays.stream(expressions).map(Values::parse).toArray(Value[]::new);
  }

  static Entry of(
      List<String> groups, @Nullable Value where, Map<String, List<Value>> values, String origin) {
    Map<String, Setting> settings = new LinkedHashMap<>();
    values.forEach((key, components) -> settings.put(key, new Setting(components, origin)));
    return new Entry(groups, where, settings, origin);
  }
}
