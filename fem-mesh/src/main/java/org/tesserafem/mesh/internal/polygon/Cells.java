package org.tesserafem.mesh.internal.polygon;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.tesserafem.base.internal.IntList;
import org.tesserafem.mesh.internal.CellBlock;
import org.tesserafem.mesh.internal.CellType;
import org.tesserafem.mesh.internal.GroupData;
import org.tesserafem.mesh.internal.MeshData;
import org.tesserafem.mesh.internal.MeshLabels;

/**
 * Anticlockwise triangles or quadrilaterals in the plane.
 *
 * @param boundary the edges on the boundary, each as the position of its start in {@code nodes}
 * @param rings the ring of each of those edges
 */
record Cells(CellType type, double[] xy, int[] nodes, int[] boundary, int[] rings) {
  private static final int MORTON_BITS = 16;

  /** Shares the triangulation's coordinates, which it trims. */
  static Cells of(Triangulation mesh) {
    mesh.xy = Arrays.copyOf(mesh.xy, 2 * mesh.vertexCount);
    int[] boundary = new int[mesh.pieceCount()];
    int[] rings = new int[boundary.length];
    Arrays.setAll(boundary, mesh::edgeOf);
    Arrays.setAll(rings, mesh::ringOf);
    int[] nodes = Arrays.copyOf(mesh.from, 3 * mesh.triangleCount);
    return new Cells(CellType.TRIANGLE3, mesh.xy, nodes, boundary, rings);
  }

  /** Returns the mesh, numbered along a Morton curve so that neighbours are close in memory. */
  MeshData toMesh(int ringCount) {
    int width = type.nodeCount();
    int[] newNode = mortonRanks();
    double[] coordinates = new double[xy.length];
    for (int node = 0; node < newNode.length; node++) {
      System.arraycopy(xy, 2 * node, coordinates, 2 * newNode[node], 2);
    }
    int[] starts = new int[newNode.length + 1];
    int[] newCell = new int[nodes.length / width];
    for (int cell = 0; cell < newCell.length; cell++) {
      starts[newNode[nodes[cell * width]] + 1]++;
    }
    for (int node = 0; node < newNode.length; node++) {
      starts[node + 1] += starts[node];
    }
    int[] cells = new int[nodes.length];
    for (int cell = 0; cell < newCell.length; cell++) {
      newCell[cell] = starts[newNode[nodes[cell * width]]]++;
      for (int i = 0; i < width; i++) {
        cells[newCell[cell] * width + i] = newNode[nodes[cell * width + i]];
      }
    }
    IntList all = new IntList();
    IntList[] byRing = new IntList[ringCount];
    Arrays.setAll(byRing, ring -> new IntList());
    for (int i = 0; i < boundary.length; i++) {
      int edge = newCell[boundary[i] / width] * width + boundary[i] % width;
      all.add(edge);
      byRing[rings[i]].add(edge);
    }
    List<GroupData> groups = new ArrayList<>();
    for (int ring = 0; ring < ringCount; ring++) {
      groups.add(group(ring == 0 ? "outer" : "hole" + ring, byRing[ring], width));
    }
    GroupData exterior = group(GroupData.BOUNDARY, all, width);
    return new MeshData(
        2,
        coordinates,
        List.of(new CellBlock(type, 0, cells)),
        groups,
        new MeshLabels("the generated polygon", node -> node + 1L, cell -> cell + 1L, List.of()),
        mesh -> exterior);
  }

  private static GroupData group(String name, IntList edges, int width) {
    int[] cells = edges.toArray();
    Arrays.sort(cells);
    byte[] entities = new byte[cells.length];
    for (int i = 0; i < cells.length; i++) {
      entities[i] = (byte) (cells[i] % width);
      cells[i] /= width;
    }
    return new GroupData(name, 0, 1, cells, entities);
  }

  private int[] mortonRanks() {
    double[] low = {xy[0], xy[1]};
    for (int i = 0; i < xy.length; i++) {
      low[i % 2] = Math.min(low[i % 2], xy[i]);
    }
    double extent = 0;
    for (int i = 0; i < xy.length; i++) {
      extent = Math.max(extent, xy[i] - low[i % 2]);
    }
    double scale = ((1 << MORTON_BITS) - 1) / extent;
    long[] keys = new long[xy.length / 2];
    for (int node = 0; node < keys.length; node++) {
      long x = spread((long) ((xy[2 * node] - low[0]) * scale));
      long y = spread((long) ((xy[2 * node + 1] - low[1]) * scale));
      keys[node] = (x | y << 1) << 31 | node;
    }
    Arrays.sort(keys);
    int[] ranks = new int[keys.length];
    for (int rank = 0; rank < keys.length; rank++) {
      ranks[(int) (keys[rank] & Integer.MAX_VALUE)] = rank;
    }
    return ranks;
  }

  /** Puts a zero between each two of 16 bits. */
  private static long spread(long bits) {
    long spread = (bits | bits << 8) & 0x00FF00FFL;
    spread = (spread | spread << 4) & 0x0F0F0F0FL;
    spread = (spread | spread << 2) & 0x33333333L;
    return (spread | spread << 1) & 0x55555555L;
  }
}
