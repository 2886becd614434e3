package org.tesserafem.cli.internal.casefile;

import java.util.List;

/**
 * What {@code [output]} says.
 *
 * @param every the time steps between two saved fields
 */
record OutputTable(boolean fields, int every) {
  static OutputTable read(Table table) {
    table.allow(List.of("fields", "report", "every"));
    // Checked only: no run writes a report.
    table.flag("report", true);
    return new OutputTable(table.flag("fields", true), table.integer("every", 1, 1));
  }
}
