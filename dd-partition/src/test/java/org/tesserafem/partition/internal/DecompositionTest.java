package org.tesserafem.partition.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.tesserafem.base.InputException;
import org.tesserafem.base.internal.WireWriter;
import org.tesserafem.mesh.CellShape;
import org.tesserafem.mesh.MeshSource;
import org.tesserafem.mesh.internal.CellBlock;
import org.tesserafem.mesh.internal.CellType;
import org.tesserafem.mesh.internal.Grid;
import org.tesserafem.mesh.internal.GroupData;
import org.tesserafem.mesh.internal.MeshData;
import org.tesserafem.mesh.internal.MeshWire;
import org.tesserafem.mesh.source.Meshes;

class DecompositionTest {
  private static final List<String> METHODS =
      List.of("auto", "multilevel", "rcb", "strips", "boxes");

  @Property(seed = "1", tries = 400)
  void piecesOfAGridMakeUpTheWhole(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 12) int subdomains,
      @ForAll @IntRange(max = 4) int method) {
    Grid grid = TestMeshes.grid(seed);
    check(grid.mesh(), Decomposition.of(grid, subdomains, METHODS.get(method)));
  }

  @Property(seed = "2", tries = 150)
  void piecesOfAMixedMeshMakeUpTheWhole(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 14) int side,
      @ForAll @IntRange(min = 1, max = 30) int subdomains,
      @ForAll @IntRange(max = 4) int method) {
    MeshData mesh = TestMeshes.mixed(side, 0.3, seed);
    check(mesh, Decomposition.of(mesh, subdomains, METHODS.get(method)));
  }

  @Property(seed = "3", tries = 30)
  void piecesOfARefinedGridMakeUpTheWhole(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 7) int subdomains,
      @ForAll @IntRange(max = 4) int method) {
    Grid grid = TestMeshes.grid(seed);
    MeshSource fine = Meshes.refine(grid, grid.cellCount() < 40 ? 2 : 1);
    check(MeshData.of(fine), Decomposition.of(fine, subdomains, METHODS.get(method)));
  }

  @Property(seed = "4", tries = 25)
  void piecesOfARefinedMixedMeshMakeUpTheWhole(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 6) int side,
      @ForAll @IntRange(min = 1, max = 3) int levels,
      @ForAll @IntRange(min = 1, max = 9) int subdomains,
      @ForAll boolean hierarchy) {
    MeshSource fine = Meshes.refine(TestMeshes.mixed(side, 0.3, seed), levels);
    check(MeshData.of(fine), Decomposition.of(fine, subdomains, "auto", null, hierarchy));
  }

  @ParameterizedTest
  @EnumSource(CellType.class)
  void everyCellTypeIsRefinedInPieces(CellType type) {
    MeshData coarse = TestMeshes.curved(type);
    MeshSource fine = Meshes.refine(coarse, coarse.dimension() == 2 ? 3 : 2);
    check(MeshData.of(fine), Decomposition.of(fine, 3, "rcb", null, true));
  }

  @Test
  void theHierarchyTravelsAndNamesEachCellsOrigin() {
    MeshSource coarse = Meshes.box(2, 1, 1).tetrahedra(2, 1, 1);
    Decomposition parts = Decomposition.of(Meshes.refine(coarse, 2), 20, "auto", null, true);
    assertThat(parts.notes()).singleElement().asString().contains("12 subdomains", "unrefined");
    for (int rank = 0; rank < 12; rank++) {
      MeshPiece piece = Decomposition.decode(parts.encode(rank));
      Hierarchy hierarchy = piece.hierarchy();
      assertThat(hierarchy.levels()).isEqualTo(2);
      assertThat(hierarchy.coarse().coordinates()).isEqualTo(MeshData.of(coarse).coordinates());
      assertThat(piece.mesh().cellCount()).isEqualTo(64);
      for (int cell = 0; cell < 64; cell++) {
        int origin =
            (int)
                (piece.globalCell().applyAsLong(cell)
                    >> (hierarchy.coarse().dimension() * hierarchy.levels()));
        assertThat(hierarchy.coarseParts()[origin]).isEqualTo(rank);
      }
    }
    assertThat(Decomposition.of(coarse, 2, "auto").piece(0).hierarchy()).isNull();
  }

  @Test
  void weightsAreBalancedInsteadOfCells() {
    MeshSource row = Meshes.refine(Meshes.rectangle(4, 1).quadrilaterals(4, 1), 1);
    Decomposition parts = Decomposition.of(row, 2, "auto", new int[] {3, 1, 1, 1}, false);
    assertThat(parts.piece(0).mesh().cellCount()).isEqualTo(4);
  }

  @Test
  void aFewCoarseCellsAreRefinedUntilTheyBalance() {
    MeshSource fine = Meshes.refine(Meshes.rectangle(1, 1).triangles(1, 1), 6);
    assertThat(Decomposition.of(fine, 3, "auto").quality().imbalance()).isLessThan(1.03);
  }

  @ParameterizedTest
  @CsvSource({"1, 12, 2", "1, 3, 3", "12, 4, 2", "12, 4, 4", "6, 12, 6", "8, 16, 16"})
  void aClosedRingIsJoinedAtItsSeam(int radial, int angular, int subdomains) {
    Grid ring = Grid.ring(CellShape.TRIANGLE, 1, 2, 360, radial, angular);
    for (String method : METHODS) {
      check(ring.mesh(), Decomposition.of(ring, subdomains, method));
    }
  }

  @ParameterizedTest
  @CsvSource({"auto, 2", "auto, 7", "auto, 64", "rcb, 13", "strips, 7", "boxes, 12"})
  void aHugeGridIsNeverBuiltAndTravelsAsItsRecipe(String method, int subdomains) {
    MeshSource grid = Meshes.box(1, 1, 1).hexahedra(1200, 1200, 1200);
    assertThat(Decomposition.of(grid, subdomains, method).encode(1).length).isLessThan(4000);
  }

  @Test
  void aCubeIsHalvedAcrossItsSlowestAxisAndABeamAcrossItsLength() {
    MeshPiece cube = Decomposition.of(Meshes.box(1, 1, 1).hexahedra(4, 4, 4), 2, "auto").piece(1);
    assertThat(cube.globalNode().applyAsLong(0)).isEqualTo(2 * 25);
    Decomposition beam = Decomposition.of(Meshes.box(4, 1, 1).hexahedra(16, 4, 4), 2, "auto");
    assertThat(beam.quality()).isEqualTo(new PartitionQuality(16, 1, 0));
  }

  @Test
  void moreSubdomainsThanCellsAreLoweredWithANote() {
    Decomposition five = Decomposition.of(Meshes.rectangle(1, 1).triangles(2, 1), 5, "auto");
    assertThat(five.subdomains()).isEqualTo(4);
    assertThat(five.notes()).singleElement().asString().contains("4 subdomains instead of 5");
  }

  @Test
  void refusesABadCountOrName() {
    MeshSource grid = Meshes.rectangle(1, 1).triangles(2, 1);
    assertThatThrownBy(() -> Decomposition.of(grid, 0, "auto"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("at least 1");
    assertThatThrownBy(() -> Decomposition.of(grid, 1, "stripes"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("did you mean 'strips'");
  }

  @Test
  void aShuffledMeshIsRenumberedIntoANarrowBand() {
    int side = 40;
    MeshData mesh = Decomposition.of(TestMeshes.mixed(side, 0, 1), 1, "auto").piece(0).mesh();
    for (CellBlock block : mesh.blocks()) {
      int reached = 0;
      for (int k = 0; k < block.cellCount(); k++) {
        int[] nodes = nodesOf(mesh, block.firstCell() + k);
        Arrays.sort(nodes);
        // No front across the square has more than 2 side + 1 nodes, and a cell spans two.
        assertThat(nodes[nodes.length - 1] - nodes[0]).isLessThan(2 * (2 * side + 1));
        assertThat(nodes[nodes.length - 1]).isGreaterThanOrEqualTo(reached);
        reached = nodes[nodes.length - 1];
      }
    }
  }

  private static void check(MeshData whole, Decomposition decomposition) {
    List<MeshPiece> pieces =
        IntStream.range(0, decomposition.subdomains())
            .parallel()
            .mapToObj(decomposition::piece)
            .toList();
    int[] holder = new int[whole.cellCount()];
    Arrays.fill(holder, -1);
    for (int rank = 0; rank < pieces.size(); rank++) {
      MeshPiece piece = pieces.get(rank);
      for (int cell = 0; cell < piece.mesh().cellCount(); cell++) {
        assertThat(holder[(int) piece.globalCell().applyAsLong(cell)]).isEqualTo(-1);
        holder[(int) piece.globalCell().applyAsLong(cell)] = rank;
      }
      checkCellsAndNodes(whole, piece);
      checkSharing(pieces, rank);
      assertThat(bytes(Decomposition.decode(decomposition.encode(rank)))).isEqualTo(bytes(piece));
    }
    assertThat(holder).isEqualTo(decomposition.cellParts());
    for (int g = 0; g < whole.groups().size(); g++) {
      checkGroup(whole, pieces, g);
    }
  }

  private static void checkCellsAndNodes(MeshData whole, MeshPiece piece) {
    MeshData mesh = piece.mesh();
    assertThat(mesh.cellCount()).isPositive();
    assertThat(mesh.blocks().stream().map(CellBlock::type).toList())
        .isEqualTo(whole.blocks().stream().map(CellBlock::type).toList());
    int[] global = globalNodes(piece);
    Set<Integer> used = new HashSet<>();
    for (int cell = 0; cell < mesh.cellCount(); cell++) {
      int original = (int) piece.globalCell().applyAsLong(cell);
      int[] nodes = Arrays.stream(nodesOf(mesh, cell)).map(node -> global[node]).toArray();
      assertThat(nodes).isEqualTo(nodesOf(whole, original));
      Arrays.stream(nodes).forEach(used::add);
      assertThat(mesh.labels().cellTag().applyAsLong(cell))
          .isEqualTo(whole.labels().cellTag().applyAsLong(original));
    }
    assertThat(used).hasSize(mesh.nodeCount());
    for (int node = 0; node < global.length; node++) {
      assertThat(mesh.labels().nodeTag().applyAsLong(node))
          .isEqualTo(whole.labels().nodeTag().applyAsLong(global[node]));
      for (int axis = 0; axis < mesh.spaceDimension(); axis++) {
        assertThat(mesh.coordinate(node, axis)).isEqualTo(whole.coordinate(global[node], axis));
      }
    }
  }

  private static void checkSharing(List<MeshPiece> pieces, int rank) {
    MeshPiece piece = pieces.get(rank);
    int[] global = globalNodes(piece);
    BitSet own = new BitSet();
    Arrays.stream(global).forEach(own::set);
    int listed = 0;
    for (int other = 0; other < pieces.size(); other++) {
      int[] common =
          Arrays.stream(globalNodes(pieces.get(other))).filter(own::get).sorted().toArray();
      if (other != rank && common.length > 0) {
        assertThat(piece.neighbours()[listed]).isEqualTo(other);
        assertThat(Arrays.stream(piece.sharedNodes()[listed++]).map(n -> global[n]).toArray())
            .isEqualTo(common);
      }
    }
    assertThat(piece.neighbours()).hasSize(listed);
  }

  /** A node is listed by all its holders, and anything else exactly once. */
  private static void checkGroup(MeshData whole, List<MeshPiece> pieces, int index) {
    GroupData group = (GroupData) whole.groups().get(index);
    List<Long> expected = members(group, member -> member);
    List<Long> found = new ArrayList<>();
    for (MeshPiece piece : pieces) {
      GroupData own = (GroupData) piece.mesh().groups().get(index);
      assertThat(List.of(own.name(), own.number(), own.dimension()))
          .isEqualTo(List.of(group.name(), group.number(), group.dimension()));
      if (group.dimension() == 0) {
        Stream<Long> held = Arrays.stream(globalNodes(piece)).sorted().mapToObj(n -> 16L * n);
        assertThat(members(own, piece.globalNode()))
            .isEqualTo(held.filter(expected::contains).toList());
      } else {
        found.addAll(members(own, piece.globalCell()));
      }
    }
    if (group.dimension() > 0) {
      Collections.sort(found);
      assertThat(found).isEqualTo(expected);
    }
  }

  private static List<Long> members(GroupData group, IntToLongFunction global) {
    byte[] entities = Arrays.copyOf(group.entities(), group.size());
    return IntStream.range(0, group.size())
        .mapToObj(k -> 16 * global.applyAsLong(group.members()[k]) + entities[k])
        .sorted()
        .toList();
  }

  private static int[] nodesOf(MeshData mesh, int cell) {
    CellBlock block = mesh.blocks().get(mesh.blockOf(cell));
    return IntStream.range(0, block.type().nodeCount()).map(k -> block.node(cell, k)).toArray();
  }

  private static int[] globalNodes(MeshPiece piece) {
    return IntStream.range(0, piece.mesh().nodeCount())
        .map(node -> (int) piece.globalNode().applyAsLong(node))
        .toArray();
  }

  private static byte[] bytes(MeshPiece piece) {
    WireWriter out = new WireWriter();
    MeshWire.write(out, piece.mesh());
    out.putInts(globalNodes(piece));
    out.putLongs(
        IntStream.range(0, piece.mesh().cellCount()).mapToLong(piece.globalCell()).toArray());
    out.putInts(piece.neighbours());
    out.putList(List.of(piece.sharedNodes()), out::putInts);
    return out.toBytes();
  }
}
