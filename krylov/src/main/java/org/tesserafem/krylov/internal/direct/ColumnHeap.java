package org.tesserafem.krylov.internal.direct;

/**
 * A binary heap of columns by their distances. Equal distances leave in the order of their coming,
 * so that a search spreads evenly over the many ties of a mesh's matrix.
 */
final class ColumnHeap {
  private final long[] distance;
  private final int[] heap;
  private final int[] place;
  private final int[] arrival;
  private int size;
  private int arrivals;

  ColumnHeap(long[] distance) {
    this.distance = distance;
    heap = new int[distance.length + 1];
    place = new int[distance.length];
    arrival = new int[distance.length];
  }

  boolean isEmpty() {
    return size == 0;
  }

  int nearest() {
    return heap[1];
  }

  /** Adds a column, or moves it up after its distance has dropped. */
  void offer(int column) {
    int at = place[column];
    if (at == 0) {
      at = ++size;
      arrival[column] = arrivals++;
    }
    for (; at > 1 && before(column, heap[at / 2]); at /= 2) {
      put(heap[at / 2], at);
    }
    put(column, at);
  }

  int removeNearest() {
    int nearest = heap[1];
    int last = heap[size--];
    int at = 1;
    while (at <= size / 2) {
      int child = 2 * at < size && before(heap[2 * at + 1], heap[2 * at]) ? 2 * at + 1 : 2 * at;
      if (!before(heap[child], last)) {
        break;
      }
      put(heap[child], at);
      at = child;
    }
    put(last, at);
    place[nearest] = 0;
    return nearest;
  }

  void clear() {
    while (size > 0) {
      place[heap[size--]] = 0;
    }
    arrivals = 0;
  }

  private boolean before(int a, int b) {
    return distance[a] < distance[b] || (distance[a] == distance[b] && arrival[a] < arrival[b]);
  }

  private void put(int column, int at) {
    heap[at] = column;
    place[column] = at;
  }
}
