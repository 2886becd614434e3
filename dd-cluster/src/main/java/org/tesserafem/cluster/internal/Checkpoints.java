package org.tesserafem.cluster.internal;

import org.jspecify.annotations.Nullable;

/** Keeps a subdomain's state where it outlives the member that the subdomain runs on. */
public interface Checkpoints {
  /** For threads, which are never lost one by one. */
  Checkpoints NONE =
      new Checkpoints() {
        @Override
        public byte @Nullable [] restore() {
          return null;
        }

        @Override
        public void save(byte[] state) {}
      };

  /** Tells whether saving is of any use. */
  default boolean isKept() {
    return this != NONE;
  }

  /**
   * Collective: returns this subdomain's part of the last checkpoint that all have saved, or null
   * on every subdomain if there is none.
   */
  byte @Nullable [] restore();

  /** Collective: saves a state. Progress that was sent before it will not be lost after it. */
  void save(byte[] state);
}
