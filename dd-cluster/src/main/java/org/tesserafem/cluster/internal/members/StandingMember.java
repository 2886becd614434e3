package org.tesserafem.cluster.internal.members;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.util.List;
import java.util.function.Consumer;
import org.tesserafem.base.ClusterException;
import org.tesserafem.base.internal.Release;
import org.tesserafem.cluster.internal.Daemons;
import org.tesserafem.cluster.internal.net.Door;
import org.tesserafem.cluster.internal.net.Endpoint;
import org.tesserafem.cluster.internal.net.Network;
import org.tesserafem.cluster.internal.net.Seat;
import org.tesserafem.cluster.internal.net.Secret;

/** A member that waits for jobs until its process is ended. */
public final class StandingMember {
  /** The default seconds of silence after which a member or a submitter is given up. */
  public static final int PATIENCE = 10;

  private static final long POLL_MILLIS = 500;
  private static final long REFUSAL_NANOS = 1_000_000_000;

  private final Consumer<String> log;
  private long lastRefusal = System.nanoTime() - REFUSAL_NANOS;

  private StandingMember(Consumer<String> log) {
    this.log = log;
  }

  /**
   * Joins or founds a cluster, and serves it. It returns only by throwing.
   *
   * @param join where the cluster is; a member that is not on this list waits for one that is
   */
  public static void serve(
      Endpoint bind, List<Endpoint> join, int patience, Secret secret, Consumer<String> log) {
    RuntimeModules.require();
    if (secret.isShort()) {
      log.accept(
          Secret.VARIABLE + " is short enough to be guessed; use 16 or more random characters");
    }
    StandingMember member = new StandingMember(log);
    try {
      member.serve(
          new Seat(bind, true, true, patience, join, null),
          new Door(secret, Release.VERSION, member::refused));
    } catch (InterruptedException e) {
      throw Submitter.cancelled();
    }
  }

  private void serve(Seat seat, Door door) throws InterruptedException {
    checkFree(seat.bind());
    List<Endpoint> others =
        seat.known().stream().filter(other -> !other.equals(seat.bind())).toList();
    boolean mayFound = others.isEmpty() || seat.known().contains(seat.bind());
    for (int poll = 0; door.knockAll(others).isEmpty() && !mayFound; poll++) {
      if (poll == 0) {
        log.accept("waiting for a member to answer at " + Endpoint.list(others));
      }
      Thread.sleep(POLL_MILLIS);
    }
    Host host = new Host(log);
    try (Network network = start(seat, door, host)) {
      log.accept(
          "ready at "
              + network.address()
              + ", with a heap of "
              + (Runtime.getRuntime().maxMemory() >> 20)
              + " MB");
      Daemons.start("tessera-roll", () -> callRoll(network));
      host.serve(network);
    }
    throw new ClusterException("this member has lost its place in the cluster; start it again");
  }

  private static Network start(Seat seat, Door door, Host host) {
    try {
      return Network.retrying(seat, door, host);
    } catch (RuntimeException e) {
      throw new ClusterException(
          "the member could not start at " + seat.bind() + ": " + e.getMessage(), e);
    }
  }

  private static void checkFree(Endpoint bind) {
    try (ServerSocket socket = new ServerSocket()) {
      socket.bind(new InetSocketAddress(bind.host(), bind.port()));
    } catch (IOException e) {
      throw new ClusterException(
          "cannot listen at "
              + bind
              + " ("
              + e.getMessage()
              + "); give --bind an address of this machine and a free port",
          e);
    }
  }

  private void callRoll(Network network) {
    int told = 0;
    while (network.isRunning()) {
      try {
        int count = network.workers().size();
        if (count != told && count > 0) {
          log.accept("the cluster has " + count + (count == 1 ? " member" : " members"));
          told = count;
        }
        Thread.sleep(POLL_MILLIS / 5);
      } catch (InterruptedException e) {
        return;
      } catch (OutOfMemoryError e) {
        // A job has filled the heap, and is about to end.
      }
    }
  }

  /** Logs at most one refusal a second, so that a scanner cannot fill the disk. */
  private synchronized void refused(String text) {
    if (System.nanoTime() - lastRefusal >= REFUSAL_NANOS) {
      lastRefusal = System.nanoTime();
      log.accept(text);
    }
  }
}
