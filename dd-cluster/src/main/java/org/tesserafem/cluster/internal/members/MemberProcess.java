package org.tesserafem.cluster.internal.members;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.tesserafem.cluster.internal.Daemons;

/** A member JVM that this one started. What it prints is kept only to explain its death. */
final class MemberProcess {
  private static final int TAIL_CHARACTERS = 2000;
  private static final int KILLED = 128 + 9;

  private final int number;
  private final long heapBytes;
  private final Process process;
  private final Thread reader;
  private volatile @Nullable UUID identity;
  private volatile String tail = "";

  MemberProcess(MemberCommand command, int number) throws IOException {
    this.number = number;
    heapBytes = command.heapBytes();
    process = command.start();
    reader = Daemons.start("tessera-member-output", this::readOutput);
  }

  /** Returns what users call it: they count from 1. */
  String name() {
    return "member " + (number + 1);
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

  /** Returns its identity in the cluster, or null until it has joined. */
  @Nullable UUID identity() {
    return identity;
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
  Failures.Failure causeOfDeath() {
    try {
      reader.join(1000);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    String output = tail.strip();
    if (output.contains("java.lang.OutOfMemoryError")) {
      return Failures.Failure.shortage(heapBytes);
    }

    if (process.exitValue() == KILLED) {
      return Failures.Failure.loss(
          "its process was killed, by someone or by a system short of memory");
    }
    List<String> lines =
        output
            .lines()
            .filter(line -> !line.startsWith("WARNING") && !line.contains("VM warning"))
            .toList();
    return Failures.Failure.loss(
        "its process ended with status "
            + process.exitValue()
            + (lines.isEmpty() ? "" : " after printing:\n" + String.join("\n", lines)));
  }

  private void readOutput() {
    try (BufferedReader in = process.inputReader()) {
      for (String line = in.readLine(); line != null; line = in.readLine()) {
        if (line.startsWith(MemberMain.JOINED)) {
          identity = UUID.fromString(line.substring(MemberMain.JOINED.length()));
          tail = "";
        } else {
          String text = tail + line + "\n";
          tail = text.substring(Math.max(0, text.length() - TAIL_CHARACTERS));
        }
      }
    } catch (IOException e) {
      // The pipe went with the process.
    }
  }
}
