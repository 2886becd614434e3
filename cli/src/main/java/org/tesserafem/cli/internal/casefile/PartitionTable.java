package org.tesserafem.cli.internal.casefile;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.tesserafem.partition.internal.Decomposition;
import org.tesserafem.partition.internal.Partitioner;

/** Reads {@code [partition]}. */
final class PartitionTable {
  private PartitionTable() {}

  /** Returns a partitioner's name, or "auto". */
  static String read(Table table) {
    table.allow(List.of("method"));
    if (!table.has("method")) {
      return Decomposition.AUTO;
    }
    List<String> known = new ArrayList<>(List.of(Decomposition.AUTO));
    known.addAll(Partitioner.names());
    return Objects.requireNonNullElse(table.choice("method", known), Decomposition.AUTO);
  }
}
