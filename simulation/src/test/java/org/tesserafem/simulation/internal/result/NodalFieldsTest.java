package org.tesserafem.simulation.internal.result;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tesserafem.base.internal.WireReader;
import org.tesserafem.base.internal.WireWriter;
import org.tesserafem.mesh.MeshSource;
import org.tesserafem.mesh.internal.CellBlock;
import org.tesserafem.mesh.internal.MeshData;
import org.tesserafem.mesh.source.Meshes;
import org.tesserafem.partition.internal.Decomposition;

class NodalFieldsTest {
  private static final List<FieldArray> ARRAYS = List.of(new FieldArray("u", 0, List.of("u")));
  private static final MeshSource FINE =
      Meshes.refine(Meshes.rectangle(2, 1).triangles(6, 3).mesh(), 2);

  @TempDir Path folder;

  /** Returns pieces of u = x + 10 y + 100 side, with the global numbers times a factor. */
  private static List<FieldPiece> pieces(boolean sidesAreCells, long factor) {
    Decomposition parts = Decomposition.of(FINE, 3, "auto");
    List<FieldPiece> pieces = new ArrayList<>();
    for (int rank = 0; rank < 3; rank++) {
      PieceGeometry geometry = PieceGeometry.of(parts.piece(rank));
      MeshData mesh = geometry.mesh();
      int[] sides = new int[mesh.cellCount()];
      Map<List<Integer>, Double> points = new LinkedHashMap<>();
      for (int cell = 0; cell < sides.length; cell++) {
        long side = geometry.cells()[cell] / (sidesAreCells ? 1 : 200);
        sides[cell] = sidesAreCells ? cell : (int) side;
        for (int local = 0; local < 3; local++) {
          int node = mesh.blocks().get(0).node(cell, local);
          points.put(List.of(node, sides[cell]), plane(mesh, node) + 100 * side);
        }
      }
      Arrays.setAll(geometry.nodes(), node -> factor * geometry.nodes()[node]);
      Arrays.setAll(geometry.cells(), cell -> factor * geometry.cells()[cell]);
      pieces.add(
          new FieldPiece(
              rank,
              geometry,
              ARRAYS,
              sidesAreCells,
              sides,
              points.keySet().stream().mapToInt(point -> point.get(0)).toArray(),
              points.keySet().stream().mapToInt(point -> point.get(1)).toArray(),
              points.values().stream().mapToDouble(value -> value).toArray()));
    }
    return pieces;
  }

  private static double plane(MeshData mesh, int node) {
    return mesh.coordinate(node, 0) + 10 * mesh.coordinate(node, 1);
  }

  @ParameterizedTest
  @CsvSource({"false, 1", "true, 1", "false, 1000000000039", "true, 2"})
  void piecesJoinInTheMeshsOwnNumbering(boolean sidesAreCells, long factor) {
    NodalFields fields = new NodalFields(pieces(sidesAreCells, factor));
    MeshData whole = MeshData.of(FINE);
    CellBlock cells = whole.blocks().get(0);
    assertThat(fields.mesh().coordinates()).isEqualTo(whole.coordinates());
    assertThat(fields.mesh().blocks().get(0).nodes()).isEqualTo(cells.nodes());
    double[] expected = new double[whole.nodeCount()];
    for (int at = cells.nodes().length - 1; at >= 0; at--) {
      int side = at / 3 / (sidesAreCells ? 1 : 200);
      expected[cells.nodes()[at]] = plane(whole, cells.nodes()[at]) + 100 * side;
    }
    assertThat(fields.values("u")).isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void slicesThatHaveTravelledMakeTheSameFile(boolean sidesAreCells) throws IOException {
    List<FieldPiece> pieces = pieces(sidesAreCells, 1);
    List<FieldPiece> slices = new ArrayList<>();
    for (FieldPiece piece : pieces) {
      int count = piece.sliceCount(3000);
      assertThat(count).isGreaterThan(3);
      for (int slice = 0; slice < count; slice++) {
        WireWriter out = new WireWriter();
        piece.slice(slice, count).write(out);
        slices.add(FieldPiece.read(new WireReader(out.toBytes())));
      }
    }
    new NodalFields(pieces).write(folder.resolve("whole.vtu"));
    new NodalFields(slices).write(folder.resolve("sliced.vtu"));
    assertThat(folder.resolve("sliced.vtu")).hasSameBinaryContentAs(folder.resolve("whole.vtu"));
    new NodalFields(slices).write(folder.resolve("sliced.pvtu"));
    assertThat(Files.readAllLines(folder.resolve("sliced.pvtu")))
        .filteredOn(line -> line.startsWith("<Piece Source=\"sliced_pieces/"))
        .hasSameSizeAs(slices);
  }

  @Test
  void unfinishedPiecesAreRemoved() {
    try (PieceFiles files = new PieceFiles(folder.resolve("lost.pvtu"))) {
      files.add(pieces(false, 1).get(0), 0);
      assertThat(folder.resolve("lost_pieces/0_0.vtu")).exists();
    }
    assertThat(folder).isEmptyDirectory();
  }
}
