package org.tesserafem.linalg.internal.dense;

/** The indices from {@code from} up to, but without, {@code to}. */
record Span(int from, int to) {
  int size() {
    return to - from;
  }

  /** Returns the count of pieces of at most this length. */
  int pieces(int length) {
    return (size() + length - 1) / length;
  }

  Span piece(int index, int length) {
    return new Span(from + index * length, Math.min(to, from + (index + 1) * length));
  }
}
