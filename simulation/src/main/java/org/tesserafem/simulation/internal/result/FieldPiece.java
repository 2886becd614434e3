package org.tesserafem.simulation.internal.result;

import java.util.List;
import org.tesserafem.base.internal.WireReader;
import org.tesserafem.base.internal.WireWriter;

/**
 * One subdomain's results at the nodes of its cells.
 *
 * <p>A node has one <em>point</em> for each <em>side</em> that it is seen from: each material
 * around it or, where the solution itself is discontinuous, each cell.
 *
 * @param cells the cells, by their index in the whole mesh
 * @param values a row per point
 */
public record FieldPiece(
    List<FieldArray> arrays,
    int[] cells,
    int[] cellSides,
    int[] pointNodes,
    int[] pointSides,
    double[] values) {
  public void write(WireWriter out) {
    out.putList(
        arrays,
        array -> {
          out.putString(array.name());
          out.putInt(array.firstColumn());
          out.putList(array.components(), out::putString);
        });
    out.putInts(cells);
    out.putInts(cellSides);
    out.putInts(pointNodes);
    out.putInts(pointSides);
    out.putDoubles(values);
  }

  public static FieldPiece read(WireReader in) {
    return new FieldPiece(
        in.getList(() -> new FieldArray(in.getString(), in.getInt(), in.getList(in::getString))),
        in.getInts(),
        in.getInts(),
        in.getInts(),
        in.getInts(),
        in.getDoubles());
  }
}
