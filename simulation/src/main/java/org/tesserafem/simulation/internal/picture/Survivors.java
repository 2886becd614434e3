package org.tesserafem.simulation.internal.picture;

import org.tesserafem.base.internal.IntList;
import org.tesserafem.mesh.internal.CellType;

/** The cells of one type that keep an area or a volume when the vertices in each bin merge. */
final class Survivors {
  private final int[] binOfNode;
  private final int width;
  private final int dimension;
  private final int[][] faces;
  private final int[] bins;
  private final KeyIndex seen = new KeyIndex();
  private final IntList points = new IntList();

  private Survivors(CellType type, int[] binOfNode) {
    this.binOfNode = binOfNode;
    width = type.nodeCount();
    dimension = type.shape().dimension();
    faces = Facade.facesOf(CellType.linear(type.shape()));
    bins = new int[type.vertexCount()];
  }

  /** Returns them as linear cells on the bins. Of those on the same bins, the first is kept. */
  static Cells of(CellType type, int[] nodes, int[] binOfNode, int subdomain) {
    Survivors survivors = new Survivors(type, binOfNode);
    // Short calls get compiled sooner than one long loop.
    int chunk = 256 * survivors.width;
    for (int from = 0; from < nodes.length; ) {
      int to = from + Math.min(chunk, nodes.length - from);
      survivors.sift(nodes, from, to);
      from = to;
    }
    return new Cells(CellType.linear(type.shape()), subdomain, survivors.points.toArray());
  }

  private void sift(int[] nodes, int from, int to) {
    for (int first = from; first < to; first += width) {
      // Most cells lie in one or two bins, which this tells without comparing all pairs.
      int one = binOfNode[nodes[first]];
      int two = one;
      int changes = 0;
      bins[0] = one;
      for (int k = 1; k < bins.length; k++) {
        int bin = binOfNode[nodes[first + k]];
        bins[k] = bin;
        if (bin != one && bin != two) {
          two = bin;
          changes++;
        }
      }
      if (changes >= dimension) {
        keepIfWhole();
      }
    }
  }

  /** A volume needs four faces that have an area. */
  private void keepIfWhole() {
    int needed = dimension == 3 ? 4 : 1;
    for (int[] face : faces) {
      needed -= hasArea(face) ? 1 : 0;
    }
    if (needed <= 0 && seen.isNew(setOfBins())) {
      for (int bin : bins) {
        points.add(bin);
      }
    }
  }

  private boolean hasArea(int[] face) {
    int a = bins[face[0]];
    int b = bins[face[1]];
    int c = bins[face[2]];
    int d = bins[face[face.length - 1]];
    return (a != c && ((b != a && b != c) || (d != a && d != c))) || (a != b && b != d && d != a);
  }

  private long setOfBins() {
    long sum = 0;
    for (int k = 0; k < bins.length; k++) {
      int first = 0;
      while (bins[first] != bins[k]) {
        first++;
      }
      sum += first == k ? KeyIndex.mix(bins[k]) : 0;
    }
    return sum;
  }
}
