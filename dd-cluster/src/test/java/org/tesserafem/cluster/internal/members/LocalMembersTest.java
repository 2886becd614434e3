package org.tesserafem.cluster.internal.members;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.BufferedReader;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.tesserafem.base.ClusterException;
import org.tesserafem.base.InputException;
import org.tesserafem.base.NotConvergedException;
import org.tesserafem.cluster.internal.Threads;

class LocalMembersTest {
  private static List<byte[]> run(LocalMembers members, int subdomains, IntFunction<byte[]> input) {
    return members.run(Scripted.NAME, subdomains, input, note -> {});
  }

  /** Has the last of four subdomains do something while the others wait for ever. */
  private static void disturb(LocalMembers members, byte action) {
    run(members, 4, rank -> new byte[] {rank == 3 ? action : Scripted.WAIT});
  }

  private static long processId(byte[] bytes) {
    return ByteBuffer.wrap(bytes).getLong();
  }

  @Test
  void membersServeJobAfterJobUntilOneIsKilled() {
    try (LocalMembers members = LocalMembers.start(2, List.of())) {
      subdomainsAreSpreadInRuns(members);
      failuresKeepTheirTypeAndMessage(members);
      longMessagesArriveWhole(members);
      for (int subdomains : new int[] {1, 2, 7}) {
        assertThat(run(members, subdomains, rank -> new byte[] {Scripted.ITERATE}))
            .containsExactlyElementsOf(Threads.run(subdomains, Scripted::iterate));
      }
      long victim = processId(run(members, 2, rank -> new byte[] {Scripted.PROCESS_ID}).get(1));
      Consumer<byte[]> kill =
          note -> ProcessHandle.of(victim).ifPresent(ProcessHandle::destroyForcibly);
      assertThatThrownBy(() -> members.run(Scripted.NAME, 2, r -> new byte[] {Scripted.WAIT}, kill))
          .isInstanceOf(ClusterException.class)
          .hasMessageContaining("member 2 was lost");
      assertThatThrownBy(() -> disturb(members, Scripted.WAIT))
          .isInstanceOf(ClusterException.class);
    }
    assertThat(ProcessHandle.current().children()).isEmpty();
  }

  private static void subdomainsAreSpreadInRuns(LocalMembers members) {
    List<Long> ids =
        run(members, 5, rank -> new byte[] {Scripted.PROCESS_ID}).stream()
            .map(LocalMembersTest::processId)
            .toList();
    long first = ids.get(0);
    long second = ids.get(4);
    assertThat(ids).containsExactly(first, first, first, second, second);
    assertThat(ProcessHandle.current().children().map(ProcessHandle::pid))
        .containsExactlyInAnyOrder(first, second);
  }

  private static void failuresKeepTheirTypeAndMessage(LocalMembers members) {
    assertThatThrownBy(() -> disturb(members, Scripted.BAD_INPUT))
        .isInstanceOf(InputException.class)
        .hasMessage("cell 7 is tangled");
    assertThatThrownBy(() -> disturb(members, Scripted.STALL))
        .hasMessage("stalled")
        .isInstanceOfSatisfying(
            NotConvergedException.class,
            e -> {
              assertThat(e.iterations()).isEqualTo(12);
              assertThat(e.relativeResidual()).isEqualTo(0.25);
            });
    assertThatThrownBy(() -> disturb(members, Scripted.BUG))
        .isInstanceOf(IllegalStateException.class)
        .hasMessageContainingAll("member 2", "ArithmeticException: a slip", "Scripted.run");
    assertThatThrownBy(() -> members.run("scrypted", 2, rank -> new byte[1], note -> {}))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("did you mean 'scripted'");
  }

  private static void longMessagesArriveWhole(LocalMembers members) {
    IntFunction<byte[]> input =
        rank -> {
          byte[] bytes = new byte[20_000_001 + rank];
          new SplittableRandom(rank).nextBytes(bytes);
          bytes[0] = Scripted.PASS_ON;
          return bytes;
        };
    List<byte[]> results = run(members, 4, input);
    for (int rank = 0; rank < 4; rank++) {
      assertThat(Arrays.mismatch(results.get((rank + 1) % 4), input.apply(rank))).isEqualTo(-1);
    }
  }

  @Test
  void aMemberOutOfMemorySaysSo() {
    try (LocalMembers members = LocalMembers.start(1, List.of())) {
      assertThatThrownBy(() -> disturb(members, Scripted.EXHAUST))
          .isInstanceOf(OutOfMemoryError.class)
          .hasMessageContaining("member 1 ran out of memory");
    }
    assertThat(ProcessHandle.current().children()).isEmpty();
  }

  @Test
  void aPlainCallerSeesNoWarningAndItsDeathEndsItsMember() throws Exception {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    ProcessBuilder builder = new ProcessBuilder(java, PlainCaller.class.getName());
    builder.environment().put("CLASSPATH", System.getProperty("java.class.path"));
    builder.environment().keySet().removeAll(Set.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS"));
    Process caller = builder.redirectErrorStream(true).start();
    long member;
    try (BufferedReader output = caller.inputReader()) {
      String firstLine = output.readLine();
      assertThat(firstLine).containsOnlyDigits();
      member = Long.parseLong(firstLine);
    } finally {
      // Through the handle, so that the caller's pipes stay as kill -9 would leave them.
      caller.toHandle().destroyForcibly();
      caller.waitFor();
    }
    // An orphan that has ended but is not yet reaped has no command. The test's limit ends a hang.
    while (ProcessHandle.of(member).flatMap(handle -> handle.info().command()).isPresent()) {
      Thread.sleep(20);
    }
  }

  @Test
  void anImpossibleCountIsRefused() {
    assertThatThrownBy(() -> LocalMembers.start(0, List.of())).isInstanceOf(InputException.class);
  }
}
