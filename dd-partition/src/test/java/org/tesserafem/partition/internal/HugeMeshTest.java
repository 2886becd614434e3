package org.tesserafem.partition.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tesserafem.base.InputException;
import org.tesserafem.mesh.MeshSource;
import org.tesserafem.mesh.internal.MeshData;
import org.tesserafem.mesh.source.Meshes;

/** Single pieces of meshes with more nodes and cells than an int can count. */
class HugeMeshTest {
  private static MeshPiece last(MeshSource source, int subdomains) {
    byte[] recipe = Decomposition.of(source, subdomains, "auto").encode(subdomains - 1);
    assertThat(recipe.length).isLessThan(4000);
    return Decomposition.decode(recipe);
  }

  private static long[] sorted(IntToLongFunction numbers, int count) {
    return IntStream.range(0, count).mapToLong(numbers).sorted().distinct().toArray();
  }

  @Test
  void aGridsNodesAreNumberedByTheirPlace() {
    int n = 1301;
    MeshPiece piece = last(Meshes.box(n, n, n).hexahedra(n, n, n), 20_000);
    MeshData mesh = piece.mesh();
    long[] places = new long[mesh.nodeCount()];
    for (int axis = 2; axis >= 0; axis--) {
      for (int node = 0; node < places.length; node++) {
        places[node] = places[node] * (n + 1) + Math.round(mesh.coordinate(node, axis));
      }
    }
    assertThat(IntStream.range(0, places.length).mapToLong(piece.globalNode()).toArray())
        .isEqualTo(places);
    assertThat(sorted(piece.globalCell(), mesh.cellCount())[mesh.cellCount() - 1])
        .isEqualTo((long) n * n * n - 1)
        .isGreaterThan(Integer.MAX_VALUE);
  }

  @Test
  void aRefinedGridsLastPieceEndsOnTheLastNumbers() {
    MeshSource fine = Meshes.refine(Meshes.rectangle(1, 1).quadrilaterals(8192, 8192), 3);
    checkLast(last(fine, 1 << 16), 1 << 16);
  }

  @Test
  void aRefinedMeshsLastPieceEndsOnTheLastNumbers() {
    MeshSource fine = Meshes.refine(Meshes.rectangle(1, 1).quadrilaterals(256, 256).mesh(), 8);
    Decomposition parts = Decomposition.of(fine, 1 << 16, "rcb", ones(), false);
    byte[] coarse = parts.encode((1 << 16) - 1);
    assertThat(coarse.length).isLessThan(4000);
    checkLast(Decomposition.decode(coarse), 1 << 16);
  }

  private static int[] ones() {
    return IntStream.range(0, 1 << 16).map(cell -> 1).toArray();
  }

  /** The piece is the last 256 by 256 cells of a square with so many a side. */
  private static void checkLast(MeshPiece piece, long side) {
    long[] nodes = sorted(piece.globalNode(), piece.mesh().nodeCount());
    long[] cells = sorted(piece.globalCell(), piece.mesh().cellCount());
    assertThat(nodes.length).isEqualTo(257 * 257);
    assertThat(nodes[0]).isNotNegative();
    assertThat(nodes[nodes.length - 1]).isEqualTo((side + 1) * (side + 1) - 1);
    assertThat(cells.length).isEqualTo(256 * 256);
    assertThat(cells[cells.length - 1]).isEqualTo(side * side - 1);
    assertThat(piece.neighbours()).hasSize(3);
    assertThat(piece.mesh().exterior().size()).isEqualTo(2 * 256);
  }

  @ParameterizedTest
  @ValueSource(ints = {11, 97, 1000, 5999, 6000})
  void aGridThatBoxesCannotBalanceStillTravelsAsARecipe(int subdomains) {
    Decomposition parts =
        Decomposition.of(Meshes.box(1, 1, 1).tetrahedra(10, 10, 10), subdomains, "auto");
    assertThat(parts.encode(subdomains / 2).length).isLessThan(8000);
    assertThat(parts.piece(subdomains / 2).mesh().cellCount())
        .isBetween(6000 / subdomains - 6, 6000 / subdomains + 6);
  }

  @Test
  void aPieceThatIsTooLargeIsRefusedBeforeAnyWork() {
    MeshSource box = Meshes.box(1, 1, 1).hexahedra(4, 4, 4);
    for (MeshSource coarse : List.of(box, box.mesh())) {
      assertThatThrownBy(() -> Decomposition.of(Meshes.refine(coarse, 10), 2, "auto").piece(0))
          .isInstanceOf(InputException.class)
          .hasMessageContainingAll("refined 10 times", "more subdomains");
    }
  }
}
