package org.tesserafem.cluster.internal.members;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.fail;

import java.io.BufferedReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.tesserafem.base.ClusterException;
import org.tesserafem.base.InputException;
import org.tesserafem.base.NotConvergedException;
import org.tesserafem.cluster.internal.Threads;

class LocalMembersTest {
  @Test
  void membersServeJobAfterJobUntilTheLastIsKilled() {
    try (LocalMembers members = LocalMembers.start(2, List.of())) {
      subdomainsAreSpreadInRuns(members);
      failuresKeepTheirTypeAndMessage(members);
      longMessagesArriveWhole(members);
      for (int subdomains : new int[] {1, 2, 7}) {
        assertThat(members.run(Script.of(subdomains, Scripted.ITERATE)))
            .containsExactlyElementsOf(Threads.run(subdomains, Scripted::iterate));
      }
      List<ProcessHandle> processes = ProcessHandle.current().children().toList();
      List<String> notes = new ArrayList<>();
      assertThat(
              members.run(
                  Script.afterSaving(3, processes.get(0)::destroyForcibly).noting(notes::add)))
          .containsExactlyElementsOf(Threads.run(3, Scripted::iterate));
      assertThat(members.losses()).isEqualTo(1);
      assertThat(notes).singleElement().asString().contains("was lost: its process was killed");
      assertThatThrownBy(
              () -> members.run(Script.afterSaving(2, processes.get(1)::destroyForcibly)))
          .isInstanceOf(ClusterException.class)
          .hasMessageContainingAll("member 1 was lost", "member 2 was lost", "no member is left");
    }
    assertThat(ProcessHandle.current().children()).isEmpty();
  }

  private static void subdomainsAreSpreadInRuns(LocalMembers members) {
    List<Long> ids =
        members.run(Script.of(5, Scripted.PROCESS_ID)).stream().map(Script::processId).toList();
    long first = ids.get(0);
    long second = ids.get(4);
    assertThat(ids).containsExactly(first, first, first, second, second);
    assertThat(ProcessHandle.current().children().map(ProcessHandle::pid))
        .containsExactlyInAnyOrder(first, second);
  }

  private static void failuresKeepTheirTypeAndMessage(LocalMembers members) {
    assertThatThrownBy(() -> members.run(Script.disturbing(Scripted.BAD_INPUT)))
        .isInstanceOf(InputException.class)
        .hasMessage("cell 7 is tangled");
    assertThatThrownBy(() -> members.run(Script.disturbing(Scripted.STALL)))
        .hasMessage("stalled")
        .isInstanceOfSatisfying(
            NotConvergedException.class,
            e -> {
              assertThat(e.iterations()).isEqualTo(12);
              assertThat(e.relativeResidual()).isEqualTo(0.25);
            });
    assertThatThrownBy(() -> members.run(Script.disturbing(Scripted.BUG)))
        .isInstanceOf(IllegalStateException.class)
        .hasMessageContainingAll("member 2", "ArithmeticException: a slip", "Scripted.run");
    assertThatThrownBy(
            () ->
                members.run(
                    new Script(
                        Scripted.NAME,
                        new byte[1],
                        2,
                        rank -> fail("work started"),
                        message -> {},
                        note -> {})))
        .isInstanceOf(ClusterException.class)
        .hasMessageContainingAll("member 1 cannot run this job", "magma", "--plugins");
  }

  private static void longMessagesArriveWhole(LocalMembers members) {
    IntFunction<byte[]> input =
        rank -> {
          byte[] bytes = new byte[20_000_001 + rank];
          new SplittableRandom(rank).nextBytes(bytes);
          bytes[0] = Scripted.PASS_ON;
          return bytes;
        };
    List<Integer> heard = new ArrayList<>();
    List<byte[]> results =
        members.run(Script.of(4, input).hearing(bytes -> heard.add(bytes.length - 20_000_001)));
    assertThat(heard).containsExactlyInAnyOrder(0, 1, 2, 3);
    for (int rank = 0; rank < 4; rank++) {
      assertThat(Arrays.mismatch(results.get((rank + 1) % 4), input.apply(rank))).isEqualTo(-1);
    }
  }

  @Test
  void aMemberOutOfMemorySaysSo() {
    try (LocalMembers members = LocalMembers.start(1, List.of())) {
      assertThatThrownBy(() -> members.run(Script.disturbing(Scripted.EXHAUST)))
          .isInstanceOf(OutOfMemoryError.class)
          .hasMessageContainingAll("member 1 ran out of memory", "needs about 4096 MB");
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
  void membersInheritTuningButNoAgentOrHeap() {
    List<String> tuning = List.of("-XX:+UseParallelGC", "-XX:+UseTransparentHugePages");
    List<String> flags = new ArrayList<>(List.of("-Xmx9g", "-Xms9g", "-agentlib:jdwp=server=y"));
    flags.addAll(tuning);
    assertThat(MemberCommand.inherited(flags)).isEqualTo(tuning);
  }

  @Test
  void anImpossibleCountIsRefused() {
    assertThatThrownBy(() -> LocalMembers.start(0, List.of())).isInstanceOf(InputException.class);
  }
}
