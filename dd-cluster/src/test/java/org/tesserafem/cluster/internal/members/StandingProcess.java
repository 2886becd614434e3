package org.tesserafem.cluster.internal.members;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.tesserafem.cluster.internal.Daemons;
import org.tesserafem.cluster.internal.net.Endpoint;
import org.tesserafem.cluster.internal.net.Secret;

/** A standing member in a JVM of its own, on loopback. */
final class StandingProcess implements AutoCloseable {
  static final String SECRET = "only-this-test-knows-it";

  private static final int PATIENCE = 5;

  private final Process process;
  private final List<String> log = new CopyOnWriteArrayList<>();

  StandingProcess(String... join) throws IOException {
    List<String> words =
        new ArrayList<>(
            List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
    words.addAll(
        List.of(
            "-Xmx200m",
            "-XX:TieredStopAtLevel=1",
            "-XX:+UseSerialGC",
            "-Xshare:auto",
            StandingProcess.class.getName()));
    words.addAll(List.of(join));
    ProcessBuilder builder = new ProcessBuilder(words).redirectErrorStream(true);
    builder.environment().put("CLASSPATH", System.getProperty("java.class.path"));
    process = builder.start();
    Daemons.start("member-log", () -> process.inputReader().lines().forEach(log::add));
  }

  public static void main(String[] join) {
    Daemons.start(
        "lifeline",
        () -> {
          new java.util.Scanner(System.in, StandardCharsets.UTF_8).hasNext();
          Runtime.getRuntime().halt(0);
        });
    StandingMember.serve(
        Endpoint.LOOPBACK,
        join.length == 0 ? List.of() : Endpoint.parseAll(join[0]),
        PATIENCE,
        new Secret(SECRET),
        System.out::println);
  }

  /** Waits for a line, and returns it. */
  String await(String words) {
    return awaitAny(words, this);
  }

  /** Waits for a line from any of the members. The test's limit ends a wait in vain. */
  static String awaitAny(String words, StandingProcess... members) {
    List<List<String>> logs = Stream.of(members).map(StandingProcess::log).toList();
    while (true) {
      Optional<String> found =
          logs.stream().flatMap(List::stream).filter(line -> line.contains(words)).findFirst();
      if (found.isPresent()) {
        return found.get();
      }
      boolean alive = Stream.of(members).allMatch(member -> member.process.isAlive());
      assertThat(alive && !Thread.currentThread().isInterrupted())
          .as("'%s' may yet follow %s", words, logs)
          .isTrue();
      LockSupport.parkNanos(10_000_000);
    }
  }

  Endpoint address() {
    return Endpoint.parseOwn(await("ready at ").replaceAll("ready at |,.*", ""));
  }

  List<String> log() {
    return log;
  }

  /** Drops the lines with these words, so that the next can be awaited. */
  void forget(String words) {
    log.removeIf(line -> line.contains(words));
  }

  void signal(String name) {
    try {
      assertThat(
              new ProcessBuilder("sh", "-c", "kill -" + name + " " + process.pid())
                  .start()
                  .waitFor())
          .isZero();
    } catch (IOException | InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }

  @Override
  public void close() {
    process.toHandle().destroyForcibly();
    process.onExit().join();
  }
}
