package org.tesserafem.simulation.internal.picture;

import java.util.Arrays;

/** Numbers keys from 0 in the order in which they first come. */
final class KeyIndex {
  private long[] keys = new long[512];

  /** One more than a key's number, by open addressing. */
  private int[] slots = new int[2 * keys.length];

  private int size;

  /** Spreads the bits, so that sums of mixed numbers tell sets apart. */
  static long mix(long key) {
    long mixed = (key + 1) * 0x9E3779B97F4A7C15L;
    mixed = (mixed ^ mixed >>> 32) * 0xD6E8FEB86659FD93L;
    return mixed ^ mixed >>> 32;
  }

  int numberOf(long key) {
    int slot = slotOf(key);
    if (slots[slot] > 0) {
      return slots[slot] - 1;
    }
    keys[size++] = key;
    slots[slot] = size;
    if (size == keys.length) {
      grow();
    }
    return size - 1;
  }

  boolean isNew(long key) {
    int before = size;
    return numberOf(key) == before;
  }

  private int slotOf(long key) {
    int mask = slots.length - 1;
    int slot = (int) mix(key) & mask;
    while (slots[slot] > 0 && keys[slots[slot] - 1] != key) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  private void grow() {
    keys = Arrays.copyOf(keys, 2 * size);
    slots = new int[2 * keys.length];
    for (int k = 0; k < size; k++) {
      slots[slotOf(keys[k])] = k + 1;
    }
  }

  int size() {
    return size;
  }

  long[] keys() {
    return Arrays.copyOf(keys, size);
  }
}
