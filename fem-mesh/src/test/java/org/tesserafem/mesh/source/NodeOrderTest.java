package org.tesserafem.mesh.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tesserafem.mesh.CellShape;
import org.tesserafem.mesh.internal.CellType;
import org.tesserafem.mesh.internal.MeshData;

/** Each format's nodes, at the reference coordinates that Gmsh and VTK give, in halves. */
class NodeOrderTest {
  private static final String TRIANGLE = "00 20 02 10 11 01";
  private static final String SQUARE = "00 20 22 02 10 21 12 01 11";
  private static final String TETRAHEDRON = "000 200 020 002 100 110 010 001 ";
  private static final String WEDGE = "000 200 020 002 202 022 ";
  private static final String CUBE = "000 200 220 020 002 202 222 022 ";
  private static final Map<CellShape, String> GMSH =
      Map.of(
          CellShape.TRIANGLE, TRIANGLE,
          CellShape.QUADRILATERAL, SQUARE,
          CellShape.TETRAHEDRON, TETRAHEDRON + "011 101",
          CellShape.WEDGE, WEDGE + "100 010 001 110 201 021 102 012 112 101 011 111",
          CellShape.HEXAHEDRON,
              CUBE + "100 010 001 210 201 120 221 021 102 012 212 122 110 101 011 211 121 112 111");

  /** Abaqus numbers its nodes like this too. */
  private static final Map<CellShape, String> VTK =
      Map.of(
          CellShape.TRIANGLE, TRIANGLE,
          CellShape.QUADRILATERAL, SQUARE,
          CellShape.TETRAHEDRON, TETRAHEDRON + "101 011",
          CellShape.WEDGE, WEDGE + "100 110 010 102 112 012 001 201 021 101 111 011",
          CellShape.HEXAHEDRON,
              CUBE + "100 210 120 010 102 212 122 012 001 201 221 021 011 211 101 121 110 112 111");

  private static final String TYPES =
      """
      TRIANGLE3, 2, 5, CPS3, 2
      TRIANGLE6, 9, 22, STRI65, 2
      QUADRILATERAL4, 3, 9, cax4r, 4
      QUADRILATERAL8, 16, 23, S8R5, 4
      QUADRILATERAL9, 10, 28, M3D9, 4
      TETRAHEDRON4, 4, 10, DC3D4, 1.3333333333333333
      TETRAHEDRON10, 11, 24, C3D10M, 1.3333333333333333
      WEDGE6, 6, 13, C3D6, 4
      WEDGE15, 18, 26, C3D15, 4
      WEDGE18, 13, 73, , 4
      HEXAHEDRON8, 5, 12, C3D8I, 8
      HEXAHEDRON20, 17, 25, C3D20R, 8
      HEXAHEDRON27, 12, 72, , 8
      """;

  private static List<String> points(Map<CellShape, String> format, CellType type) {
    return Stream.of(format.get(type.shape()).split(" "))
        .limit(type.nodeCount())
        .map(point -> String.join(",", point.split("")))
        .collect(Collectors.toList());
  }

  private static String labels(CellType type, String separator) {
    return IntStream.rangeClosed(1, type.nodeCount())
        .mapToObj(i -> separator + i)
        .collect(Collectors.joining());
  }

  private static String swapAxes(String point) {
    return point.charAt(2) + "," + point.charAt(0) + point.substring(3);
  }

  private static void assertIsReferenceCell(MeshData mesh, CellType type, double measure) {
    assertThat(mesh.blocks().get(0).type()).isEqualTo(type);
    for (int k = 0; k < type.nodeCount(); k++) {
      double[] expected = Arrays.stream(type.basis().node(k)).map(x -> 2 * x).toArray();
      assertThat(Samples.position(mesh, mesh.blocks().get(0).node(0, k))).isEqualTo(expected);
    }
    assertThat(Samples.measure(mesh)).isCloseTo(measure, within(1e-13));
  }

  @ParameterizedTest
  @CsvSource(textBlock = TYPES)
  void everyNodeLandsInItsPlace(CellType type, int gmsh, int vtk, String abaqus, double measure) {
    String element = gmsh + labels(type, " ");
    MeshData mesh =
        Samples.read("a.msh", Samples.msh(String.join(" ", points(GMSH, type)), element));
    assertIsReferenceCell(mesh, type, measure);
    assertIsReferenceCell(Samples.read("b.msh", Samples.written(mesh, "b.msh")), type, measure);
    String mirrored =
        points(GMSH, type).stream().map(NodeOrderTest::swapAxes).collect(Collectors.joining(" "));
    assertIsReferenceCell(Samples.read("c.msh", Samples.msh(mirrored, element)), type, measure);
    if (abaqus != null) {
      StringBuilder deck = new StringBuilder("*NODE\n");
      for (int k = 0; k < type.nodeCount(); k++) {
        deck.append(k + 1).append(',').append(points(VTK, type).get(k)).append('\n');
      }
      deck.append("*ELEMENT,TYPE=").append(abaqus).append("\n1").append(labels(type, ","));
      assertIsReferenceCell(Samples.read("d.inp", deck.toString()), type, measure);
    }
    assertVtu(mesh, type, vtk);
  }

  private static void assertVtu(MeshData mesh, CellType type, int code) {
    VtuContent file = new VtuContent(Samples.written(mesh, "e.vtu"));
    assertThat(file.values("types")).containsExactly(code);
    assertThat(file.values("offsets")).containsExactly(type.nodeCount());
    List<String> expected = points(VTK, type);
    if (code == 13 || code == 26) {
      expected.replaceAll(NodeOrderTest::swapAxes);
    } else if (code == 72) {
      Collections.swap(expected, 18, 19);
    }
    double[] points = file.values("Points");
    assertThat(
            Arrays.stream(file.values("connectivity"))
                .mapToObj(
                    node ->
                        IntStream.range(0, mesh.dimension())
                            .mapToObj(
                                axis -> Long.toString(Math.round(points[3 * (int) node + axis])))
                            .collect(Collectors.joining(","))))
        .containsExactlyElementsOf(expected);
  }
}
