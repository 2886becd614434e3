package org.tesserafem.cli.internal.casefile;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tesserafem.assembly.internal.form.Setting;

/** Reads {@code [verify]}. */
final class VerifyTable {
  private VerifyTable() {}

  /** Returns the exact solution, if there is one. */
  static @Nullable Setting read(Table table) {
    table.allow(List.of("exact"));
    return table.has("exact") ? table.setting("exact") : null;
  }
}
