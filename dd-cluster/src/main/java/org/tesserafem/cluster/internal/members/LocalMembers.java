package org.tesserafem.cluster.internal.members;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.tesserafem.base.ClusterException;
import org.tesserafem.base.InputException;

/**
 * Hazelcast members as JVMs on this machine, which run subdomain programs for this one. They end
 * with {@link #close}, with the loss of any of them, or with this JVM, however that ends.
 */
public final class LocalMembers implements AutoCloseable {
  /** Each member is a JVM with a connection to every other. */
  public static final int MOST_MEMBERS = 64;

  private static final int START_TICKS = 120;
  private static final int START_TICKS_PER_MEMBER = 10;
  private static final long GRACE_MILLIS = 300;
  private static final long EXIT_MILLIS = 10_000;

  private final int members;
  private final List<MemberProcess> processes = new CopyOnWriteArrayList<>();
  private final Submitter submitter = new Submitter(this::suspect);
  private final Thread shutdownHook = new Thread(this::endWithJvm, "tessera-members-end");
  private final CountDownLatch readyOrEnded = new CountDownLatch(1);
  private final CountDownLatch ended = new CountDownLatch(1);
  private final AtomicReference<@Nullable Throwable> end = new AtomicReference<>();
  private volatile @Nullable Network network;
  private volatile boolean jvmIsEnding;

  private LocalMembers(int members) {
    this.members = members;
  }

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
    LocalMembers cluster = new LocalMembers(members);
    Runtime.getRuntime().addShutdownHook(cluster.shutdownHook);
    try {
      MemberCommand command = new MemberCommand(members, extraClassPath);
      for (int member = 0; member < members; member++) {
        cluster.processes.add(new MemberProcess(command, member, cluster::memberEnded));
      }
    } catch (IOException e) {
      cluster.close();
      throw new ClusterException("a member could not be started: " + e.getMessage(), e);
    }
    Daemons.start("tessera-members-start", cluster::connect);
    Daemons.start("tessera-watchdog", cluster::watch);
    return cluster;
  }

  /**
   * Runs a {@link SubdomainProgram} once per subdomain, and returns the results in order. Both
   * callbacks are called on the caller's thread.
   *
   * <p>The first failure of a subdomain ends the others and is thrown here: Tessera's own
   * exceptions as they are, a bug as an {@link IllegalStateException} that quotes its stack. The
   * members then take further jobs, unless one was lost ({@link ClusterException}) or ran out of
   * memory ({@link OutOfMemoryError}).
   */
  public synchronized List<byte[]> run(
      String program, int subdomains, IntFunction<byte[]> input, Consumer<byte[]> progress) {
    if (subdomains < 1) {
      throw new InputException("the count of subdomains is " + subdomains + "; choose 1 or more");
    }
    try {
      readyOrEnded.await();
      throwIfEnded();
      try {
        Job job = new Job(program, subdomains, members);
        return submitter.run(Objects.requireNonNull(network), job, input, progress);
      } catch (ClusterException symptom) {
        // A failed send may be the first sign of a death that is about to be explained.
        if (ended.await(2 * GRACE_MILLIS, TimeUnit.MILLISECONDS)) {
          throwIfEnded();
        }
        throw symptom;
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("the solve was interrupted");
    }
  }

  /** Kills the members, and returns once they are gone. They hold nothing that needs saving. */
  @Override
  public void close() {
    finish(new ClusterException("the members have been shut down"));
    killAll();
    try {
      Runtime.getRuntime().removeShutdownHook(shutdownHook);
    } catch (IllegalStateException e) {
      // The JVM is ending, and the hook has nothing left to do.
    }
  }

  private void throwIfEnded() {
    Throwable cause = end.get();
    if (cause != null) {
      throw Failures.unchecked(cause);
    }
  }

  private void connect() {
    try {
      String clusterName = UUID.randomUUID().toString();
      processes.forEach(process -> process.tell(clusterName));
      Network own = new Network(Configuration.founder(clusterName), members, members);
      network = own;
      if (end.get() != null) {
        own.close();
        return;
      }
      processes.forEach(process -> process.tell(Integer.toString(own.port())));
      for (MemberProcess process : processes) {
        process.awaitJoin();
      }
      own.awaitJoins();
      processes.forEach(process -> process.tell(MemberMain.JOINED));
      own.open(submitter);
      own.awaitMembers();
      readyOrEnded.countDown();
    } catch (InterruptedException | RuntimeException | Error e) {
      suspect(new ClusterException("the members could not be started: " + e, e));
    }
  }

  private void watch() {
    try {
      int limit = START_TICKS + members * START_TICKS_PER_MEMBER;
      for (int tick = 0; !readyOrEnded.await(Watchdog.TICK_MILLIS, TimeUnit.MILLISECONDS); tick++) {
        if (tick == limit) {
          finish(
              new ClusterException(
                  "the members did not start in " + limit + " s; use fewer, or run on threads"));
        }
      }
      Watchdog[] watchdogs = new Watchdog[members];
      Arrays.setAll(watchdogs, member -> new Watchdog());
      while (!ended.await(Watchdog.TICK_MILLIS, TimeUnit.MILLISECONDS)) {
        for (int member = 0; member < members; member++) {
          long frames = Objects.requireNonNull(network).framesHeard(member);
          if (watchdogs[member].isLost(frames, processes.get(member).processorNanos())) {
            finish(
                new ClusterException(
                    Failures.name(member) + " was lost: its process stopped answering; run again"));
          }
        }
      }
    } catch (InterruptedException | OutOfMemoryError e) {
      finish(e);
    }
  }

  private void memberEnded() {
    suspect(new ClusterException("a member was lost; run again"));
  }

  /**
   * Ends the cluster after a moment. By then a member's death, which explains more than any symptom
   * of it, has shown; and so has a Ctrl-C, which reaches the members too and is no failure.
   */
  private void suspect(Throwable symptom) {
    try {
      if (ended.await(GRACE_MILLIS, TimeUnit.MILLISECONDS)
          || (jvmIsEnding && ended.await(EXIT_MILLIS, TimeUnit.MILLISECONDS))) {
        return;
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    Throwable cause =
        processes.stream()
            .filter(process -> process.awaitExit(0))
            .findFirst()
            .map(MemberProcess::causeOfDeath)
            .orElse(symptom);
    // Hazelcast's own threads report here too, and one of them cannot stop Hazelcast.
    Daemons.start("tessera-members-stop", () -> finish(cause));
  }

  private void finish(Throwable cause) {
    if (!end.compareAndSet(null, cause)) {
      return;
    }
    submitter.stop(cause);
    ended.countDown();
    readyOrEnded.countDown();
    processes.forEach(MemberProcess::kill);
    Network own = network;
    if (own != null) {
      own.close();
    }
  }

  private void endWithJvm() {
    jvmIsEnding = true;
    killAll();
  }

  private void killAll() {
    processes.forEach(MemberProcess::kill);
    processes.forEach(process -> process.awaitExit(EXIT_MILLIS));
  }
}
