package org.tesserafem.cluster.internal.members;

import java.util.List;

/** Processes that run subdomain programs for this one. */
public interface Members extends AutoCloseable {
  /** Returns how many there were at first. It may wait for them. */
  int count();

  /** Returns the cores of their machines. It may wait for them. */
  int cores();

  /**
   * Runs a {@link SubdomainProgram} once per subdomain, and returns the results in order.
   *
   * <p>If a member is lost, the others take over its subdomains, and all start again from the last
   * checkpoint. The first failure of a subdomain ends the others and is thrown here: Tessera's own
   * exceptions as they are, a bug as an {@link IllegalStateException} that quotes its stack.
   *
   * @throws ClusterException if too few members are left
   * @throws OutOfMemoryError if a member's heap is too small
   */
  List<byte[]> run(Task task);

  /** Returns how many members have been lost. */
  int losses();

  @Override
  void close();
}
