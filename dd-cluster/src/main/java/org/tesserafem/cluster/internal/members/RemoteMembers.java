package org.tesserafem.cluster.internal.members;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.tesserafem.base.ClusterException;
import org.tesserafem.base.internal.Release;
import org.tesserafem.cluster.internal.net.Door;
import org.tesserafem.cluster.internal.net.Endpoint;
import org.tesserafem.cluster.internal.net.Network;
import org.tesserafem.cluster.internal.net.Peer;
import org.tesserafem.cluster.internal.net.Seat;
import org.tesserafem.cluster.internal.net.Secret;

/**
 * Members that are already up, on any machines. This process joins them for as long as it is open.
 */
public final class RemoteMembers implements Members {
  private static final long POLL_MILLIS = 250;
  private static final int MERGE_POLLS = 60;
  private static final int JOIN_ATTEMPTS = 6;

  private final Submitter submitter;
  private final Network network;
  private final List<Peer> peers;

  private record Strangers(int patience) implements Roster {
    @Override
    public String name(Peer member) {
      return "the member at " + member.address();
    }

    @Override
    public Failures.Failure dismiss(Peer member) {
      return Failures.Failure.loss("it ended, froze or was cut off");
    }

    @Override
    public String advice(long megabytes) {
      return "start it with -Xmx" + megabytes + "m, or use more members";
    }
  }

  private RemoteMembers(Network network, Submitter submitter) {
    this.network = network;
    this.submitter = submitter;
    peers = network.workers();
    submitter.enlist(peers);
  }

  /**
   * Joins the cluster that the first address to answer belongs to, and uses all of its members.
   *
   * @throws ClusterException if none answers, or one has another secret or release
   */
  public static RemoteMembers join(
      List<Endpoint> addresses, Secret secret, Consumer<String> notes) {
    Door door = new Door(secret, Release.VERSION, caller -> {});
    List<Endpoint> candidates = addresses;
    for (int attempt = 1; ; attempt++) {
      Map<Endpoint, Door.Greeting> answering = door.knockAll(candidates);
      if (answering.isEmpty()) {
        throw new ClusterException(
            "no member answers at "
                + Endpoint.list(addresses)
                + "; start one there with tessera member, or check the address and the firewall");
      }
      candidates = new ArrayList<>(answering.keySet());
      Endpoint host = candidates.get(0);
      Door.Greeting greeting = answering.values().iterator().next();
      Submitter submitter = new Submitter(new Strangers(greeting.patience()));
      Seat seat =
          new Seat(
              new Endpoint(greeting.ownHost(), 0),
              false,
              true,
              greeting.patience(),
              List.of(),
              () -> host);
      Network network;
      try {
        network = new Network(seat, door, submitter);
      } catch (IllegalStateException e) {
        if (attempt == JOIN_ATTEMPTS) {
          throw new ClusterException(
              "the member at "
                  + host
                  + " answers, but its cluster could not be joined; this machine and every member"
                  + " must reach one another",
              e);
        }
        // That member may have been lost since it answered.
        Collections.rotate(candidates, -1);
        continue;
      }
      try {
        List<Endpoint> apart = awaitMerging(network, door, candidates);
        for (Endpoint address : outside(network, addresses)) {
          notes.accept(
              apart.contains(address)
                  ? "the member at "
                      + address
                      + " is not in one cluster with "
                      + host
                      + ", and is not used; start it with --join "
                      + host
                  : "no member answers at " + address);
        }
      } catch (RuntimeException e) {
        network.close();
        throw e;
      }
      return new RemoteMembers(network, submitter);
    }
  }

  /**
   * Waits for members that have just started or were cut off, and returns those that stay apart.
   */
  private static List<Endpoint> awaitMerging(Network network, Door door, List<Endpoint> expected) {
    List<Endpoint> apart = outside(network, expected);
    for (int poll = 0; poll < MERGE_POLLS && !apart.isEmpty(); poll++) {
      try {
        Thread.sleep(POLL_MILLIS);
      } catch (InterruptedException e) {
        throw Submitter.cancelled();
      }
      apart = outside(network, door.knockAll(apart).keySet());
    }
    return apart;
  }

  private static List<Endpoint> outside(Network network, Collection<Endpoint> addresses) {
    List<Endpoint> outside = new ArrayList<>(addresses);
    network.workers().forEach(peer -> outside.remove(peer.address()));
    return outside;
  }

  @Override
  public int count() {
    return peers.size();
  }

  @Override
  public int cores() {
    Map<String, Integer> byMachine = new HashMap<>();
    peers.forEach(peer -> byMachine.put(peer.address().host(), peer.cores()));
    return byMachine.values().stream().mapToInt(Integer::intValue).sum();
  }

  @Override
  public synchronized List<byte[]> run(Task task) {
    return submitter.run(network, task);
  }

  @Override
  public synchronized int losses() {
    return submitter.losses();
  }

  @Override
  public void close() {
    network.close();
  }
}
