package org.tesserafem.partition.internal.methods;

import org.jspecify.annotations.Nullable;
import org.tesserafem.mesh.internal.Facets;
import org.tesserafem.mesh.internal.Incidence;
import org.tesserafem.mesh.internal.MeshData;
import org.tesserafem.partition.internal.Partitioner;
import org.tesserafem.partition.internal.graph.Graph;
import org.tesserafem.partition.internal.graph.KWay;

/** Partitions the graph of cells that share a facet. The slowest method, with the least cut. */
public final class Multilevel implements Partitioner {
  private static final long SEED = 1;

  public Multilevel() {}

  @Override
  public String name() {
    return "multilevel";
  }

  @Override
  public int[] partition(MeshData mesh, int parts, int @Nullable [] cellWeights) {
    Incidence dual = Facets.neighbours(mesh);
    Graph graph = new Graph(dual.offsets(), dual.targets(), cellWeights, null);
    return KWay.partition(graph, parts, SEED);
  }
}
