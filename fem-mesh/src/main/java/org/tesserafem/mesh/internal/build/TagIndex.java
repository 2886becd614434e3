package org.tesserafem.mesh.internal.build;

import org.tesserafem.base.internal.IntList;
import org.tesserafem.mesh.internal.MeshLimits;

/**
 * Numbers a file's tags in their order of arrival. While they are consecutive it stores nothing.
 */
public final class TagIndex {
  private long first;
  private int size;
  private boolean consecutive = true;
  private long[] tags = {};

  /** Open addressing: a tag's index plus 1, or 0 for a free slot. */
  private int[] slots = {};

  /** Gives a tag the next index, or returns false if it has one already. */
  public boolean add(long tag) {
    if (size == 0) {
      first = tag;
    }
    if (consecutive && tag == first + size) {
      size++;
      return true;
    }
    if (indexOf(tag) >= 0) {
      return false;
    }
    if (consecutive || size == tags.length) {
      grow();
    }
    tags[size++] = tag;
    slots[slotOf(tag)] = size;
    return true;
  }

  /** Returns a tag's index, or -1. */
  public int indexOf(long tag) {
    if (consecutive) {
      long index = tag - first;
      return index >= 0 && index < size ? (int) index : -1;
    }
    return slots[slotOf(tag)] - 1;
  }

  public long tag(int index) {
    return consecutive ? first + index : tags[index];
  }

  public int size() {
    return size;
  }

  private void grow() {
    long[] known = new long[IntList.grown(size)];
    for (int index = 0; index < size; index++) {
      known[index] = tag(index);
    }
    tags = known;
    consecutive = false;
    slots = new int[(int) Math.min(MeshLimits.MAX_ARRAY, 2L * tags.length)];
    for (int index = 0; index < size; index++) {
      slots[slotOf(tags[index])] = index + 1;
    }
  }

  private int slotOf(long tag) {
    int slot = slot(mix(tag), slots.length);
    while (slots[slot] != 0 && tags[slots[slot] - 1] != tag) {
      slot = slot + 1 == slots.length ? 0 : slot + 1;
    }
    return slot;
  }

  /** Spreads a number over all 64 bits. */
  public static long mix(long value) {
    long spread = value * 0x9e3779b97f4a7c15L;
    return (spread ^ spread >>> 32) * 0xd6e8feb86659fd93L;
  }

  /** Scales a hash to a table's length. */
  public static int slot(long hash, int length) {
    return (int) (((hash >>> 32) * length) >>> 32);
  }
}
