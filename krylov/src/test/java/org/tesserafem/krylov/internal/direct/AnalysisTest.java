package org.tesserafem.krylov.internal.direct;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.tesserafem.linalg.internal.BlockMatrix;
import org.tesserafem.partition.internal.graph.Graph;

class AnalysisTest {
  @Property(seed = "1")
  void treeAndCountsAreThoseOfElimination(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 60) int n) {
    Random random = new Random(seed);
    TestMatrix matrix = new TestMatrix(n);
    for (int k = random.nextInt(3 * n); k > 0; k--) {
      matrix.add(random.nextInt(n), random.nextInt(n), 1);
    }
    BlockMatrix pattern = matrix.blocks(1);
    Graph graph = Graph.ofPattern(Arrays.copyOf(pattern.rowStart(), n + 1), pattern.columns());
    EliminationTree tree = EliminationTree.of(graph, Supernodes.identity(n));
    BitSet[] below = eliminate(graph, tree.order());
    for (int k = 0; k < n; k++) {
      assertThat(tree.counts()[k]).isEqualTo(below[k].cardinality() + 1);
      assertThat(tree.parent()[k]).isEqualTo(below[k].nextSetBit(0));
    }
    int given =
        Arrays.stream(eliminate(graph, Supernodes.identity(n))).mapToInt(BitSet::cardinality).sum();
    assertThat(Arrays.stream(tree.counts()).sum()).isEqualTo(given + n);
  }

  /** Returns each column's rows below the diagonal, by playing the elimination through. */
  private static BitSet[] eliminate(Graph graph, int[] order) {
    int[] position = EliminationTree.inverse(order);
    BitSet[] below = new BitSet[order.length];
    for (int k = 0; k < order.length; k++) {
      below[k] = new BitSet();
      for (int e = graph.start()[order[k]]; e < graph.start()[order[k] + 1]; e++) {
        below[k].set(position[graph.adjacent()[e]]);
      }
      for (int earlier = 0; earlier < k; earlier++) {
        if (below[earlier].get(k)) {
          below[k].or(below[earlier]);
        }
      }
      below[k].clear(0, k + 1);
    }
    return below;
  }

  @Test
  void countsFactorsBeyondTheRangeOfInts() {
    // A star whose centre goes first fills in completely.
    int blocks = 20_000;
    int[] start = new int[blocks + 1];
    Arrays.fill(start, 1, blocks + 1, blocks);
    int[] all = Supernodes.identity(blocks);
    Supernodes tree = Supernodes.of(Graph.ofPattern(start, all), all, 5);
    assertThat(tree.entries()).isEqualTo(100_000L * 100_001 / 2);
    assertThat(Cholesky.bytes(tree, 2))
        .isBetween(8 * tree.entries(), (long) (8.1 * tree.entries()));
  }

  @Property(seed = "2")
  void matchingScalesItsEntriesToTheTop(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 80) int n) {
    Random random = new Random(seed);
    TestMatrix matrix = new TestMatrix(n);
    for (int k = 0; k < 4 * n; k++) {
      matrix.add(
          k % n, k < n ? (k + 1) % n : random.nextInt(n), Math.exp(10 * random.nextGaussian()));
    }
    BlockMatrix a = matrix.blocks(1);
    Matching matching = new Matching(a, new double[n]);
    Scaling scaling = Objects.requireNonNull(matching.scaling());
    assertThat(matching.rows()).containsExactlyInAnyOrder(Supernodes.identity(n));
    // By duality these bounds, up to the scales' rounding to powers of two, prove the optimum.
    for (int row = 0; row < n; row++) {
      assertThat(Entries.find(a, matching.rows()[row], row)).isNotNegative();
      for (int k = a.rowStart()[row]; k < a.rowStart()[row + 1]; k++) {
        int column = a.columns()[k];
        assertThat(a.values()[k] * scaling.rows()[row] * scaling.columns()[column])
            .isBetween(matching.rows()[column] == row ? 0.45 : 0, 2.3);
      }
    }
  }
}
