package org.tesserafem.krylov.internal.amg;

import org.tesserafem.cluster.internal.Collectives;
import org.tesserafem.cluster.internal.Communicator;
import org.tesserafem.krylov.internal.system.NodeTable;

/**
 * Gives the coarse points their owners. As levels shrink, groups of subdomains leave theirs to the
 * first of the group, until subdomain 0 has all.
 *
 * @param table numbers the points; the ones made here come first, or are the first ghosts
 * @param ownedCount how many points this subdomain owns
 * @param total the count of points on all subdomains
 */
record CoarsePoints(NodeTable table, int ownedCount, long total) {
  /** With fewer unknowns than this, a subdomain would do little but exchange. */
  private static final int LEAST_SHARE = 1000;

  /** Collective. Point k of the {@code count} made here gets the number k. */
  static CoarsePoints place(
      Communicator communicator, int count, int unknownsEach, int coarseSize) {
    long total = (long) communicator.sum(count);
    long unknowns = total * unknownsEach;
    long owners = unknowns <= coarseSize ? 1 : Math.max(1, unknowns / LEAST_SHARE);
    int stride = 1;
    while (stride * owners < communicator.size()) {
      stride *= 2;
    }
    int rank = communicator.rank();
    int leader = rank / stride * stride;
    Collectives.Span span = Collectives.span(communicator, count, stride);
    int owned = rank == leader ? (int) span.total() : 0;
    NodeTable table = new NodeTable(rank, owned);
    for (int k = 0; rank != leader && k < count; k++) {
      table.number(NodeTable.key(leader, (int) span.before() + k));
    }
    return new CoarsePoints(table, owned, total);
  }
}
