package org.tesserafem.partition.internal.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class KWayTest {
  @Property(seed = "1", tries = 200)
  void anyGraphIsBalancedWithNoEmptyPart(
      @ForAll @IntRange(max = 600) int size,
      @ForAll @IntRange(min = 1, max = 70) int parts,
      @ForAll @IntRange(min = 1, max = 40) int heaviest,
      @ForAll long seed) {
    Graph bare = Graphs.random(size, seed);
    int[] weights = new Random(seed).ints(size, 1, heaviest + 1).toArray();
    Graph graph = new Graph(bare.start(), bare.adjacent(), weights, null);
    int[] part = KWay.partition(graph, parts, seed);
    int[] load = new int[parts];
    for (int v = 0; v < size; v++) {
      load[part[v]] += weights[v];
    }
    double mean = (double) Arrays.stream(weights).sum() / parts;
    assertThat(Arrays.stream(load).filter(w -> w > 0).count()).isEqualTo(Math.min(size, parts));
    assertThat((double) Arrays.stream(load).max().orElseThrow())
        .isLessThanOrEqualTo(Math.max(1.03 * mean, Math.ceil(mean) + heaviest - 1));
    assertThat(KWay.partition(graph, parts, seed)).isEqualTo(part);
  }

  @Property(seed = "2")
  void partsOfAGridAreConnected(
      @ForAll @IntRange(min = 8, max = 40) int nx,
      @ForAll @IntRange(min = 8, max = 30) int ny,
      @ForAll @IntRange(min = 1, max = 4) int nz,
      @ForAll @IntRange(min = 2, max = 20) int parts,
      @ForAll long seed) {
    Graph grid = Graphs.grid(nx, ny, nz, 1);
    assertThat(grid.piecesPerPart(KWay.partition(grid, parts, seed), parts)).containsOnly(1);
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 4, 8})
  void cutsASquareNearlyAsWellAsStraightLinesDo(int perSide) {
    Graph grid = Graphs.grid(96, 96, 1, 1);
    long straight = 2L * 96 * (perSide - 1);
    assertThat(grid.cut(KWay.partition(grid, perSide * perSide, 1))).isLessThan(straight * 6 / 5);
  }

  @Test
  void cutsTheLightEdgesThoughTheyAreMore() {
    Graph grid = Graphs.grid(40, 10, 1, 1);
    int[] weights = new int[grid.adjacent().length];
    for (int v = 0; v < 400; v++) {
      for (int e = grid.start()[v]; e < grid.start()[v + 1]; e++) {
        weights[e] = v < 200 == grid.adjacent()[e] < 200 ? 100 : 1;
      }
    }
    Graph graph = new Graph(grid.start(), grid.adjacent(), null, weights);
    assertThat(graph.cut(KWay.partition(graph, 2, 1))).isEqualTo(40);
  }

  /** The larger body must give 1,000 of its 6,000 vertices to the other's part. */
  @Property(seed = "3", tries = 10)
  void aBodyThatMustBeSharedIsCutAcrossItsWidth(@ForAll long seed) {
    Graph grid = Graphs.grid(20, 500, 1, 1);
    List<List<Integer>> rows = new ArrayList<>();
    for (int v = 0; v < grid.vertexCount(); v++) {
      boolean lower = v < 6000;
      rows.add(
          Arrays.stream(grid.adjacent(), grid.start()[v], grid.start()[v + 1])
              .filter(u -> u < 6000 == lower)
              .boxed()
              .toList());
    }
    Graph bodies = Graphs.of(rows);
    assertThat(bodies.cut(KWay.partition(bodies, 2, seed))).isBetween(20L, 24L);
  }

  @Test
  void refusesAWeightOfZero() {
    Graph path = Graphs.grid(3, 1, 1, 1);
    Graph graph = new Graph(path.start(), path.adjacent(), new int[] {1, 0, 1}, null);
    assertThatThrownBy(() -> KWay.partition(graph, 2, 1)).hasMessageContaining("positive");
  }
}
