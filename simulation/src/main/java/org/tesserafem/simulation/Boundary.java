package org.tesserafem.simulation;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tesserafem.assembly.Settings;
import org.tesserafem.assembly.Values;
import org.tesserafem.assembly.form.Value;
import org.tesserafem.simulation.internal.spec.Entry;

/**
 * Prescribed values and loads on part of the mesh, under the keys of the model, such as {@code
 * value}, {@code flux}, {@code ux}, {@code traction} or {@code pressure}. Where two boundaries fix
 * one unknown the later wins; loads add up.
 */
public final class Boundary extends Settings<Boundary> {
  private final List<String> groups;
  private final @Nullable Value where;

  private Boundary(List<String> groups, @Nullable Value where) {
    this.groups = groups;
    this.where = where;
  }

  /** Selects groups of any dimension, by name or number. */
  public static Boundary on(String group, String... more) {
    return new Boundary(Entries.names(group, more), null);
  }

  /** Selects the boundary facets whose vertices all meet a condition, or else the nodes that do. */
  public static Boundary where(String condition) {
    return new Boundary(List.of(), Values.parse(condition));
  }

  Entry toEntry(String origin) {
    return Entries.of(groups, where, values(), origin);
  }

  @Override
  protected Boundary self() {
    return this;
  }
}
