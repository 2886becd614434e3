package org.tesserafem.simulation.internal.spec;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tesserafem.assembly.form.Value;
import org.tesserafem.assembly.internal.form.Scope;
import org.tesserafem.assembly.internal.form.Setting;

/**
 * One region or boundary entry. With neither groups nor a condition, a region covers all cells.
 *
 * @param groups names or numbers
 * @param where a condition on position, met where it is not zero
 * @param origin where the entry stands, for messages
 */
public record Entry(
    List<String> groups, @Nullable Value where, Map<String, Setting> settings, String origin) {
  /** The key, in no case file, whose one value fixes every component of every field. */
  public static final String EVERY_COMPONENT = "\0";

  /** Tells whether the entry sets any parameter of a boundary condition. */
  public boolean sets(Scope condition) {
    return !Collections.disjoint(settings.keySet(), condition.parameters().keySet());
  }

  /** Returns the selection as the user wrote it, which also names the entry's reaction. */
  public String place() {
    return where == null ? String.join("+", groups) : where.toString();
  }
}
