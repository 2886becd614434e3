package org.tesserafem.partition.internal;

import org.tesserafem.base.internal.WireReader;
import org.tesserafem.base.internal.WireWriter;
import org.tesserafem.mesh.internal.refine.Patch;

/** The pieces of a refined mesh that is whole only at the level at which it was partitioned. */
record RefinedPieces(Patch whole) implements Pieces {
  @Override
  public MeshPiece piece(int rank) {
    return refine(whole, rank);
  }

  /** Refines a subdomain's cells, which a patch has together with those that touch them. */
  static MeshPiece refine(Patch coarse, int rank) {
    Patch fine = coarse.finest(rank);
    return Extraction.piece(fine.mesh(), fine.nodes(), fine.cells(), fine.parts(), rank);
  }

  @Override
  public void write(WireWriter out, int rank) {
    out.putInt(REFINED);
    whole.around(rank).write(out);
    out.putInt(rank);
  }

  static MeshPiece read(WireReader in) {
    return refine(Patch.read(in), in.getInt());
  }

  @Override
  public int[] cellParts() {
    return whole.parts().clone();
  }
}
