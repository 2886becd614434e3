package org.tesserafem.simulation.internal.picture;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.tesserafem.base.internal.WireReader;
import org.tesserafem.base.internal.WireWriter;
import org.tesserafem.mesh.internal.CellBlock;
import org.tesserafem.mesh.internal.MeshData;
import org.tesserafem.simulation.internal.result.FieldPiece;

/**
 * What is drawn of one subdomain's piece.
 *
 * @param cellCount how many cells the piece itself has
 * @param sources for each point, the piece's point whose results it shows
 * @param positions three coordinates a point
 * @param bins each point's bin of the {@link Lattice}; empty if the piece is drawn in full
 * @param merits how well each point stands for its bin; of two subdomains', the greater is kept
 * @param cells the cells and, of a solid, the exterior faces
 */
record Drawing(
    int cellCount,
    int[] sources,
    double[] positions,
    long[] bins,
    double[] merits,
    List<Cells> cells) {

  /** Draws every cell, with all its nodes. */
  static Drawing inFull(MeshData mesh, FieldPiece piece) {
    PointFinder finder = new PointFinder(piece, mesh.nodeCount());
    List<Cells> cells = new ArrayList<>();
    for (CellBlock block : mesh.blocks()) {
      int width = block.type().nodeCount();
      int[] points = new int[block.nodes().length];
      for (int k = 0; k < points.length; k++) {
        points[k] = finder.find(block.nodes()[k], block.firstCell() + k / width);
      }
      cells.add(new Cells(block.type(), piece.subdomain(), points));
    }
    if (mesh.dimension() == 3) {
      for (Facade facade : Facade.of(mesh)) {
        int width = facade.type().nodeCount();
        int[] points = new int[facade.nodes().length];
        for (int k = 0; k < points.length; k++) {
          points[k] = finder.find(facade.nodes()[k], facade.cells()[k / width]);
        }
        cells.add(new Cells(facade.type(), piece.subdomain(), points));
      }
    }
    int[] all = new int[piece.pointNodes().length];
    for (int point = 0; point < all.length; point++) {
      all[point] = point;
    }
    return new Drawing(
        mesh.cellCount(), all, positionsOf(all, mesh, piece), new long[0], new double[0], cells);
  }

  static double[] positionsOf(int[] sources, MeshData mesh, FieldPiece piece) {
    int width = mesh.spaceDimension();
    double[] positions = new double[3 * sources.length];
    for (int k = 0; k < sources.length; k++) {
      int node = piece.pointNodes()[sources[k]];
      System.arraycopy(mesh.coordinates(), node * width, positions, 3 * k, width);
    }
    return positions;
  }

  void write(WireWriter out) {
    out.putInt(cellCount);
    out.putInts(sources);
    out.putDoubles(positions);
    out.putLongs(bins);
    out.putDoubles(merits);
    out.putList(cells, block -> block.write(out));
  }

  static Drawing read(WireReader in) {
    return new Drawing(
        in.getInt(),
        in.getInts(),
        in.getDoubles(),
        in.getLongs(),
        in.getDoubles(),
        in.getList(() -> Cells.read(in)));
  }

  /** Finds the point that a node is for a cell: the one on the cell's side of any jump. */
  private static final class PointFinder {
    private final FieldPiece piece;
    private final int[] latest;
    private final int[] earlier;

    PointFinder(FieldPiece piece, int nodeCount) {
      this.piece = piece;
      int[] nodes = piece.pointNodes();
      latest = new int[nodeCount];
      Arrays.fill(latest, -1);
      earlier = new int[nodes.length];
      for (int point = 0; point < nodes.length; point++) {
        earlier[point] = latest[nodes[point]];
        latest[nodes[point]] = point;
      }
    }

    int find(int node, int cell) {
      int point = latest[node];
      while (earlier[point] >= 0 && piece.pointSides()[point] != piece.cellSides()[cell]) {
        point = earlier[point];
      }
      return point;
    }
  }
}
