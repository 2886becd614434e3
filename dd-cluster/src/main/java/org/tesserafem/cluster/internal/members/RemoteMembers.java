package org.tesserafem.cluster.internal.members;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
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
  private static final long POLL_MILLIS = 50;
  private static final int MERGE_POLLS = 300;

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

  private RemoteMembers(Door door, Map<Endpoint, Door.Greeting> answering, Consumer<String> notes) {
    Endpoint first = answering.keySet().iterator().next();
    Door.Greeting greeting = answering.values().iterator().next();
    submitter = new Submitter(new Strangers(greeting.patience()));
    network = join(door, first, greeting, submitter);
    // Members that have just started, or were cut off, are about to find one another.
    for (int poll = 0; poll < MERGE_POLLS && !outside(answering.keySet()).isEmpty(); poll++) {
      try {
        Thread.sleep(POLL_MILLIS);
      } catch (InterruptedException e) {
        network.close();
        throw Submitter.cancelled();
      }
    }
    for (Endpoint apart : outside(answering.keySet())) {
      notes.accept(
          "the member at "
              + apart
              + " is not in one cluster with "
              + first
              + ", and is not used; start it with --join "
              + first);
    }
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
    Map<Endpoint, Door.Greeting> answering = door.knockAll(addresses);
    if (answering.isEmpty()) {
      throw new ClusterException(
          "no member answers at "
              + addresses.stream().map(Endpoint::toString).collect(Collectors.joining(", "))
              + "; start one there with tessera member, or check the address and the firewall");
    }
    for (Endpoint address : addresses) {
      if (!answering.containsKey(address)) {
        notes.accept("no member answers at " + address);
      }
    }
    return new RemoteMembers(door, answering, notes);
  }

  private static Network join(
      Door door, Endpoint member, Door.Greeting greeting, Submitter submitter) {
    Seat seat =
        new Seat(
            new Endpoint(greeting.ownHost(), 0),
            false,
            true,
            greeting.patience(),
            List.of(),
            () -> member);
    try {
      return Network.retrying(seat, door, submitter);
    } catch (IllegalStateException e) {
      throw new ClusterException(
          "the member at "
              + member
              + " answers, but its cluster could not be joined; this machine and every member must"
              + " reach one another",
          e);
    }
  }

  private List<Endpoint> outside(Set<Endpoint> addresses) {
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
