package org.tesserafem.cli.internal.casefile;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What {@code [output]} says.
 *
 * @param every the time steps between two saved fields
 * @param pieces whether the fields are written piecewise; null to go by their size
 */
record OutputTable(
    boolean fields, boolean report, int every, @Nullable Boolean pieces, boolean averaged) {
  static final List<Key> KEYS =
      List.of(
          Key.of("fields", Key.Kind.FLAG, "Whether to write the fields."),
          Key.of("report", Key.Kind.FLAG, "Whether to write report.html."),
          Key.integer("every", 1, "The time steps between two saved fields."),
          Key.of(
              "pieces", Key.Kind.FLAG, "Whether to write the fields in pieces. Default: by size."),
          Key.of(
              "averaged", Key.Kind.FLAG, "Whether stresses and fluxes are averaged at the nodes."));

  static OutputTable read(Table table) {
    table.allow(KEYS);

    return new OutputTable(
        table.flag("fields", true),
        table.flag("report", true),
        table.integer("every", 1),
        table.has("pieces") ? table.flag("pieces", false) : null,
        table.flag("averaged", true));
  }
}
