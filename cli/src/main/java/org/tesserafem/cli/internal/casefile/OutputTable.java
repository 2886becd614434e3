package org.tesserafem.cli.internal.casefile;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What {@code [output]} says.
 *
 * @param every the time steps between two saved fields
 * @param pieces whether the fields are written piecewise; null to go by their size
 */
record OutputTable(boolean fields, boolean report, int every, @Nullable Boolean pieces) {
  static OutputTable read(Table table) {
    table.allow(List.of("fields", "report", "every", "pieces"));
    return new OutputTable(
        table.flag("fields", true),
        table.flag("report", true),
        table.integer("every", 1, 1),
        table.has("pieces") ? table.flag("pieces", false) : null);
  }
}
