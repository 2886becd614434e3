package org.tesserafem.partition.internal.graph;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NestedDissectionTest {
  @Property(seed = "1")
  void ordersEveryVertexOnce(@ForAll @IntRange(max = 1500) int size, @ForAll long seed) {
    int[] order = NestedDissection.order(Graphs.random(size, seed), 2);
    Arrays.sort(order);
    assertThat(order).isEqualTo(IntStream.range(0, size).toArray());
  }

  @Property(seed = "2")
  void noEdgeCrossesASeparator(@ForAll @IntRange(max = 1500) int size, @ForAll long seed) {
    Graph graph = Graphs.random(size, seed);
    byte[] side = VertexSeparator.of(graph, seed);
    int crossing = 0;
    for (int v = 0; v < size; v++) {
      for (int e = graph.start()[v]; e < graph.start()[v + 1]; e++) {
        crossing += side[v] + side[graph.adjacent()[e]] == 1 ? 1 : 0;
      }
    }
    assertThat(crossing).isZero();
  }

  @Test
  void separatesAStripAcrossItsWidth() {
    int[] sizes = new int[3];
    for (byte side : VertexSeparator.of(Graphs.grid(200, 30, 1, 1), 1)) {
      sizes[side]++;
    }
    assertThat(sizes[VertexSeparator.SEPARATOR]).isEqualTo(30);
    assertThat(Math.min(sizes[0], sizes[1])).isGreaterThan(2000);
  }

  @Test
  void theThreadCountChangesNothing() {
    Graph grid = Graphs.grid(30, 30, 20, 1);
    assertThat(NestedDissection.order(grid, 5)).isEqualTo(NestedDissection.order(grid, 1));
  }

  @Property(seed = "3")
  void aSmallTreeHasNoFill(@ForAll @IntRange(min = 1, max = 200) int size) {
    Graph tree = Graphs.random(size, 6L * size + 3);
    assertThat(Graphs.fill(tree, NestedDissection.order(tree, 1))).isEqualTo(size - 1);
  }

  /** The expected counts are those of ndmetis 5.1.0 on the same graphs. */
  @ParameterizedTest
  @CsvSource({"150, 150, 1, 1, 488400", "24, 24, 24, 1, 1418000", "60, 60, 1, 3, 513000"})
  void fillsLikeMetis(int nx, int ny, int nz, int width, double metis) {
    Graph grid = Graphs.grid(nx, ny, nz, width);
    assertThat((double) Graphs.fill(grid, NestedDissection.order(grid, 2))).isLessThan(1.1 * metis);
  }

  @Test
  void aPatternIsMirroredAndCleaned() {
    Graph graph = Graph.ofPattern(new int[] {0, 3, 4, 5}, new int[] {0, 2, 2, 0, 0});
    assertThat(graph.start()).containsExactly(0, 2, 3, 4);
    assertThat(graph.adjacent()).containsExactly(2, 1, 0, 0);
  }
}
