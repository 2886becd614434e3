package org.tesserafem.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToLongFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.tesserafem.cluster.internal.Checkpoints;
import org.tesserafem.cluster.internal.Communicator;
import org.tesserafem.cluster.internal.Mailbox;
import org.tesserafem.cluster.internal.Threads;
import org.tesserafem.cluster.internal.Transport;
import org.tesserafem.mesh.MeshSource;
import org.tesserafem.mesh.source.Meshes;
import org.tesserafem.partition.internal.Decomposition;
import org.tesserafem.physics.Heat;
import org.tesserafem.simulation.internal.analysis.Analyses;
import org.tesserafem.simulation.internal.analysis.Phases;
import org.tesserafem.simulation.internal.checkpoint.Keeping;
import org.tesserafem.simulation.internal.domain.Subdomain;
import org.tesserafem.simulation.internal.result.Progress;
import org.tesserafem.simulation.internal.spec.ProblemSpec;

/** What the busiest subdomain sends and receives in a whole run, as a row of subdomains grows. */
@Timeout(300)
class GrowthTest {
  /** A transport that counts both ways, since a root that gathers sends little. */
  private static final class Tally implements Transport {
    private final int rank;
    private final Mailbox[] mailboxes;
    private final Set<Integer> partners = new HashSet<>();
    private long messages;
    private long numbers;

    Tally(int rank, Mailbox[] mailboxes) {
      this.rank = rank;
      this.mailboxes = mailboxes;
    }

    @Override
    public void send(int to, int channel, Object message) {
      mailboxes[to].deliver(rank, channel, counted(to, message));
    }

    @Override
    public Object receive(int from, int channel) {
      return counted(from, mailboxes[rank].take(from, channel));
    }

    private Object counted(int partner, Object message) {
      partners.add(partner);
      messages++;
      numbers += Array.getLength(message);
      return message;
    }
  }

  private static List<Tally> run(int subdomains, int cells, Solver solver) {
    MeshSource mesh = Meshes.rectangle(subdomains, 1).quadrilaterals(cells * subdomains, cells);
    ProblemSpec spec =
        Problem.on(mesh)
            .model(Heat.conduction().conductivity(1).source(1))
            .fix("ymin")
            .probe("middle", "u", 0.5, 0.5)
            .solver(solver)
            .spec();
    Decomposition parts = Decomposition.of(mesh, subdomains, "strips");
    Mailbox[] mailboxes = new Mailbox[subdomains];
    Arrays.setAll(mailboxes, rank -> new Mailbox(0));
    return Threads.run(
        subdomains,
        own -> {
          Tally tally = new Tally(own.rank(), mailboxes);
          Communicator counting = new Communicator(own.rank(), subdomains, tally);
          try {
            Subdomain domain = new Subdomain(counting, parts.piece(own.rank()), spec);
            Phases phases =
                new Phases(
                    counting, Progress.NONE, null, new Keeping(Checkpoints.NONE, null, null));
            assertThat(Analyses.run(domain, phases).report().converged()).isTrue();
          } catch (RuntimeException | AssertionError e) {
            Arrays.stream(mailboxes).forEach(Mailbox::close);
            throw e;
          }
          return tally;
        });
  }

  private static long most(List<Tally> tallies, ToLongFunction<Tally> count) {
    return tallies.stream().mapToLong(count).max().orElseThrow();
  }

  /** The logarithm of 64 is twice that of 8. This method takes as many steps for both. */
  @Test
  void trafficGrowsAsTheLogarithmAtMost() {
    Solver solver = Solver.auto().preconditioner("schur2");
    List<Tally> few = run(8, 4, solver);
    List<Tally> many = run(64, 4, solver);
    assertThat(most(many, t -> t.messages)).isLessThanOrEqualTo(2 * most(few, t -> t.messages));
    assertThat(most(many, t -> t.numbers)).isLessThanOrEqualTo(2 * most(few, t -> t.numbers));
  }

  /**
   * Aggregates of 3 by 3 nodes make groups of 16 subdomains, and then 8 groups of those. Each level
   * adds a few neighbours, and the collective calls 2 log P partners.
   */
  @Test
  void noSubdomainServesAllOnTheCoarseLevels() {
    List<Tally> tallies = run(128, 32, Solver.auto().preconditioner("amg").tolerance(1e-2));
    assertThat(most(tallies, t -> t.partners.size())).isLessThanOrEqualTo(16 + 8 + 4 + 2 * 7);
  }
}
