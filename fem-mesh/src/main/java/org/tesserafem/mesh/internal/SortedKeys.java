package org.tesserafem.mesh.internal;

import java.util.Arrays;

/** Sets of global numbers as ascending arrays. */
public final class SortedKeys {
  private SortedKeys() {}

  /** Returns each key once, ascending. The argument serves as work space. */
  public static long[] distinct(long[] keys) {
    Arrays.sort(keys);
    int count = 0;
    for (long key : keys) {
      if (count == 0 || keys[count - 1] != key) {
        keys[count++] = key;
      }
    }
    return count == keys.length ? keys : Arrays.copyOf(keys, count);
  }
}
