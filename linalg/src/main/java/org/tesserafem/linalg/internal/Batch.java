package org.tesserafem.linalg.internal;

/** How much work one call of a sparse kernel does. */
final class Batch {
  /**
   * A kernel that returns often runs as compiled code as soon as that exists, whereas one long call
   * waits for a second compilation of its running loop.
   */
  static final int ROWS = 32;

  private Batch() {}
}
