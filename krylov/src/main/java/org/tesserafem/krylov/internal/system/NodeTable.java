package org.tesserafem.krylov.internal.system;

import java.util.Arrays;
import org.tesserafem.cluster.internal.Communicator;

/**
 * Numbers the nodes that a subdomain refers to: its own first, then ghosts as they turn up. Between
 * subdomains a node goes by its key, made of its owner and its number there.
 */
public final class NodeTable {
  private final int rank;
  private final int ownedCount;
  private long[] ghostKeys = new long[16];
  private int ghostCount;

  /** Open addressing: one more than a ghost's place among the keys, or 0. */
  private int[] slots = new int[32];

  public NodeTable(int rank, int ownedCount) {
    this.rank = rank;
    this.ownedCount = ownedCount;
  }

  public static long key(int owner, int node) {
    return (long) owner << 32 | node;
  }

  public static int owner(long key) {
    return (int) (key >> 32);
  }

  public int size() {
    return ownedCount + ghostCount;
  }

  /** Returns the key of a node that has a number here. */
  public long keyOf(int node) {
    return node < ownedCount ? key(rank, node) : ghostKeys[node - ownedCount];
  }

  /** Returns a node's number here, giving it the next one if it is a new ghost. */
  public int number(long key) {
    if (owner(key) == rank) {
      return (int) key;
    }
    int slot = find(key);
    if (slots[slot] == 0) {
      if (ghostCount == ghostKeys.length) {
        grow();
        slot = find(key);
      }
      ghostKeys[ghostCount++] = key;
      slots[slot] = ghostCount;
    }
    return ownedCount + slots[slot] - 1;
  }

  private int find(long key) {
    int mask = slots.length - 1;
    int slot = (int) ((key * 0x9E3779B97F4A7C15L) >>> 33) & mask;
    while (slots[slot] != 0 && ghostKeys[slots[slot] - 1] != key) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  private void grow() {
    ghostKeys = Arrays.copyOf(ghostKeys, 2 * ghostKeys.length);
    slots = new int[2 * ghostKeys.length];
    for (int g = 0; g < ghostCount; g++) {
      slots[find(ghostKeys[g])] = g + 1;
    }
  }

  /** Returns the table in which node k of this one is the nodes from {@code k * parts} on. */
  public NodeTable subdivided(int parts) {
    NodeTable finer = new NodeTable(rank, ownedCount * parts);
    for (int g = 0; g < ghostCount * parts; g++) {
      long key = ghostKeys[g / parts];
      finer.number(key(owner(key), (int) key * parts + g % parts));
    }
    return finer;
  }

  /** Collective: returns the exchange for the ghosts numbered so far. */
  public Halo connect(Communicator communicator) {
    return new Halo(communicator, ownedCount, Arrays.copyOf(ghostKeys, ghostCount));
  }
}
