package org.tesserafem.linalg.internal.dense;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** The calling thread and its helpers, which share out numbered tasks. */
public final class Team implements AutoCloseable {
  private final int size;
  private final @Nullable ExecutorService pool;

  /** One of a numbered set of tasks. */
  @FunctionalInterface
  public interface Task {
    /** Runs the task; no two tasks run at once with the same {@code worker}. */
    void run(int worker, int index);
  }

  public Team(int size) {
    this.size = size;
    pool = size > 1 ? Executors.newFixedThreadPool(size - 1) : null;
  }

  public int size() {
    return size;
  }

  /**
   * Starts the tasks in ascending order and waits for them. After a failure no more are started,
   * and it is thrown when the running ones have ended. A task must not call this method.
   */
  public void forEach(int count, Task task) {
    int helpers = Math.min(size, count) - 1;
    if (pool == null || helpers < 1) {
      for (int index = 0; index < count; index++) {
        task.run(0, index);
      }
      return;
    }
    Round round = new Round(count, task);
    for (int helper = 1; helper <= helpers; helper++) {
      int worker = helper;
      pool.execute(() -> round.work(worker));
    }
    round.work(0);
    round.finished.acquireUninterruptibly(helpers + 1);
    Throwable failure = round.failure;
    if (failure instanceof Error error) {
      throw error;
    }
    if (failure instanceof RuntimeException exception) {
      throw exception;
    }
  }

  @Override
  public void close() {
    if (pool != null) {
      pool.shutdown();
    }
  }

  private static final class Round {
    final Semaphore finished = new Semaphore(0);
    volatile @Nullable Throwable failure;
    private final AtomicInteger next = new AtomicInteger();
    private final int count;
    private final Task task;

    Round(int count, Task task) {
      this.count = count;
      this.task = task;
    }

    void work(int worker) {
      try {
        int index;
        while (failure == null && (index = next.getAndIncrement()) < count) {
          task.run(worker, index);
        }
      } catch (RuntimeException | Error e) {
        failure = e;
      } finally {
        finished.release();
      }
    }
  }
}
