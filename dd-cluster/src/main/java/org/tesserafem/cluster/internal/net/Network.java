package org.tesserafem.cluster.internal.net;

import com.hazelcast.cluster.Address;
import com.hazelcast.cluster.Member;
import com.hazelcast.core.Hazelcast;
import com.hazelcast.core.HazelcastInstance;
import com.hazelcast.core.OutOfMemoryHandler;
import com.hazelcast.instance.EndpointQualifier;
import com.hazelcast.instance.impl.HazelcastInstanceFactory;
import com.hazelcast.instance.impl.Node;
import com.hazelcast.internal.nio.Connection;
import java.net.UnknownHostException;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One process's place in the cluster. None of its calls waits for another process. */
public final class Network implements AutoCloseable {
  /** Takes each frame, on the thread that reads all sockets, which it must not keep waiting. */
  public interface Receiver {
    void received(byte[] frame, Line from);
  }

  private static final int JOIN_ATTEMPTS = 4;

  private final HazelcastInstance instance;
  private final Node node;

  /** Starts Hazelcast, and returns once it has joined. */
  public Network(Seat seat, Door door, Receiver receiver) {
    Hooks hooks = new Hooks(door.interceptor(seat.patience()), receiver);
    instance =
        HazelcastInstanceFactory.newHazelcastInstance(
            Configuration.of(seat), "tessera-" + UUID.randomUUID(), hooks);
    node = hooks.node();
  }

  /** Tries a few times, as Hazelcast abandons a join whose connection takes over a second. */
  public static Network retrying(Seat seat, Door door, Receiver receiver) {
    long start = System.nanoTime();
    for (int attempt = 1; ; attempt++) {
      try {
        return new Network(seat, door, receiver);
      } catch (IllegalStateException e) {
        if (attempt == JOIN_ATTEMPTS || System.nanoTime() - start > 3e9 * seat.patience()) {
          throw e;
        }
      }
    }
  }

  /** Has this called where Hazelcast would leave the cluster for lack of memory. */
  public static void onOutOfMemory(Consumer<OutOfMemoryError> handler) {
    Hazelcast.setOutOfMemoryHandler(
        new OutOfMemoryHandler() {
          @Override
          public void onOutOfMemory(OutOfMemoryError error, HazelcastInstance[] instances) {
            handler.accept(error);
          }
        });
  }

  public UUID id() {
    return node.getThisUuid();
  }

  public Endpoint address() {
    return endpoint(node.getThisAddress());
  }

  public boolean isRunning() {
    return instance.getLifecycleService().isRunning();
  }

  /** Returns the members that run subdomains, the oldest first. */
  public List<Peer> workers() {
    List<Peer> peers = new ArrayList<>();
    for (Member member : node.getClusterService().getMembers()) {
      if (!member.isLiteMember()) {
        int cores = Integer.parseInt(member.getAttribute(Configuration.CORES));
        peers.add(new Peer(member.getUuid(), endpoint(member.getAddress()), cores));
      }
    }
    return peers;
  }

  /** Tells whether a worker or a submitter is in the cluster, as this process sees it. */
  public boolean has(UUID process) {
    return node.getClusterService().getMember(process) != null;
  }

  /** Returns a line to a member, or starts to open one and returns null. */
  public @Nullable Line lineTo(Peer peer) {
    try {
      Address address = new Address(peer.address().host(), peer.address().port());
      Connection connection =
          node.getServer().getConnectionManager(EndpointQualifier.MEMBER).getOrConnect(address);
      return connection != null && connection.isAlive() ? new Line(connection) : null;
    } catch (UnknownHostException e) {
      throw new IllegalStateException("an address in digits needs no look-up", e);
    }
  }

  public Store store() {
    return new Store(instance);
  }

  /** Leaves without ceremony; the others notice within a second. */
  @Override
  public void close() {
    instance.getLifecycleService().terminate();
  }

  private static Endpoint endpoint(Address address) {
    return new Endpoint(address.getHost(), address.getPort());
  }
}
