package org.tesserafem.cluster.internal;

import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ConcurrentMap;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** The messages that wait for one subdomain. Any thread delivers; only that subdomain's takes. */
public final class Mailbox {
  private final ConcurrentMap<Integer, Queue<Object>> queues = new ConcurrentHashMap<>();
  private final long spinNanos;
  private volatile @Nullable Thread sleeper;
  private volatile boolean closed;

  /** Makes a mailbox whose owner spins for that long before it parks. */
  public Mailbox(long spinNanos) {
    this.spinNanos = spinNanos;
  }

  /** Ends a subdomain whose peer has failed; that peer's failure is the one to report. */
  public static final class ClosedException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public ClosedException() {
      super("another subdomain failed", null, false, false);
    }
  }

  public void deliver(int from, int channel, Object message) {
    queue(from, channel).add(message);
    LockSupport.unpark(sleeper);
  }

  /** Makes every wait for a message that has not yet come throw {@link ClosedException}. */
  public void close() {
    closed = true;
    LockSupport.unpark(sleeper);
  }

  public Object take(int from, int channel) {
    Queue<Object> queue = queue(from, channel);
    long start = System.nanoTime();
    while (true) {
      boolean wasClosed = closed;
      Object message = queue.poll();
      if (message != null) {
        return message;
      }
      if (wasClosed) {
        throw new ClosedException();
      }
      if (System.nanoTime() - start < spinNanos) {
        Thread.onSpinWait();
      } else {
        sleeper = Thread.currentThread();
        if (queue.isEmpty() && !closed) {
          LockSupport.park(this);
        }
        sleeper = null;
      }
    }
  }

  private Queue<Object> queue(int from, int channel) {
    return queues.computeIfAbsent(
        from * Transport.CHANNELS + channel, key -> new ConcurrentLinkedQueue<>());
  }
}
