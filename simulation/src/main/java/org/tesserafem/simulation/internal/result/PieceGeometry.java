package org.tesserafem.simulation.internal.result;

import java.util.Arrays;
import java.util.List;
import org.tesserafem.base.internal.WireReader;
import org.tesserafem.base.internal.WireWriter;
import org.tesserafem.mesh.internal.CellBlock;
import org.tesserafem.mesh.internal.GroupData;
import org.tesserafem.mesh.internal.MeshData;
import org.tesserafem.mesh.internal.MeshLabels;
import org.tesserafem.mesh.internal.MeshWire;
import org.tesserafem.mesh.internal.SubMesh;
import org.tesserafem.partition.internal.MeshPiece;

/**
 * The nodes and cells that some results lie on, and their places in the whole mesh.
 *
 * @param mesh without groups
 * @param nodes each node's global number; the numbers of the whole mesh may have gaps
 * @param cells each cell's global number, likewise
 */
public record PieceGeometry(MeshData mesh, long[] nodes, long[] cells) {
  /** Shares the piece's arrays, but keeps no hold on whatever it was cut from. */
  public static PieceGeometry of(MeshPiece piece) {
    MeshData mesh = piece.mesh();
    long[] nodes = new long[mesh.nodeCount()];
    long[] cells = new long[mesh.cellCount()];
    Arrays.setAll(nodes, piece.globalNode());
    Arrays.setAll(cells, piece.globalCell());
    return new PieceGeometry(
        bare(mesh.spaceDimension(), mesh.coordinates(), mesh.blocks(), mesh.labels()),
        nodes,
        cells);
  }

  private static MeshData bare(
      int width, double[] coordinates, List<CellBlock> blocks, MeshLabels labels) {
    GroupData none = new GroupData(GroupData.BOUNDARY, 0, 1, new int[0], new byte[0]);
    return new MeshData(width, coordinates, blocks, List.of(), labels, mesh -> none);
  }

  PieceGeometry select(SubMesh part) {
    return new PieceGeometry(
        part.mesh(),
        Arrays.stream(part.nodes()).mapToLong(node -> nodes[node]).toArray(),
        Arrays.stream(part.cells()).mapToLong(cell -> cells[cell]).toArray());
  }

  /** Returns about how much room it takes. */
  long bytes() {
    long bytes = 8L * mesh.coordinates().length + 16L * nodes.length + 16L * cells.length;
    for (CellBlock block : mesh.blocks()) {
      bytes += 4L * block.nodes().length;
    }
    return bytes;
  }

  void write(WireWriter out) {
    MeshWire.write(out, mesh);
    out.putLongs(nodes);
    out.putLongs(cells);
  }

  static PieceGeometry read(WireReader in) {
    return new PieceGeometry(MeshWire.read(in), in.getLongs(), in.getLongs());
  }
}
