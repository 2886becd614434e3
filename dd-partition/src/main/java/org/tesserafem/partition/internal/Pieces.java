package org.tesserafem.partition.internal;

import org.tesserafem.base.internal.WireWriter;

/** The source of a decomposition's pieces. Any thread may call it. */
interface Pieces {
  MeshPiece piece(int rank);

  /** Writes what another process needs to have the same piece. */
  void write(WireWriter out, int rank);

  /** Returns the subdomain of each cell of the whole mesh, in a new array. */
  int[] cellParts();
}
