package org.tesserafem.partition.internal;

import org.tesserafem.mesh.internal.Facets;
import org.tesserafem.mesh.internal.Incidence;
import org.tesserafem.mesh.internal.MeshData;
import org.tesserafem.partition.internal.graph.Graph;

/**
 * How good a partition is.
 *
 * @param cut the facets between two parts
 * @param imbalance the cells of the largest part over the mean
 * @param disconnectedParts the parts whose cells do not all hang together by facets
 */
public record PartitionQuality(long cut, double imbalance, int disconnectedParts) {

  /** Measures a partition, given as each cell's part. */
  public static PartitionQuality of(MeshData mesh, int[] cellParts, int parts) {
    Incidence dual = Facets.neighbours(mesh);
    Graph graph = new Graph(dual.offsets(), dual.targets());
    int[] sizes = new int[parts];
    int largest = 0;
    for (int part : cellParts) {
      largest = Math.max(largest, ++sizes[part]);
    }
    int disconnected = 0;
    for (int pieces : graph.piecesPerPart(cellParts, parts)) {
      disconnected += pieces > 1 ? 1 : 0;
    }
    return new PartitionQuality(
        graph.cut(cellParts), (double) largest * parts / cellParts.length, disconnected);
  }
}
