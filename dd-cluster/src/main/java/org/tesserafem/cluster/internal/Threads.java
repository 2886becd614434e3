package org.tesserafem.cluster.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;

/** Runs one program per subdomain, each on a thread of this JVM. */
public final class Threads {
  private static final long SPIN_NANOS = 30_000;

  private Threads() {}

  /**
   * Returns each subdomain's result, in order. The first failure ends every subdomain, and is
   * thrown here once all have stopped.
   */
  public static <R> List<R> run(int subdomains, Function<Communicator, R> program) {
    boolean coreEach = subdomains <= Runtime.getRuntime().availableProcessors();
    Mailbox[] mailboxes = new Mailbox[subdomains];
    Arrays.setAll(mailboxes, rank -> new Mailbox(coreEach ? SPIN_NANOS : 0));
    Map<Integer, R> results = new ConcurrentHashMap<>();
    AtomicReference<Throwable> failure = new AtomicReference<>();
    Consumer<Throwable> fail =
        cause -> {
          failure.compareAndSet(null, cause);
          Arrays.stream(mailboxes).forEach(Mailbox::close);
        };
    List<Thread> threads = new ArrayList<>();
    try {
      for (int rank = 0; rank < subdomains; rank++) {
        Communicator own = new Communicator(rank, subdomains, new Local(rank, mailboxes));
        Thread thread =
            new Thread(() -> results.put(own.rank(), program.apply(own)), "subdomain-" + rank);
        thread.setUncaughtExceptionHandler((t, cause) -> fail.accept(cause));
        thread.setDaemon(true);
        thread.start();
        threads.add(thread);
      }
      for (Thread thread : threads) {
        thread.join();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      fail.accept(new java.util.concurrent.CancellationException("the solve was interrupted"));
    } catch (OutOfMemoryError e) {
      fail.accept(e);
    }
    Throwable cause = failure.get();
    if (cause instanceof Error error) {
      throw error;
    }
    if (cause != null) {
      throw cause instanceof RuntimeException known ? known : new IllegalStateException(cause);
    }
    return List.copyOf(new TreeMap<>(results).values());
  }

  /** Returns the communicator of a single subdomain, for work on the caller's own thread. */
  public static Communicator alone() {
    return new Communicator(0, 1, new Local(0, new Mailbox[] {new Mailbox(0)}));
  }

  private record Local(int rank, Mailbox[] mailboxes) implements Transport {
    @Override
    public void send(int to, int channel, Object message) {
      mailboxes[to].deliver(rank, channel, message);
    }

    @Override
    public Object receive(int from, int channel) {
      return mailboxes[rank].take(from, channel);
    }
  }
}
