package org.tesserafem.mesh.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.tesserafem.base.InputException;
import org.tesserafem.base.internal.WireReader;
import org.tesserafem.base.internal.WireWriter;
import org.tesserafem.mesh.Group;
import org.tesserafem.mesh.source.Box;
import org.tesserafem.mesh.source.Meshes;
import org.tesserafem.mesh.source.Rectangle;

class GridTest {
  static Stream<Grid> grids() {
    Box box = Meshes.box(0.7, 2, 3).origin(-1, 0.1, 5);
    Rectangle rectangle = Meshes.rectangle(0.7, 2).origin(-1, 0.1);
    return Stream.of(
            rectangle.triangles(3, 4),
            rectangle.quadrilaterals(3, 4),
            box.tetrahedra(3, 4, 2),
            box.wedges(3, 4, 2),
            box.hexahedra(3, 4, 2),
            Meshes.ring(1, 2, 90).quadrilaterals(3, 4),
            Meshes.ring(1, 2, 360).triangles(3, 4))
        .map(Grid.class::cast);
  }

  private static List<Long> facets(GroupData group, IntToLongFunction globalCell) {
    return IntStream.range(0, group.size())
        .mapToObj(i -> 8 * globalCell.applyAsLong(group.members()[i]) + group.entities()[i])
        .toList();
  }

  @ParameterizedTest
  @MethodSource("grids")
  void sidesAreTheFacetsOfOneCellOnly(Grid grid) {
    MeshData mesh = grid.mesh();
    assertThat(facets(mesh.exterior(), c -> c))
        .containsExactlyInAnyOrderElementsOf(facets(Facets.exterior(mesh), c -> c));
    int all = mesh.cellCount() * grid.type().shape().entityCount(mesh.dimension() - 1);
    assertThat(Facets.neighbours(mesh).targets()).hasSize(all - mesh.exterior().size());
    assertThat(mesh.nodeCount()).isEqualTo(grid.nodeCount());
  }

  @ParameterizedTest
  @MethodSource("grids")
  void piecesMakeUpTheWhole(Grid recipe) {
    WireWriter out = new WireWriter();
    recipe.write(out);
    Grid grid = Grid.read(new WireReader(out.toBytes()));
    MeshData whole = recipe.mesh();
    for (int axis = 0; axis < grid.dimension(); axis++) {
      for (int cut = 0; cut <= grid.counts()[axis]; cut++) {
        int[] lo = new int[grid.dimension()];
        int[] hi = grid.counts();
        lo[axis] = cut;
        hi[axis] = cut;
        List<GridPiece> pieces =
            List.of(grid.piece(new int[lo.length], hi), grid.piece(lo, grid.counts()));
        pieces.forEach(piece -> assertPartOf(whole, piece));
        for (GroupData side : whole.declaredGroups()) {
          List<Long> joined = new ArrayList<>();
          for (GridPiece piece : pieces) {
            joined.addAll(
                facets(GroupLookup.find(piece.mesh(), side.name()).get(0), piece::globalCell));
          }
          assertThat(joined).containsExactlyInAnyOrderElementsOf(facets(side, c -> c));
        }
      }
    }
  }

  private static void assertPartOf(MeshData whole, GridPiece piece) {
    WireWriter out = new WireWriter();
    MeshWire.write(out, piece.mesh());
    MeshData part = MeshWire.read(new WireReader(out.toBytes()));
    CellBlock block = part.blocks().get(0);
    for (int cell = 0; cell < part.cellCount(); cell++) {
      for (int k = 0; k < block.type().nodeCount(); k++) {
        int node = block.node(cell, k);
        int global = whole.blocks().get(0).node((int) piece.globalCell(cell), k);
        assertThat(part.labels().nodeTag().applyAsLong(node)).isEqualTo(global + 1);
        for (int axis = 0; axis < part.spaceDimension(); axis++) {
          assertThat(part.coordinate(node, axis)).isEqualTo(whole.coordinate(global, axis));
        }
      }
    }
  }

  @Test
  void sidesLieExactlyWhereTheirNamesSay() {
    MeshData box = MeshData.of(Meshes.box(0.7, 2, 3).origin(0, -1, 5).tetrahedra(3, 7, 2));
    Map.of("xmin", 0.0, "xmax", 0.7, "ymin", -1.0, "ymax", 1.0, "zmin", 5.0, "zmax", 8.0)
        .forEach((name, at) -> assertOnPlane(box, name, name.charAt(0) - 'x', at));
    MeshData ring = MeshData.of(Meshes.ring(1, 2, 270).triangles(2, 7));
    assertOnPlane(ring, "start", 1, 0);
    assertOnPlane(ring, "end", 0, 0);
    assertThat(Meshes.ring(1, 2, 360).triangles(2, 7).mesh().groups())
        .extracting(Group::name)
        .containsExactly("inner", "outer", "boundary");
  }

  private static void assertOnPlane(MeshData mesh, String name, int axis, double at) {
    GroupData side = GroupLookup.find(mesh, name).get(0);
    CellBlock block = mesh.blocks().get(0);
    assertThat(side.size()).isPositive();
    for (int i = 0; i < side.size(); i++) {
      for (int local : block.type().nodesOn(side.dimension(), side.entities()[i])) {
        assertThat(mesh.coordinate(block.node(side.members()[i], local), axis)).isEqualTo(at);
      }
    }
  }

  @Test
  void refusesBadSizesAtOnce() {
    List<Runnable> bad =
        List.of(
            () -> Meshes.rectangle(0, 1).triangles(1, 1),
            () -> Meshes.rectangle(Double.NaN, 1).triangles(1, 1),
            () -> Meshes.rectangle(1, 1).triangles(0, 1),
            () -> Meshes.rectangle(1, 1).origin(1e17, 0).triangles(9, 1),
            () -> Meshes.box(1, 1, 1).tetrahedra(1 << 22, 1 << 21, 1 << 21),
            () -> Meshes.box(1, 1, 1).hexahedra(1000, 1000, 1000).mesh(),
            () -> Meshes.ring(0, 1, 90).triangles(1, 1),
            () -> Meshes.ring(1, 2, 361).triangles(1, 9),
            () -> Meshes.ring(1, 2, 360).triangles(1, 2));
    bad.forEach(call -> assertThatThrownBy(call::run).isInstanceOf(InputException.class));
  }
}
