package org.tesserafem.cluster.internal.members;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.hazelcast.client.HazelcastClient;
import com.hazelcast.client.config.ClientConfig;
import java.io.IOException;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CountDownLatch;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.tesserafem.base.ClusterException;
import org.tesserafem.base.internal.Release;
import org.tesserafem.cluster.internal.Threads;
import org.tesserafem.cluster.internal.net.Door;
import org.tesserafem.cluster.internal.net.Endpoint;
import org.tesserafem.cluster.internal.net.Secret;

/** One cluster of real processes goes through all of this, as each start takes seconds. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "it freezes a process with a signal")
class StandingMemberTest {
  private static final List<byte[]> ON_THREADS = Threads.run(5, Scripted::iterate);

  private static RemoteMembers join(StandingProcess... members) {
    return RemoteMembers.join(
        Stream.of(members).map(StandingProcess::address).toList(),
        new Secret(StandingProcess.SECRET),
        note -> {});
  }

  @Test
  @Timeout(240)
  void aClusterOutlivesStrangersShortagesAndLosses() throws Exception {
    try (StandingProcess first = new StandingProcess();
        StandingProcess second = new StandingProcess(first.address().toString());
        StandingProcess third = new StandingProcess(first.address().toString())) {
      strangersAreTurnedAway(first);
      aSecondJobWaitsUntilTheFirstOnesSubmitterHasGone(first, second, third);
      try (RemoteMembers cluster = join(first, second, third)) {
        assertThatThrownBy(() -> cluster.run(Script.disturbing(Scripted.EXHAUST)))
            .isInstanceOf(OutOfMemoryError.class)
            .hasMessageContainingAll("the member at 127.0.0.1:", "needs about 2096 MB");
        second.forget("the cluster has");
        assertThat(cluster.run(Script.afterSaving(5, () -> first.signal("STOP"))))
            .containsExactlyElementsOf(ON_THREADS);
        assertThat(cluster.losses()).isEqualTo(1);
        first.signal("CONT");
      }
      second.await("the cluster has 3 members");
      // A hash of the submitter's random name decides who holds them.
      StandingProcess.awaitAny("dropped the checkpoints", first, second, third);
      try (RemoteMembers cluster = join(second, first, third)) {
        assertThat(cluster.count()).isEqualTo(3);
        assertThat(cluster.run(Script.afterSaving(5, second::close)))
            .containsExactlyElementsOf(ON_THREADS);
        assertThatThrownBy(
                () ->
                    cluster.run(
                        Script.afterSaving(
                            5, () -> List.of(first, third).forEach(StandingProcess::close))))
            .isInstanceOf(ClusterException.class)
            .hasMessageContaining("no member is left");
      }
      assertThat(first.log()).noneMatch(line -> line.contains(StandingProcess.SECRET));
      assertThatThrownBy(() -> join(first))
          .isInstanceOf(ClusterException.class)
          .hasMessageContaining("no member answers at " + first.address());
    }
  }

  private static void strangersAreTurnedAway(StandingProcess member) throws IOException {
    Endpoint address = member.address();
    assertThatThrownBy(
            () -> RemoteMembers.join(List.of(address), new Secret("a guess"), note -> {}))
        .isInstanceOf(ClusterException.class)
        .hasMessageContaining(address + " has another secret");
    member.await("turned away a caller");
    Door older = new Door(new Secret(StandingProcess.SECRET), "0.0.1", caller -> {});
    assertThatThrownBy(() -> older.knockAll(List.of(address)))
        .hasMessageContaining(address + " runs Tessera " + Release.VERSION + ", not 0.0.1");

    ClientConfig client =
        new ClientConfig()
            .setClusterName("tessera")
            .setProperty("hazelcast.logging.type", "none")
            .setProperty("hazelcast.phone.home.enabled", "false");
    client
        .getNetworkConfig()
        .addAddress(address.toString())
        .getAutoDetectionConfig()
        .setEnabled(false);
    client
        .getConnectionStrategyConfig()
        .getConnectionRetryConfig()
        .setClusterConnectTimeoutMillis(300);
    assertThatThrownBy(() -> HazelcastClient.newHazelcastClient(client))
        .hasMessageContaining("Unable to connect");

    for (String opening : List.of("HZC", "GET / HTTP/1.1", "TESSERA1")) {
      try (Socket socket = new Socket(address.host(), address.port())) {
        byte[] garbage = new byte[70_000];
        new SplittableRandom(1).nextBytes(garbage);
        System.arraycopy(
            opening.getBytes(StandardCharsets.US_ASCII), 0, garbage, 0, opening.length());
        assertThat(isHungUpOn(socket, garbage)).isTrue();
      }
    }
  }

  private static boolean isHungUpOn(Socket socket, byte[] bytes) throws IOException {
    socket.setSoTimeout(30_000);
    try {
      socket.getOutputStream().write(bytes);
      // At most the challenge, and a no.
      return socket.getInputStream().readAllBytes().length <= 25;
    } catch (java.net.SocketException reset) {
      return true;
    }
  }

  private static void aSecondJobWaitsUntilTheFirstOnesSubmitterHasGone(StandingProcess... members)
      throws InterruptedException {
    RemoteMembers earlier = join(members);
    CountDownLatch running = new CountDownLatch(3);
    Thread stuck =
        new Thread(
            () -> earlier.run(Script.of(3, Scripted.WAIT).hearing(id -> running.countDown())));
    stuck.setUncaughtExceptionHandler((thread, cutOff) -> {});
    stuck.start();
    running.await();
    try (RemoteMembers later = join(members)) {
      List<String> notes = new ArrayList<>();
      Script waiting =
          Script.of(5, Scripted.ITERATE)
              .noting(
                  note -> {
                    notes.add(note);
                    earlier.close();
                  });
      assertThat(later.run(waiting)).containsExactlyElementsOf(ON_THREADS);
      assertThat(notes).anyMatch(note -> note.contains("waits its turn"));
      assertThat(later.losses()).isZero();
    }
    for (StandingProcess member : members) {
      member.await("cancelled");
    }
  }
}
