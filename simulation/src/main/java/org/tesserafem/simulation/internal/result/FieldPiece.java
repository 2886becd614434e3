package org.tesserafem.simulation.internal.result;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.tesserafem.base.internal.IntList;
import org.tesserafem.base.internal.WireReader;
import org.tesserafem.base.internal.WireWriter;
import org.tesserafem.mesh.internal.Incidence;
import org.tesserafem.mesh.internal.SubMesh;

/**
 * One subdomain's results at the nodes of its cells, or of some of them. It needs no other mesh.
 *
 * <p>A node has one <em>point</em> for each <em>side</em> that it is seen from: each material
 * around it or, where the solution itself is discontinuous, each cell.
 *
 * @param sidesAreCells whether a side is the index of a cell of the geometry, or else a material
 * @param pointNodes each point's node in the geometry
 * @param values a row per point
 */
public record FieldPiece(
    int subdomain,
    PieceGeometry geometry,
    List<FieldArray> arrays,
    boolean sidesAreCells,
    int[] cellSides,
    int[] pointNodes,
    int[] pointSides,
    double[] values) {
  /** Returns the count of values at a point. */
  int width() {
    return values.length / pointNodes.length;
  }

  /** Returns these results and one more, which has a value at each node of the geometry. */
  public FieldPiece with(String name, double[] atNodes) {
    int width = width();
    double[] wider = new double[Math.multiplyExact(pointNodes.length, width + 1)];
    for (int point = 0; point < pointNodes.length; point++) {
      System.arraycopy(values, point * width, wider, point * (width + 1), width);
      wider[point * (width + 1) + width] = atNodes[pointNodes[point]];
    }
    List<FieldArray> more = new ArrayList<>(arrays);
    more.add(new FieldArray(name, width, List.of(name)));
    return new FieldPiece(
        subdomain, geometry, more, sidesAreCells, cellSides, pointNodes, pointSides, wider);
  }

  /** Returns into how many slices of about so many bytes it falls. */
  public int sliceCount(long sliceBytes) {
    long bytes = geometry.bytes() + 4L * cellSides.length + 8L * pointNodes.length * (1 + width());
    return (int) Math.min(cellSides.length, 1 + bytes / sliceBytes);
  }

  /** Returns one of some equal runs of its cells, with their points. */
  public FieldPiece slice(int index, int count) {
    if (count == 1) {
      return this;
    }
    int from = (int) ((long) cellSides.length * index / count);
    int to = (int) ((long) cellSides.length * (index + 1) / count);
    BitSet cells = new BitSet(to);
    cells.set(from, to);
    SubMesh part = SubMesh.of(geometry.mesh(), cells);
    int shift = sidesAreCells ? from : 0;
    int[] sides = Arrays.stream(cellSides, from, to).map(side -> side - shift).toArray();
    Incidence cellsAt = Incidence.nodeToCells(part.mesh());
    IntList points = new IntList();
    IntList nodes = new IntList();
    for (int point = 0; point < pointNodes.length; point++) {
      int node = Arrays.binarySearch(part.nodes(), pointNodes[point]);
      if (node >= 0 && isSeenFrom(pointSides[point] - shift, node, cellsAt, sides)) {
        points.add(point);
        nodes.add(node);
      }
    }
    int width = width();
    int[] keptSides = new int[points.size()];
    double[] kept = new double[points.size() * width];
    for (int k = 0; k < keptSides.length; k++) {
      keptSides[k] = pointSides[points.get(k)] - shift;
      System.arraycopy(values, points.get(k) * width, kept, k * width, width);
    }
    return new FieldPiece(
        subdomain,
        geometry.select(part),
        arrays,
        sidesAreCells,
        sides,
        nodes.toArray(),
        keptSides,
        kept);
  }

  private static boolean isSeenFrom(int side, int node, Incidence cellsAt, int[] cellSides) {
    for (int at = cellsAt.offsets()[node]; at < cellsAt.offsets()[node + 1]; at++) {
      if (cellSides[cellsAt.targets()[at]] == side) {
        return true;
      }
    }
    return false;
  }

  public void write(WireWriter out) {
    out.putInt(subdomain);
    geometry.write(out);
    out.putList(
        arrays,
        array -> {
          out.putString(array.name());
          out.putInt(array.firstColumn());
          out.putList(array.components(), out::putString);
        });
    out.putBoolean(sidesAreCells);
    out.putInts(cellSides);
    out.putInts(pointNodes);
    out.putInts(pointSides);
    out.putDoubles(values);
  }

  public static FieldPiece read(WireReader in) {
    return new FieldPiece(
        in.getInt(),
        PieceGeometry.read(in),
        in.getList(() -> new FieldArray(in.getString(), in.getInt(), in.getList(in::getString))),
        in.getBoolean(),
        in.getInts(),
        in.getInts(),
        in.getInts(),
        in.getDoubles());
  }
}
