package org.tesserafem.cli.internal.casefile;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tesserafem.assembly.internal.form.Setting;

/** Reads {@code [verify]}. */
final class VerifyTable {
  static final List<Key> KEYS =
      List.of(
          Key.of(
              "exact", Key.Kind.SETTING, "The solution, to measure errors; a list for a vector."));

  private VerifyTable() {}

  /** Returns the exact solution, if there is one. */
  static @Nullable Setting read(Table table) {
    table.allow(KEYS);
    return table.has("exact") ? table.setting("exact") : null;
  }
}
