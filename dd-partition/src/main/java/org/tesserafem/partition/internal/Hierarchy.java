package org.tesserafem.partition.internal;

import org.tesserafem.base.internal.WireReader;
import org.tesserafem.base.internal.WireWriter;
import org.tesserafem.mesh.internal.MeshData;
import org.tesserafem.mesh.internal.MeshWire;

/**
 * Where a piece of a uniformly refined mesh came from. Every subdomain is a union of coarse cells.
 *
 * @param coarse the whole mesh before refinement
 * @param coarseParts the subdomain of each of its cells
 * @param levels how often it was refined, which may be never
 */
public record Hierarchy(MeshData coarse, int[] coarseParts, int levels) {
  void write(WireWriter out) {
    MeshWire.write(out, coarse);
    out.putInts(coarseParts);
    out.putInt(levels);
  }

  static Hierarchy read(WireReader in) {
    return new Hierarchy(MeshWire.read(in), in.getInts(), in.getInt());
  }
}
