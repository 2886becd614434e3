package org.tesserafem.cli.internal.casefile;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.tesserafem.partition.internal.Decomposition;
import org.tesserafem.partition.internal.Partitioner;

/** Reads {@code [partition]}. */
final class PartitionTable {
  private PartitionTable() {}

  static List<Key> keys() {
    List<String> known = new ArrayList<>(List.of(Decomposition.AUTO));
    known.addAll(Partitioner.names());
    return List.of(Key.choice("method", known, "How to split the mesh into subdomains."));
  }

  /** Returns a partitioner's name, or "auto". */
  static String read(Table table) {
    if (table.nodes().isEmpty()) {
      return Decomposition.AUTO;
    }
    table.allow(keys());
    return Objects.requireNonNullElse(table.choice("method"), Decomposition.AUTO);
  }
}
