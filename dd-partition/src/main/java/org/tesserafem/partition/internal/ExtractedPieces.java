package org.tesserafem.partition.internal;

import java.util.Arrays;
import java.util.function.IntToLongFunction;
import org.tesserafem.base.internal.WireReader;
import org.tesserafem.base.internal.WireWriter;
import org.tesserafem.mesh.internal.MeshData;
import org.tesserafem.mesh.internal.MeshWire;

/** The pieces of a mesh that exists as a whole. */
final class ExtractedPieces implements Pieces {
  private final MeshData whole;
  private final Holdings holdings;

  ExtractedPieces(MeshData whole, int[] cellParts, int parts) {
    this.whole = whole;
    holdings = new Holdings(whole, cellParts, parts);
  }

  @Override
  public MeshPiece piece(int rank) {
    return Extraction.piece(whole, holdings, rank);
  }

  @Override
  public void write(WireWriter out, int rank) {
    MeshPiece piece = piece(rank);
    out.putInt(EXTRACTED);
    MeshWire.write(out, piece.mesh());
    out.putInts(tabulate(piece.globalNode(), piece.mesh().nodeCount()));
    out.putInts(tabulate(piece.globalCell(), piece.mesh().cellCount()));
    out.putInts(piece.neighbours());
    out.putList(Arrays.asList(piece.sharedNodes()), out::putInts);
  }

  private static int[] tabulate(IntToLongFunction global, int count) {
    int[] table = new int[count];
    for (int k = 0; k < count; k++) {
      table[k] = (int) global.applyAsLong(k);
    }
    return table;
  }

  static MeshPiece read(WireReader in) {
    return new MeshPiece(
        MeshWire.read(in),
        new Lookup(in.getInts(), null),
        new Lookup(in.getInts(), null),
        in.getInts(),
        in.getList(in::getInts).toArray(new int[0][]));
  }

  @Override
  public int[] cellParts() {
    return holdings.cellParts();
  }
}
