package org.tesserafem.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tesserafem.cli.internal.casefile.Case;
import org.tesserafem.cli.internal.casefile.CaseFile;
import org.tesserafem.cluster.internal.members.Hosting;
import org.tesserafem.simulation.internal.result.Progress;
import org.tesserafem.simulation.internal.result.RunResult;
import org.tesserafem.simulation.internal.run.PieceOptions;
import org.tesserafem.simulation.internal.run.Run;
import org.tesserafem.simulation.internal.run.RunOptions;

/** Loses real member processes in the middle of real problems. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "it freezes a process with a signal")
class RecoveryTest {
  private static final String INTERVAL = "tessera.checkpoint.seconds";
  private static final int SUBDOMAINS = 4;

  private static final String SLOW_SOLVE =
      """
      mesh = { generate = "rectangle", size = [1, 1], cells = [600, 8] }
      physics.model = "poisson"
      region = [{ source = "1 + y" }]
      boundary = [{ on = "xmin", value = 0 }]
      solver = { method = "cg", preconditioner = "jacobi" }
      probe = [{ name = "p", at = [1, 0.5], field = "u" }]
      """;

  private static final String TRANSIENT =
      """
      mesh = { generate = "rectangle", size = [1, 1], cells = [12, 12] }
      physics.model = "heat"
      region = [{ capacity = 1, source = "sin(9 * t * x)" }]
      boundary = [{ on = "xmin", value = "t" }]
      analysis = { type = "transient", scheme = "bdf2", step = 0.01, end = 1 }
      probe = [{ name = "p", at = [1, 0.5], field = "u" }]
      """;

  private static final String NEWTON =
      """
      mesh = { generate = "rectangle", size = [1, 1], cells = [300, 4] }
      physics.model = "bratu"
      region = [{ lambda = 6 }]
      boundary = [{ on = "boundary", value = 0 }]

      solver = { method = "cg", preconditioner = "jacobi" }
      probe = [{ name = "p", at = [0.5, 0.5], field = "u" }]
      """;

  @TempDir Path folder;

  @BeforeEach
  void saveOften() {
    System.setProperty(INTERVAL, "0");
  }

  @AfterEach
  void saveWhenDue() {
    System.clearProperty(INTERVAL);
  }

  /** Sends a signal to the oldest member, the first time that it is asked. */
  private static class Saboteur implements Progress {
    private final String signal;
    private boolean done;

    Saboteur(String signal) {
      this.signal = signal;
    }

    void strikeIf(boolean now) {
      if (now && !done) {
        done = true;
        long member =
            ProcessHandle.current()
                .children()
                .filter(ProcessHandle::isAlive)
                .mapToLong(ProcessHandle::pid)
                .min()
                .orElseThrow();
        try {
          assertThat(
                  new ProcessBuilder("sh", "-c", "kill -" + signal + " " + member)
                      .start()
                      .waitFor())
              .isZero();
        } catch (IOException | InterruptedException e) {
          throw new IllegalStateException(e);
        }
      }
    }
  }

  private RunResult solve(String text, int members, Progress progress) throws IOException {
    Case given = CaseFile.read(Files.writeString(folder.resolve("case.toml"), text), List.of());
    Path series = Files.createDirectories(folder.resolve("on" + members)).resolve("solution.pvd");
    Hosting hosting = new Hosting(members, List.of(), List.of(), null);
    return Run.solve(
        given.mesh(),
        given.problem(),
        new RunOptions(SUBDOMAINS, hosting, "auto", series, null, PieceOptions.BY_SIZE, null, null),
        progress);
  }

  /** Returns the notes of a run that lost one of its members and still gave the answer. */
  private List<String> assertRecovers(String text, int members, double percent, Saboteur saboteur)
      throws IOException {
    double undisturbed = solve(text, 0, Progress.NONE).findings().probes().get("p");
    RunResult result = solve(text, members, saboteur);
    assertThat(result.solver().converged()).isTrue();
    assertThat(result.recoveries()).isEqualTo(1);
    assertThat(result.findings().probes().get("p"))
        .isCloseTo(undisturbed, withinPercentage(percent));
    assertThat(result.notes()).anyMatch(note -> note.contains("member 1 was lost"));
    return result.notes();
  }

  @Test
  void aMemberKilledDuringSetUpChangesNoBit() throws IOException {
    assertRecovers(
        SLOW_SOLVE,
        2,
        0,
        new Saboteur("KILL") {
          @Override
          public void phase(String name) {
            strikeIf(name.equals("setup"));
          }
        });
  }

  @ParameterizedTest
  @ValueSource(strings = {"KILL", "STOP"})
  void aSolveGoesOnFromItsIterate(String signal) throws IOException {
    List<String> notes =
        assertRecovers(
            SLOW_SOLVE,
            2,
            1e-6,
            new Saboteur(signal) {
              @Override
              public void iteration(int count, double residual) {
                strikeIf(count >= 100);
              }
            });
    assertThat(notes).anyMatch(note -> note.contains("went on from its checkpoint at iteration"));
  }

  @Test
  void aTransientRunGoesOnFromItsTimeLevel() throws IOException {
    List<String> notes =
        assertRecovers(
            TRANSIENT,
            3,
            0,
            new Saboteur("KILL") {
              @Override
              public void step(int done, int all) {
                strikeIf(done == 20);
              }
            });
    assertThat(notes).anyMatch(note -> note.contains("went on from its checkpoint at t = "));
    for (String name :
        List.of("solution.pvd", "solution_0020.vtu", "solution_0021.vtu", "solution_0100.vtu")) {
      assertThat(folder.resolve("on3").resolve(name))
          .hasSameBinaryContentAs(folder.resolve("on0").resolve(name));
    }
  }

  @Test
  void newtonGoesOnFromItsStep() throws IOException {
    List<String> notes =
        assertRecovers(
            NEWTON,
            2,
            1e-6,
            new Saboteur("KILL") {
              private int solves;

              @Override
              public void iteration(int count, double residual) {
                strikeIf(count == 1 && ++solves == 3);
              }
            });
    assertThat(notes).anyMatch(note -> note.contains("Newton's method went on"));
  }
}
