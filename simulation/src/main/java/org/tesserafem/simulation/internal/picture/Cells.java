package org.tesserafem.simulation.internal.picture;

import org.tesserafem.base.internal.WireReader;
import org.tesserafem.base.internal.WireWriter;
import org.tesserafem.mesh.internal.CellType;

/**
 * One subdomain's cells of one type.
 *
 * @param points those of each cell in turn, in the order of the type's nodes. In a reduced picture
 *     a cell may name a point more than once.
 */
public record Cells(CellType type, int subdomain, int[] points) {
  Cells renumbered(int[] places) {
    int[] moved = new int[points.length];
    for (int k = 0; k < moved.length; k++) {
      moved[k] = places[points[k]];
    }
    return new Cells(type, subdomain, moved);
  }

  void write(WireWriter out) {
    out.putString(type.name());
    out.putInt(subdomain);
    out.putInts(points);
  }

  static Cells read(WireReader in) {
    return new Cells(CellType.valueOf(in.getString()), in.getInt(), in.getInts());
  }
}
