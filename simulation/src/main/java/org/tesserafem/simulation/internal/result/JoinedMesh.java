package org.tesserafem.simulation.internal.result;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToLongFunction;
import org.tesserafem.base.InputException;
import org.tesserafem.mesh.internal.CellBlock;
import org.tesserafem.mesh.internal.CellType;
import org.tesserafem.mesh.internal.Facets;
import org.tesserafem.mesh.internal.MeshData;
import org.tesserafem.mesh.internal.MeshLabels;
import org.tesserafem.mesh.internal.MeshLimits;

/**
 * The mesh that some pieces make up: its nodes by ascending global number, and so its cells within
 * each block. All pieces of a file, a grid or a refined mesh give that mesh in its own numbering.
 *
 * @param nodes for each piece, where each of its nodes went
 * @param cells for each piece, where each of its cells went
 */
record JoinedMesh(MeshData mesh, int[][] nodes, int[][] cells) {
  static JoinedMesh of(List<PieceGeometry> pieces) {
    refuseTooLarge(pieces);
    MeshData first = pieces.get(0).mesh();
    int[][] nodes = new int[pieces.size()][];
    int[][] cells = new int[pieces.size()][];
    List<KeyOrder.Run> runs = new ArrayList<>();
    for (int p = 0; p < nodes.length; p++) {
      nodes[p] = new int[pieces.get(p).nodes().length];
      cells[p] = new int[pieces.get(p).cells().length];
      runs.add(new KeyOrder.Run(pieces.get(p).nodes(), 0, nodes[p].length));
    }
    int nodeCount = place(runs, 0, nodes);
    List<CellBlock> blocks = new ArrayList<>();
    int cellCount = 0;
    for (int b = 0; b < first.blocks().size(); b++) {
      blocks.add(joinBlock(pieces, b, cellCount, nodes, cells));
      cellCount += blocks.get(b).cellCount();
    }
    int width = first.spaceDimension();
    double[] coordinates = new double[nodeCount * width];
    long[] nodeTags = new long[nodeCount];
    long[] cellTags = new long[cellCount];
    for (int p = 0; p < nodes.length; p++) {
      MeshData piece = pieces.get(p).mesh();
      scatter(piece.coordinates(), width, nodes[p], coordinates);
      scatter(piece.labels().nodeTag(), nodes[p], nodeTags);
      scatter(piece.labels().cellTag(), cells[p], cellTags);
    }
    MeshLabels labels =
        new MeshLabels(
            first.labels().origin(), node -> nodeTags[node], cell -> cellTags[cell], List.of());
    return new JoinedMesh(
        new MeshData(width, coordinates, blocks, List.of(), labels, Facets::exterior),
        nodes,
        cells);
  }

  private static void refuseTooLarge(List<PieceGeometry> pieces) {
    long entries = 0;
    for (PieceGeometry piece : pieces) {
      for (CellBlock block : piece.mesh().blocks()) {
        entries += block.nodes().length;
      }
    }
    if (entries > MeshLimits.MAX_ARRAY) {
      throw new InputException(
          "the mesh is too large for one result file; set output.pieces = true, or"
              + " output.fields = false");
    }
  }

  private static int place(List<KeyOrder.Run> runs, int first, int[][] places) {
    KeyOrder order = new KeyOrder(runs);
    for (int p = 0; p < places.length; p++) {
      order.place(runs.get(p), first, places[p]);
    }
    return order.count();
  }

  private static CellBlock joinBlock(
      List<PieceGeometry> pieces, int b, int firstCell, int[][] nodes, int[][] cells) {
    List<KeyOrder.Run> runs = new ArrayList<>();
    for (PieceGeometry piece : pieces) {
      CellBlock own = piece.mesh().blocks().get(b);
      runs.add(new KeyOrder.Run(piece.cells(), own.firstCell(), own.firstCell() + own.cellCount()));
    }
    CellType type = pieces.get(0).mesh().blocks().get(b).type();
    int width = type.nodeCount();
    int[] joined = new int[place(runs, firstCell, cells) * width];
    for (int p = 0; p < nodes.length; p++) {
      CellBlock own = pieces.get(p).mesh().blocks().get(b);
      for (int k = 0, count = own.cellCount(); k < count; k++) {
        int to = (cells[p][own.firstCell() + k] - firstCell) * width;
        renumber(own.nodes(), k * width, width, nodes[p], joined, to);
      }
    }
    return new CellBlock(type, firstCell, joined);
  }

  private static void renumber(int[] own, int from, int width, int[] places, int[] into, int to) {
    for (int k = 0; k < width; k++) {
      into[to + k] = places[own[from + k]];
    }
  }

  private static void scatter(double[] values, int width, int[] places, double[] into) {
    for (int k = 0; k < places.length; k++) {
      System.arraycopy(values, k * width, into, places[k] * width, width);
    }
  }

  private static void scatter(IntToLongFunction values, int[] places, long[] into) {
    for (int k = 0; k < places.length; k++) {
      into[places[k]] = values.applyAsLong(k);
    }
  }
}
