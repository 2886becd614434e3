package org.tesserafem.simulation.internal.checkpoint;

import org.jspecify.annotations.Nullable;
import org.tesserafem.cluster.internal.Checkpoints;

/**
 * Where a subdomain's state is kept, and what it starts from.
 *
 * @param disk takes the subdomain's part of each checkpoint for the file; null if there is no file
 * @param resumed some parts of the file's checkpoint, whichever subdomains wrote them
 */
public record Keeping(Checkpoints store, @Nullable Disk disk, @Nullable Saved resumed) {
  /** The way to the checkpoint file. A part follows the subdomain's frames up to its time. */
  public interface Disk {
    void add(int subdomain, Saved part);
  }

  /** Returns the same for an analysis that is kept on members only. */
  public Keeping withoutDisk() {
    return new Keeping(store, null, null);
  }
}
