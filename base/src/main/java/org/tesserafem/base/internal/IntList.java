package org.tesserafem.base.internal;

import java.util.Arrays;
import java.util.Objects;
import org.tesserafem.base.InputException;

/** A growing list of ints, without boxing. */
public final class IntList {
  private int[] items;
  private int size;

  public IntList() {
    this(16);
  }

  public IntList(int capacity) {
    items = new int[Math.max(capacity, 4)];
  }

  public void add(int value) {
    if (size == items.length) {
      items = Arrays.copyOf(items, grown(size));
    }
    items[size++] = value;
  }

  public int get(int index) {
    return items[Objects.checkIndex(index, size)];
  }

  public void set(int index, int value) {
    items[Objects.checkIndex(index, size)] = value;
  }

  public int size() {
    return size;
  }

  public void clear() {
    size = 0;
  }

  public int[] toArray() {
    return Arrays.copyOf(items, size);
  }

  /** Returns the next capacity of a full array, within what the JVM can allocate. */
  public static int grown(int capacity) {
    int limit = Integer.MAX_VALUE - 8;
    if (capacity >= limit) {
      throw new InputException(
          "the problem needs an array of over " + limit + " entries; use more subdomains");
    }
    return (int) Math.min(limit, capacity + capacity / 2L + 4);
  }
}
