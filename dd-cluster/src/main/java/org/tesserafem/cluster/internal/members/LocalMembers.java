package org.tesserafem.cluster.internal.members;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutionException;
import org.tesserafem.base.ClusterException;
import org.tesserafem.base.InputException;
import org.tesserafem.base.internal.Release;
import org.tesserafem.cluster.internal.Daemons;
import org.tesserafem.cluster.internal.members.Failures.Failure;
import org.tesserafem.cluster.internal.net.Door;
import org.tesserafem.cluster.internal.net.Endpoint;
import org.tesserafem.cluster.internal.net.Network;
import org.tesserafem.cluster.internal.net.Peer;
import org.tesserafem.cluster.internal.net.Seat;
import org.tesserafem.cluster.internal.net.Secret;

/**
 * Hazelcast members as JVMs on this machine, under a secret of their own. They end with {@link
 * #close}, or with this JVM, however that ends.
 */
public final class LocalMembers implements Members {
  /** Each member is a JVM with a connection to every other. */
  public static final int MOST_MEMBERS = 64;

  private static final int START_TICKS = 120;
  private static final int START_TICKS_PER_MEMBER = 10;
  private static final long POLL_MILLIS = 5;
  private static final long GRACE_MILLIS = 300;
  private static final long EXIT_MILLIS = 10_000;

  private final List<MemberProcess> processes = new CopyOnWriteArrayList<>();
  private final Submitter submitter = new Submitter(new Children());
  private final Thread shutdownHook = new Thread(this::endWithJvm, "tessera-members-end");
  private final CompletableFuture<Network> founded = new CompletableFuture<>();
  private final Map<UUID, MemberProcess> enlisted = new ConcurrentHashMap<>();
  private boolean gathered;
  private volatile boolean jvmIsEnding;

  private LocalMembers() {}

  /**
   * Starts the members, and returns without waiting for them.
   *
   * @param extraClassPath plug-ins that the members need beside this JVM's class path
   */
  public static LocalMembers start(int members, List<Path> extraClassPath) {
    if (members < 1 || members > MOST_MEMBERS) {
      throw new InputException(
          "the count of members is " + members + "; choose from 1 to " + MOST_MEMBERS);
    }
    LocalMembers cluster = new LocalMembers();
    Runtime.getRuntime().addShutdownHook(cluster.shutdownHook);
    try {
      MemberCommand command = new MemberCommand(members, extraClassPath);
      for (int member = 0; member < members; member++) {
        cluster.processes.add(new MemberProcess(command, member));
      }
    } catch (IOException e) {
      cluster.close();
      throw new ClusterException("a member could not be started: " + e.getMessage(), e);
    }
    Daemons.start("tessera-members-start", cluster::found);
    return cluster;
  }

  private void found() {
    try {
      String secret = UUID.randomUUID().toString();
      processes.forEach(process -> process.tell(secret));
      Seat seat =
          new Seat(Endpoint.LOOPBACK, false, false, Watchdog.LOCAL_PATIENCE, List.of(), null);
      Network network =
          new Network(seat, new Door(new Secret(secret), Release.VERSION, caller -> {}), submitter);
      processes.forEach(process -> process.tell(Integer.toString(network.address().port())));
      if (!founded.complete(network)) {
        network.close();
      }
    } catch (RuntimeException | Error e) {
      founded.completeExceptionally(e);
    }
  }

  @Override
  public int count() {
    return processes.size();
  }

  @Override
  public int cores() {
    return Runtime.getRuntime().availableProcessors();
  }

  @Override
  public synchronized List<byte[]> run(Task task) {
    try {
      Network network = founded.get();
      if (!gathered) {
        gather(network);
        gathered = true;
      }
      return submitter.run(network, task);
    } catch (ExecutionException e) {
      throw new ClusterException("the members could not be started: " + e.getCause(), e);
    } catch (InterruptedException e) {
      throw Submitter.cancelled();
    }
  }

  /** Waits until each member has joined or is lost. */
  private void gather(Network network) throws InterruptedException {
    int limit = START_TICKS + count() * START_TICKS_PER_MEMBER;
    Map<MemberProcess, Watchdog> starting = new LinkedHashMap<>();
    processes.forEach(process -> starting.put(process, new Watchdog(limit)));
    for (long poll = 1; !starting.isEmpty(); poll++) {
      boolean tick = poll % (Watchdog.TICK_MILLIS / POLL_MILLIS) == 0;
      for (MemberProcess process : List.copyOf(starting.keySet())) {
        Watchdog watchdog = Objects.requireNonNull(starting.remove(process));
        if (process.identity() == null
            && !process.awaitExit(0)
            && !(tick && watchdog.isLost(0, process.processorNanos()))) {
          starting.put(process, watchdog);
        }
      }
      Thread.sleep(POLL_MILLIS);
    }
    List<Peer> peers = new ArrayList<>();
    for (MemberProcess process : processes) {
      Optional<Peer> joined =
          network.workers().stream()
              .filter(peer -> peer.id().equals(process.identity()))
              .findFirst();
      if (joined.isPresent()) {
        peers.add(joined.get());
        enlisted.put(joined.get().id(), process);
      } else {
        submitter.lose(process.name() + " was lost: " + dismiss(process).message());
      }
    }
    submitter.enlist(peers);
  }

  @Override
  public synchronized int losses() {
    return submitter.losses();
  }

  /** Kills the members, and returns once they are gone. They hold nothing that needs saving. */
  @Override
  public void close() {
    processes.forEach(MemberProcess::kill);
    if (!founded.completeExceptionally(new ClusterException("they have been shut down"))
        && !founded.isCompletedExceptionally()) {
      founded.join().close();
    }
    killAll();
    try {
      Runtime.getRuntime().removeShutdownHook(shutdownHook);
    } catch (IllegalStateException e) {
      // The JVM is ending, and the hook has nothing left to do.
    }
  }

  /** Waits a moment first: a death may be about to show, and Ctrl-C reaches the members too. */
  private Failure dismiss(MemberProcess process) {
    boolean ended = process.awaitExit(GRACE_MILLIS);
    try {
      Thread.sleep(GRACE_MILLIS);
      if (jvmIsEnding) {
        Thread.sleep(EXIT_MILLIS);
      }
    } catch (InterruptedException e) {
      throw Submitter.cancelled();
    }
    process.kill();
    return ended ? process.causeOfDeath() : Failure.loss("its process stopped answering");
  }

  private void endWithJvm() {
    jvmIsEnding = true;
    killAll();
  }

  private void killAll() {
    processes.forEach(MemberProcess::kill);
    processes.forEach(process -> process.awaitExit(EXIT_MILLIS));
  }

  private final class Children implements Roster {
    private MemberProcess process(Peer member) {
      return Objects.requireNonNull(enlisted.get(member.id()));
    }

    @Override
    public String name(Peer member) {
      return process(member).name();
    }

    @Override
    public int patience() {
      return Watchdog.LOCAL_PATIENCE;
    }

    @Override
    public boolean hasEnded(Peer member) {
      return process(member).awaitExit(0);
    }

    @Override
    public long processorNanos(Peer member) {
      return process(member).processorNanos();
    }

    @Override
    public Failure dismiss(Peer member) {
      return LocalMembers.this.dismiss(process(member));
    }

    @Override
    public String advice(long megabytes) {
      return "raise the heap that the members share to -Xmx"
          + megabytes * count()
          + "m, or use a coarser mesh";
    }
  }
}
