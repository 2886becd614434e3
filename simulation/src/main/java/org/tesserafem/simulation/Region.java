package org.tesserafem.simulation;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tesserafem.assembly.Settings;
import org.tesserafem.assembly.Values;
import org.tesserafem.assembly.form.Value;
import org.tesserafem.simulation.internal.spec.Entry;

/**
 * Parameters of the model in some of the cells. Where regions overlap, the later wins, key by key.
 */
public final class Region extends Settings<Region> {
  private final List<String> groups;
  private final @Nullable Value where;

  private Region(List<String> groups, @Nullable Value where) {
    this.groups = groups;
    this.where = where;
  }

  /** Selects the cells of groups, by name or number. */
  public static Region on(String group, String... more) {
    return new Region(Entries.names(group, more), null);
  }

  /** Selects the cells whose centre meets a condition, such as {@code "x < 0.5"}. */
  public static Region where(String condition) {
    return new Region(List.of(), Values.parse(condition));
  }

  Entry toEntry(String origin) {
    return Entries.of(groups, where, values(), origin);
  }

  @Override
  protected Region self() {
    return this;
  }
}
