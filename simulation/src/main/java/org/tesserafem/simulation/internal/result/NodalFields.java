package org.tesserafem.simulation.internal.result;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.tesserafem.base.InputException;
import org.tesserafem.base.internal.IntList;
import org.tesserafem.base.internal.Spelling;
import org.tesserafem.mesh.MeshSource;
import org.tesserafem.mesh.internal.CellBlock;
import org.tesserafem.mesh.internal.Facets;
import org.tesserafem.mesh.internal.MeshData;
import org.tesserafem.mesh.internal.MeshLabels;
import org.tesserafem.mesh.internal.vtk.VtuFile;

/**
 * The results at every node of the whole mesh, in the mesh's own numbering.
 *
 * <p>A node keeps the values of its lowest side. Each other side gets a copy of the node, numbered
 * after all of the mesh's own, so that a jump between materials or cells stays sharp.
 */
public final class NodalFields {
  private final MeshData mesh;
  private final List<FieldPiece> pieces;
  private final int[] lowestSide;
  private final long[] copies;

  public NodalFields(MeshSource source, List<FieldPiece> pieces) {
    mesh = MeshData.of(source);
    this.pieces = pieces;
    lowestSide = new int[mesh.nodeCount()];
    Arrays.fill(lowestSide, Integer.MAX_VALUE);
    for (FieldPiece piece : pieces) {
      for (int k = 0; k < piece.pointNodes().length; k++) {
        int node = piece.pointNodes()[k];
        lowestSide[node] = Math.min(lowestSide[node], piece.pointSides()[k]);
      }
    }
    long[] keys = new long[16];
    int count = 0;
    for (FieldPiece piece : pieces) {
      for (int k = 0; k < piece.pointNodes().length; k++) {
        if (piece.pointSides()[k] != lowestSide[piece.pointNodes()[k]]) {
          keys = count < keys.length ? keys : Arrays.copyOf(keys, IntList.grown(count));
          keys[count++] = key(piece.pointNodes()[k], piece.pointSides()[k]);
        }
      }
    }
    Arrays.sort(keys, 0, count);
    int distinct = 0;
    for (int k = 0; k < count; k++) {
      if (distinct == 0 || keys[distinct - 1] != keys[k]) {
        keys[distinct++] = keys[k];
      }
    }
    copies = Arrays.copyOf(keys, distinct);
  }

  private static long key(int node, int side) {
    return ((long) node << 32) | side;
  }

  private int pointOf(int node, int side) {
    return side == lowestSide[node]
        ? node
        : lowestSide.length + Arrays.binarySearch(copies, key(node, side));
  }

  private int nodeOf(int point) {
    return point < lowestSide.length ? point : (int) (copies[point - lowestSide.length] >>> 32);
  }

  /** Returns one scalar result at each of the mesh's own nodes. */
  public double[] values(String name) {
    List<String> known = new ArrayList<>();
    for (FieldArray array : pieces.get(0).arrays()) {
      int component = array.components().indexOf(name);
      if (component >= 0) {
        return Arrays.copyOf(gather(array.firstColumn() + component, 1, 1), mesh.nodeCount());
      }
      known.addAll(array.components());
    }
    throw new InputException(Spelling.unknown("field", name, known));
  }

  private double[] gather(int firstColumn, int count, int stride) {
    double[] values = new double[Math.multiplyExact(lowestSide.length + copies.length, stride)];
    for (FieldPiece piece : pieces) {
      int width = piece.values().length / piece.pointNodes().length;
      for (int k = 0; k < piece.pointNodes().length; k++) {
        int point = pointOf(piece.pointNodes()[k], piece.pointSides()[k]);
        System.arraycopy(piece.values(), k * width + firstColumn, values, point * stride, count);
      }
    }
    return values;
  }

  /** Writes a VTU file. A plane vector gets a third component, so that ParaView can warp by it. */
  public void write(Path file) {
    int[] subdomains = new int[mesh.cellCount()];
    int[] sides = new int[mesh.cellCount()];
    for (int rank = 0; rank < pieces.size(); rank++) {
      FieldPiece piece = pieces.get(rank);
      for (int k = 0; k < piece.cells().length; k++) {
        subdomains[piece.cells()[k]] = rank;
        sides[piece.cells()[k]] = piece.cellSides()[k];
      }
    }
    VtuFile vtu = new VtuFile(copies.length == 0 ? mesh : split(sides));
    for (FieldArray array : pieces.get(0).arrays()) {
      List<String> names = new ArrayList<>(array.components());
      if (names.size() == 2) {
        names.add(
            names.get(1).endsWith("y")
                ? names.get(1).substring(0, names.get(1).length() - 1) + "z"
                : "zero");
      }
      double[] values = gather(array.firstColumn(), array.components().size(), names.size());
      vtu =
          vtu.pointArray(
              array.name(),
              values,
              names.size() == 1 ? new String[0] : names.toArray(new String[0]));
    }
    vtu.cellArray("subdomain", subdomains).write(file);
  }

  private MeshData split(int[] sides) {
    int dimension = mesh.spaceDimension();
    double[] coordinates =
        Arrays.copyOf(mesh.coordinates(), (lowestSide.length + copies.length) * dimension);
    for (int point = lowestSide.length; point < lowestSide.length + copies.length; point++) {
      System.arraycopy(
          coordinates, nodeOf(point) * dimension, coordinates, point * dimension, dimension);
    }
    List<CellBlock> blocks = new ArrayList<>();
    for (CellBlock block : mesh.blocks()) {
      int[] points = new int[block.nodes().length];
      for (int k = 0; k < points.length; k++) {
        points[k] =
            pointOf(block.nodes()[k], sides[block.firstCell() + k / block.type().nodeCount()]);
      }
      blocks.add(new CellBlock(block.type(), block.firstCell(), points));
    }
    MeshLabels labels = mesh.labels();
    MeshLabels copied =
        new MeshLabels(
            labels.origin(),
            point -> labels.nodeTag().applyAsLong(nodeOf(point)),
            labels.cellTag(),
            List.of());
    return new MeshData(dimension, coordinates, blocks, List.of(), copied, Facets::exterior);
  }
}
