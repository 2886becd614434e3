package org.tesserafem.cluster.internal.members;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.tesserafem.base.ClusterException;

/** A member JVM that this one started. What it prints is kept only to explain its death. */
final class MemberProcess {
  private static final int TAIL_CHARACTERS = 2000;
  private static final int KILLED = 128 + 9;

  private final int number;
  private final long heapBytes;
  private final Process process;
  private final Thread reader;
  private final CountDownLatch joined = new CountDownLatch(1);
  private volatile String tail = "";

  MemberProcess(MemberCommand command, int number, Runnable onExit) throws IOException {
    this.number = number;
    heapBytes = command.heapBytes();
    process = command.start(number);
    reader = Daemons.start("tessera-member-output", this::readOutput);
    Daemons.start(
        "tessera-member-exit",
        () -> {
          if (awaitExit(Long.MAX_VALUE)) {
            onExit.run();
          }
        });
  }

  /** Writes a line to the member's standard input, which other users cannot read. */
  void tell(String line) {
    try {
      process.getOutputStream().write((line + "\n").getBytes(StandardCharsets.UTF_8));
      process.getOutputStream().flush();
    } catch (IOException e) {
      // The member has ended, and its exit is reported.
    }
  }

  /** Waits until the member has joined, or ended. */
  void awaitJoin() throws InterruptedException {
    joined.await();
  }

  /** Returns the processor time used so far, or -1 if the system does not tell. */
  long processorNanos() {
    return process.info().totalCpuDuration().map(Duration::toNanos).orElse(-1L);
  }

  void kill() {
    process.toHandle().destroyForcibly();
  }

  boolean awaitExit(long millis) {
    try {
      return process.waitFor(millis, TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    }
  }

  /** Says why the member, which has ended, did so. */
  Throwable causeOfDeath() {
    try {
      reader.join(1000);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    String output = tail.strip();
    if (output.contains("java.lang.OutOfMemoryError")) {
      return new OutOfMemoryError(Failures.outOfMemory(number, heapBytes));
    }
    String lost = Failures.name(number) + " was lost: its process ";
    if (process.exitValue() == KILLED) {
      return new ClusterException(
          lost + "was killed, by someone or by a system short of memory; run again");
    }
    List<String> lines =
        output
            .lines()
            .filter(line -> !line.startsWith("WARNING") && !line.contains("VM warning"))
            .toList();
    return new ClusterException(
        lost
            + "ended with status "
            + process.exitValue()
            + (lines.isEmpty() ? "; run again" : " after printing:\n" + String.join("\n", lines)));
  }

  private void readOutput() {
    byte[] buffer = new byte[TAIL_CHARACTERS];
    try (InputStream in = process.getInputStream()) {
      String text = "";
      for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
        text += new String(buffer, 0, count, StandardCharsets.UTF_8);
        if (text.contains(MemberMain.JOINED)) {
          joined.countDown();
          text = "";
        }
        text = text.substring(Math.max(0, text.length() - TAIL_CHARACTERS));
        tail = text;
      }
    } catch (IOException e) {
      // The pipe went with the process.
    } finally {
      joined.countDown();
    }
  }
}
