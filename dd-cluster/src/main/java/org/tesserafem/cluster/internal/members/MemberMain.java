package org.tesserafem.cluster.internal.members;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.tesserafem.base.internal.Release;
import org.tesserafem.cluster.internal.Daemons;
import org.tesserafem.cluster.internal.net.Door;
import org.tesserafem.cluster.internal.net.Endpoint;
import org.tesserafem.cluster.internal.net.Network;
import org.tesserafem.cluster.internal.net.Seat;
import org.tesserafem.cluster.internal.net.Secret;

/**
 * The program of a local member. Standard input brings a line with the secret and one with the
 * submitter's port; its end is the end of the member.
 */
final class MemberMain {
  /** What a member prints before its identity, once it has joined. */
  static final String JOINED = "[joined] ";

  private MemberMain() {}

  public static void main(String[] arguments) throws InterruptedException {
    Thread.setDefaultUncaughtExceptionHandler(MemberMain::crash);
    CompletableFuture<String> secret = new CompletableFuture<>();
    CompletableFuture<String> port = new CompletableFuture<>();
    Daemons.start("tessera-lifeline", () -> read(List.of(secret, port)));
    // The port is awaited only when Hazelcast has loaded, so that all JVMs load it at the same
    // time.
    Supplier<Endpoint> submitter =
        () -> new Endpoint(Endpoint.LOOPBACK.host(), Integer.parseInt(port.join()));
    Seat seat =
        new Seat(Endpoint.LOOPBACK, true, false, Watchdog.LOCAL_PATIENCE, List.of(), submitter);
    Host host = new Host(line -> {});
    Network network =
        Network.retrying(
            seat, new Door(new Secret(secret.join()), Release.VERSION, caller -> {}), host);
    System.out.println(JOINED + network.id());
    host.serve(network);
    Runtime.getRuntime().halt(1);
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
