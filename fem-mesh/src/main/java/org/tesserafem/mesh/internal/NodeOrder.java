package org.tesserafem.mesh.internal;

import java.util.Arrays;

/** Permutations between a cell's nodes as {@link CellType} orders them and as a file does. */
public final class NodeOrder {
  private NodeOrder() {}

  /**
   * Returns our node for each of a format's, whose vertices are in our order.
   *
   * @param middles for each further node the vertices that it lies amid, as in "01 12 0123"
   */
  public static int[] of(CellType type, String middles) {
    int[] ours = new int[type.nodeCount()];
    int at = 0;
    for (int node = 0; node < ours.length; node++) {
      int parents = 0;
      for (; node >= type.vertexCount() && at < middles.length(); at++) {
        if (middles.charAt(at) != ' ') {
          parents |= 1 << (middles.charAt(at) - '0');
        } else if (parents != 0) {
          break;
        }
      }
      ours[node] = node < type.vertexCount() ? node : nodeAmid(type, parents);
    }
    return ours;
  }

  /** Returns the node amid a bit set of vertices, or -1 if the type has none there. */
  public static int nodeAmid(CellType type, int parents) {
    for (int node = 0; node < type.nodeCount(); node++) {
      if (type.basis().parents(node) == parents) {
        return node;
      }
    }
    return -1;
  }

  public static int[] inverse(int[] order) {
    int[] inverse = new int[order.length];
    for (int i = 0; i < order.length; i++) {
      inverse[order[i]] = i;
    }
    return inverse;
  }

  /** Returns the permutation, its own inverse, that reverses a cell by swapping its first axes. */
  public static int[] mirror(CellType type) {
    int[] mirror = new int[type.nodeCount()];
    for (int node = 0; node < mirror.length; node++) {
      double[] image = type.basis().node(node);
      double first = image[0];
      image[0] = image[1];
      image[1] = first;
      while (!Arrays.equals(image, type.basis().node(mirror[node]))) {
        mirror[node]++;
      }
    }
    return mirror;
  }
}
