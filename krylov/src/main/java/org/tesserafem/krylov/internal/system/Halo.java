package org.tesserafem.krylov.internal.system;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.tesserafem.base.internal.IntList;
import org.tesserafem.cluster.internal.Collectives;
import org.tesserafem.cluster.internal.Communicator;
import org.tesserafem.partition.internal.ExchangePlan;

/** A subdomain's ghosts, which are copies of others' nodes, and the exchanges that serve them. */
public final class Halo {
  private final Communicator communicator;
  private final int ownedCount;
  private final long[] ghostKeys;

  /** The owners of ghosts, ascending, with each one's ghosts. */
  private final List<Link> sources = new ArrayList<>();

  /** The subdomains that have ghosts of owned nodes, ascending, with each one's originals. */
  private final List<Link> readers = new ArrayList<>();

  /** The nodes that go to or come from one subdomain, in the same order on both sides. */
  public record Link(int rank, int[] nodes) {}

  /** Collective: tells each owner which of its nodes are wanted. */
  Halo(Communicator communicator, int ownedCount, long[] ghostKeys) {
    this.communicator = communicator;
    this.ownedCount = ownedCount;
    this.ghostKeys = ghostKeys;
    IntList owners = new IntList();
    for (int owner = ownerAfter(-1); owner < communicator.size(); owner = ownerAfter(owner)) {
      owners.add(owner);
      request(owner);
    }
    for (int reader : Collectives.senders(communicator, owners.toArray())) {
      readers.add(new Link(reader, communicator.receive(reader, int[].class)));
    }
  }

  /** Returns the next higher owner of a ghost, or the count of subdomains. */
  private int ownerAfter(int previous) {
    int next = communicator.size();
    for (long key : ghostKeys) {
      int owner = NodeTable.owner(key);
      next = owner > previous && owner < next ? owner : next;
    }
    return next;
  }

  private void request(int owner) {
    IntList ghosts = new IntList();
    IntList originals = new IntList();
    for (int g = 0; g < ghostKeys.length; g++) {
      if (NodeTable.owner(ghostKeys[g]) == owner) {
        ghosts.add(ownedCount + g);
        originals.add((int) ghostKeys[g]);
      }
    }
    sources.add(new Link(owner, ghosts.toArray()));
    communicator.send(owner, originals.toArray());
  }

  /** Collective: returns the halo whose ghosts are a plan's nodes that others own. */
  static Halo of(ExchangePlan plan) {
    Communicator communicator = plan.communicator();
    int owned = plan.ownedCount();
    long[] keys = new long[plan.nodeCount() - owned];
    int[] neighbours = plan.neighbours();
    for (int n = 0; n < neighbours.length; n++) {
      if (neighbours[n] > communicator.rank()) {
        communicator.send(neighbours[n], plan.shared()[n]);
      }
    }
    // The lowest holder owns a node, so it has the last word.
    for (int n = neighbours.length - 1; n >= 0; n--) {
      if (neighbours[n] < communicator.rank()) {
        int[] theirs = communicator.receive(neighbours[n], int[].class);
        for (int k = 0; k < theirs.length; k++) {
          keys[plan.shared()[n][k] - owned] = NodeTable.key(neighbours[n], theirs[k]);
        }
      }
    }
    return new Halo(communicator, owned, keys);
  }

  public Communicator communicator() {
    return communicator;
  }

  public int ownedCount() {
    return ownedCount;
  }

  /** Returns the count of owned nodes and ghosts. */
  public int size() {
    return ownedCount + ghostKeys.length;
  }

  public List<Link> sources() {
    return sources;
  }

  public List<Link> readers() {
    return readers;
  }

  /** Returns a new table with this halo's numbering, to which more ghosts can be added. */
  public NodeTable table() {
    NodeTable table = new NodeTable(communicator.rank(), ownedCount);
    for (long key : ghostKeys) {
      table.number(key);
    }
    return table;
  }

  /** Collective: gives each ghost the {@code width} values of its original. */
  public void update(double[] values, int width) {
    begin(values, width);
    end(values, width);
  }

  /** Collective: sends the values that others have ghosts of. */
  public void begin(double[] values, int width) {
    communicator.countExchange();
    for (Link reader : readers) {
      communicator.send(reader.rank(), pack(values, reader.nodes(), width));
    }
  }

  /** Collective: waits for the ghosts' values. */
  public void end(double[] values, int width) {
    Arrays.fill(values, ownedCount * width, size() * width, 0);
    for (Link source : sources) {
      add(communicator.receive(source.rank(), double[].class), source.nodes(), width, values);
    }
  }

  /** Collective: adds each ghost's values to its original's, in subdomain order. */
  public void addToOwners(double[] values, int width) {
    communicator.countExchange();
    for (Link source : sources) {
      communicator.send(source.rank(), pack(values, source.nodes(), width));
    }
    for (Link reader : readers) {
      add(communicator.receive(reader.rank(), double[].class), reader.nodes(), width, values);
    }
  }

  /**
   * Collective: for numbers that refer to a table's nodes, one for each node of this halo, gives
   * each ghost its original's, as this subdomain's table numbers it. Negative ones become -1.
   */
  public void updateReferences(int[] references, NodeTable table) {
    for (Link reader : readers) {
      long[] keys = new long[reader.nodes().length];
      for (int k = 0; k < keys.length; k++) {
        int reference = references[reader.nodes()[k]];
        keys[k] = reference < 0 ? -1 : table.keyOf(reference);
      }
      communicator.send(reader.rank(), keys);
    }
    for (Link source : sources) {
      long[] keys = communicator.receive(source.rank(), long[].class);
      for (int k = 0; k < keys.length; k++) {
        references[source.nodes()[k]] = keys[k] < 0 ? -1 : table.number(keys[k]);
      }
    }
  }

  private static double[] pack(double[] values, int[] nodes, int width) {
    double[] message = new double[nodes.length * width];
    for (int c = 0; c < width; c++) {
      for (int k = 0; k < nodes.length; k++) {
        message[k * width + c] = values[nodes[k] * width + c];
      }
    }
    return message;
  }

  private static void add(double[] message, int[] nodes, int width, double[] values) {
    for (int c = 0; c < width; c++) {
      for (int k = 0; k < nodes.length; k++) {
        values[nodes[k] * width + c] += message[k * width + c];
      }
    }
  }
}
