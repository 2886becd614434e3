package org.tesserafem.krylov.internal.direct;

import java.util.Arrays;
import org.tesserafem.base.internal.IntList;

/**
 * Splits the tree of supernodes into subtrees, each for one thread, and the top that they share.
 *
 * @param first each subtree's first supernode; the subtrees with most work come first
 * @param root each subtree's last supernode
 * @param top the supernodes in no subtree, ascending
 */
record Schedule(int[] first, int[] root, int[] top) {
  private static final int SUBTREES_PER_THREAD = 4;

  static Schedule of(Supernodes tree, int threads) {
    int count = tree.count();
    int[] parent = tree.parent();
    double[] work = new double[count];
    int[] descendants = new int[count];
    for (int s = 0; s < count; s++) {
      work[s] += tree.flops(s);
      if (parent[s] >= 0) {
        work[parent[s]] += work[s];
        descendants[parent[s]] += descendants[s] + 1;
      }
    }
    double limit =
        threads == 1 ? Double.POSITIVE_INFINITY : tree.flops() / (SUBTREES_PER_THREAD * threads);
    IntList top = new IntList();
    long[] keys = new long[count];
    int subtrees = 0;
    for (int s = 0; s < count; s++) {
      if (work[s] > limit) {
        top.add(s);
      } else if (parent[s] < 0 || work[parent[s]] > limit) {
        keys[subtrees++] = (long) -Float.floatToIntBits((float) work[s]) << 32 | s;
      }
    }
    Arrays.sort(keys, 0, subtrees);
    int[] first = new int[subtrees];
    int[] root = new int[subtrees];
    for (int t = 0; t < subtrees; t++) {
      root[t] = (int) keys[t];
      first[t] = root[t] - descendants[root[t]];
    }
    return new Schedule(first, root, top.toArray());
  }
}
