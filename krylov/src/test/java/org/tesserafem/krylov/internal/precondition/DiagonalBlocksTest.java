package org.tesserafem.krylov.internal.precondition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.tesserafem.cluster.internal.Threads;
import org.tesserafem.krylov.internal.fixture.BoxProblem;
import org.tesserafem.krylov.internal.system.DistributedSystem;

class DiagonalBlocksTest {
  @Property(seed = "5", tries = 60)
  void invertsTheDiagonalBlocksOfAnySize(
      @ForAll @IntRange(min = 1, max = 3) int size,
      @ForAll @IntRange(min = 2, max = 50) int block,
      @ForAll boolean symmetric) {
    BoxProblem problem = BoxProblem.on(4, 3).species(size);
    if (!symmetric) {
      problem.species(1).convected(3, 1);
    }
    int n = problem.unknowns();
    double[] x = new SplittableRandom(block).doubles(n).toArray();
    double[] z = new double[n];
    Threads.run(
        1,
        communicator -> {
          DistributedSystem system =
              new DistributedSystem(problem.piece(communicator).system(), true);
          double[] r = new double[n];
          for (int from = 0; from < n; from += block) {
            int count = Math.min(block, n - from);
            double[] piece = new double[n];
            double[] product = new double[n];
            System.arraycopy(x, from, piece, from, count);
            system.operator().multiply(piece, product);
            System.arraycopy(product, from, r, from, count);
          }
          new DiagonalBlocks(system, block).apply(r, z);
          return z;
        });
    assertThat(z).containsExactly(x, within(1e-11));
  }
}
