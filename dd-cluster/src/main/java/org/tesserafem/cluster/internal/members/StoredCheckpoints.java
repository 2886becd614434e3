package org.tesserafem.cluster.internal.members;

import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.tesserafem.cluster.internal.Checkpoints;
import org.tesserafem.cluster.internal.Communicator;
import org.tesserafem.cluster.internal.Daemons;
import org.tesserafem.cluster.internal.Transport;
import org.tesserafem.cluster.internal.members.Job.Stamp;
import org.tesserafem.cluster.internal.net.Store;

/**
 * A subdomain's checkpoints in Hazelcast. No key is written twice, so a late write of an earlier
 * attempt spoils nothing. A checkpoint that cannot be saved or found costs time, never the answer.
 */
final class StoredCheckpoints implements Checkpoints {
  private static final long POLL_MILLIS = 50;
  private static final int MOST_POLLS = 1200;

  private final Job job;
  private final Store store;
  private final Communicator communicator;
  private final Transport transport;
  private final IntConsumer saved;
  private int count;

  /** Tells {@code saved} the number of each checkpoint whose part from here is safe. */
  StoredCheckpoints(
      Job job, Store store, Communicator communicator, Transport transport, IntConsumer saved) {
    this.job = job;
    this.store = store;
    this.communicator = communicator;
    this.transport = transport;
    this.saved = saved;
  }

  @Override
  public byte @Nullable [] restore() {
    Stamp stamp = job.checkpoint();
    if (stamp == null) {
      return null;
    }
    Optional<byte[]> state =
        await(() -> Optional.ofNullable(store.get(job.submitter(), key(stamp))));
    return communicator.any(state.isEmpty()) ? null : state.orElseThrow();
  }

  @Override
  public void save(byte[] state) {
    int number = ++count;
    Optional<Boolean> done =
        await(
            () -> {
              store.put(job.submitter(), key(new Stamp(job.attempt(), number)), state);
              // The one before this stays, as another subdomain may never finish this one.
              store.remove(job.submitter(), key(new Stamp(job.attempt(), number - 2)));
              return Optional.of(true);
            });
    if (done.isPresent()) {
      saved.accept(number);
    }
  }

  private String key(Stamp stamp) {
    return stamp.attempt() + " " + stamp.number() + " " + communicator.rank();
  }

  /**
   * Works on another thread, as the store waits for a frozen member longer than an attempt does.
   */
  private <T> Optional<T> await(Supplier<Optional<T>> call) {
    FutureTask<Optional<T>> future = new FutureTask<>(call::get);
    Daemons.start("tessera-checkpoint", future);
    for (int poll = 0; poll < MOST_POLLS; poll++) {
      try {
        return future.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
      } catch (TimeoutException e) {
        transport.checkOpen();
      } catch (ExecutionException | InterruptedException e) {
        break;
      }
    }
    return Optional.empty();
  }
}
