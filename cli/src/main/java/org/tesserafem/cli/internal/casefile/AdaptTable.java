package org.tesserafem.cli.internal.casefile;

import java.util.List;
import org.tesserafem.simulation.internal.spec.AdaptSpec;

/** Reads {@code [adapt]}. */
final class AdaptTable {
  static final List<Key> KEYS =
      List.of(
          Key.of(
              "tolerance",
              Key.Kind.NUMBER,
              "The estimated relative error in the energy norm to reach."),
          Key.integer("max_cells", 1, "The size that refinement never passes."),
          Key.integer("max_passes", 1, "The most solves."));

  private AdaptTable() {}

  static AdaptSpec read(Table table, String partitioner) {
    table.allow(KEYS);
    if (!table.has("tolerance") && !table.has("max_cells")) {
      table.mistake("adapt needs a target; add tolerance = 0.05, or max_cells = 100000, or both");
    }
    double tolerance = table.number("tolerance", Double.NaN);
    if (!Double.isNaN(tolerance)) {
      AdaptSpec.fault(tolerance).ifPresent(fault -> table.mistake("tolerance", fault));
    }
    return new AdaptSpec(
        Double.isNaN(tolerance) ? 0 : tolerance,
        table.integer("max_cells", AdaptSpec.DEFAULT_CELLS),
        table.integer("max_passes", AdaptSpec.DEFAULT_PASSES),
        partitioner,
        table.origin());
  }
}
