package org.tesserafem.cluster.internal.members;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/**
 * The program of a local member. Its arguments are its number and the count of members. Standard
 * input brings a line each with the cluster's name, the submitter's port and the word that all have
 * joined; its end is the end of the member.
 */
final class MemberMain {
  /** What a member prints once it sees all the others, and is told once all do. */
  static final String JOINED = "[joined]";

  private static final int JOIN_ATTEMPTS = 4;

  private MemberMain() {}

  public static void main(String[] arguments) throws InterruptedException {
    Thread.setDefaultUncaughtExceptionHandler(MemberMain::crash);
    CompletableFuture<String> clusterName = new CompletableFuture<>();
    CompletableFuture<String> port = new CompletableFuture<>();
    CompletableFuture<String> allJoined = new CompletableFuture<>();
    Thread lifeline =
        Daemons.start("tessera-lifeline", () -> read(List.of(clusterName, port, allJoined)));
    Network network =
        join(
            clusterName.join(),
            port,
            Integer.parseInt(arguments[0]),
            Integer.parseInt(arguments[1]));
    network.awaitJoins();
    System.out.println(JOINED);
    allJoined.join();
    network.open(new Host(network));
    lifeline.join();
  }

  /** Hazelcast abandons a join whose connection takes over a second, as on a busy machine. */
  private static Network join(
      String clusterName, CompletableFuture<String> port, int self, int members) {
    for (int attempt = 1; ; attempt++) {
      try {
        return new Network(Configuration.joiner(clusterName, port::join), self, members);
      } catch (IllegalStateException e) {
        if (attempt == JOIN_ATTEMPTS) {
          throw e;
        }
      }
    }
  }

  private static void read(List<CompletableFuture<String>> lines) {
    try (BufferedReader in =
        new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8))) {
      int count = 0;
      for (String line = in.readLine(); line != null; line = in.readLine()) {
        lines.get(count++).complete(line);
      }
    } catch (IOException e) {
      // A broken pipe means the same as its end: the submitter is gone.
    }
    Runtime.getRuntime().halt(0);
  }

  /** Ends a member that has lost a thread, as it might otherwise leave the others waiting. */
  private static void crash(Thread thread, Throwable cause) {
    try {
      System.err.println(thread.getName() + ": " + cause);
    } finally {
      Runtime.getRuntime().halt(1);
    }
  }
}
