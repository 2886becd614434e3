package org.tesserafem.mesh.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tesserafem.mesh.internal.GroupData;
import org.tesserafem.mesh.internal.GroupLookup;
import org.tesserafem.mesh.internal.MeshData;

class AbaqusTest {
  private static final String PLATE =
      """
      *node, nset=all
      1, 0, 0
      2, 1, 0
      3, 2, 0
      4, 0, 1
      5, 1, 1
      6, 2, 1
      *element, type=cps4, elset=left
      10, 1, 2, 5, 4
      *element, type=cps4
      20, 2, 5, 6, 3
      """;

  @TempDir Path folder;

  @Test
  void numbersAndPlacesEachInstance() {
    MeshData mesh = Samples.read("a.inp", Samples.ASSEMBLY);
    assertThat(mesh.nodeCount()).isEqualTo(16);
    assertThat(Samples.measure(mesh)).isCloseTo(2, within(1e-14));
    // Node 1 moves to (1, 0, 0), then turns clockwise about the vertical through (2, 0).
    assertThat(Samples.position(mesh, 8)).containsExactly(new double[] {2, 1, 0}, within(1e-15));
    assertThat(Samples.position(mesh, 14)).containsExactly(new double[] {3, 0, 1}, within(1e-15));
    assertThat(Samples.members(mesh, "B.Base")).isEqualTo("[11] [12] [13] [14]");
    assertThat(Samples.members(mesh, "both")).isEqualTo("[11] [17] [1] [2] [3] [4]");
    assertThat(Samples.members(mesh, "Top")).isEqualTo("[15, 16, 17, 18]");
    assertThat(mesh.declaredGroups())
        .extracting(GroupData::name)
        .containsExactlyInAnyOrder(
            "A.Body", "B.Body", "A.Base", "B.Base", "far corner", "Both", "Top");
    assertThat(mesh.labels().notes())
        .contains("Only the mesh is read; skipped: *MATERIAL, *ELASTIC.");
  }

  @Test
  void resolvesNestedAndGeneratedSets() {
    MeshData mesh =
        Samples.read(
            "a.inp",
            PLATE
                + """
                *nset, nset=odd, generate
                1, 2000000000, 2
                *Nset, Nset=nested
                ODD, 2, 2,
                *nset, nset=nested
                99
                *nset, nset=of left, elset=Left
                *elset, elset=both
                left, 20
                *element, type=SPRINGA, elset=both
                30, 1, 6
                *element, type=T2D2, elset=both
                31, 1, 2
                *surface, name=picked, type=node
                odd, 1.0
                """);
    assertThat(Samples.members(mesh, "nested")).isEqualTo("[1] [2] [3] [5]");
    assertThat(Samples.members(mesh, "picked")).isEqualTo("[1] [3] [5]");
    assertThat(Samples.members(mesh, "of left")).isEqualTo("[1] [2] [4] [5]");
    assertThat(GroupLookup.find(mesh, "both"))
        .extracting(GroupData::size)
        .containsExactlyInAnyOrder(2, 1);
    assertThat(mesh.labels().notes())
        .contains("In set 'nested', 1 label is not defined and left out.");
  }

  @Test
  void setsThatListThemselvesStaySmall() {
    MeshData mesh = Samples.read("a.inp", PLATE + "*nset, nset=all\n" + "all,\n".repeat(99));
    assertThat(GroupLookup.find(mesh, "all").get(0).size()).isEqualTo(6);
  }

  @Test
  void surfacesFollowAReversedCellAndFindFreeSides() {
    MeshData mesh =
        Samples.read("a.inp", PLATE + "*surface, name=inner\n20, S1\n*surface, name=free\nleft,\n");
    assertThat(Samples.members(mesh, "inner")).isEqualTo("[2, 5]");
    assertThat(GroupLookup.find(mesh, "inner").get(0).members()).containsExactly(1);
    assertThat(Samples.members(mesh, "free")).isEqualTo("[1, 2] [1, 4] [4, 5]");
  }

  /** The faces are those of the CalculiX manual. */
  @ParameterizedTest
  @CsvSource({
    "C3D4, 000 100 010 001, S, 123 142 243 341",
    "C3D6, 000 100 010 001 101 011, S, 123 456 1254 2365 3146",
    "C3D8, 000 100 110 010 001 101 111 011, S, 1234 5876 1562 2673 3784 4851",
    "CPE3, 00 10 01, S, 12 23 31",
    "S4R, 00 10 11 01, E, 12 23 34 41"
  })
  void labelsFaces(String type, String points, String letter, String faces) {
    StringBuilder deck = new StringBuilder("*NODE\n");
    StringBuilder element = new StringBuilder("*ELEMENT,TYPE=" + type + "\n1");
    int label = 0;
    for (String point : points.split(" ")) {
      deck.append(++label).append(',').append(String.join(",", point.split(""))).append('\n');
      element.append(',').append(label);
    }
    String[] sides = faces.split(" ");
    for (int side = 0; side < sides.length; side++) {
      MeshData mesh =
          Samples.read(
              "a.inp", "" + deck + element + "\n*SURFACE,NAME=F\n1," + letter + (side + 1));
      assertThat(Samples.members(mesh, "F"))
          .isEqualTo(Stream.of(sides[side].split("")).sorted().toList().toString());
    }
  }

  @Test
  void followsIncludesWhereverTheyStand() throws IOException {
    Files.createDirectory(folder.resolve("sub"));
    Files.writeString(folder.resolve("sub/Nodes.inp"), "1,0,0\n*include,input=more.inp");
    Files.writeString(folder.resolve("sub/more.inp"), "2,4,0");
    Files.writeString(folder.resolve("cells.txt"), "1,1,2,3");
    Path main = folder.resolve("main.inp");
    Files.writeString(
        main,
        "*NODE\n*INCLUDE, INPUT=\"sub\\Nodes.inp\"\n3,0,1\n*ELEMENT,TYPE=CPS3,INPUT=cells.txt");
    assertThat(Samples.measure(Meshes.read(main))).isEqualTo(2);
    Files.writeString(folder.resolve("sub/more.inp"), "\n2,x");
    assertThatThrownBy(() -> Meshes.read(main)).hasMessageContaining("more.inp, line 2");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "*NGEN/1,3|line 12: *NGEN changes the geometry",
        "*System/1,0,0|*SYSTEM changes the geometry",
        "*NODE, SYSTEM=C|Cartesian",
        "*NODE NSET=A|no keyword",
        "*NODE/7 1 1|expected a comma",
        "*NODE/7, 0,5, 1,5|decimal comma",
        "*NODE/6, 0, 0|node 6 is defined twice",
        "*ELEMENT, TYPE=C3D5|a pyramid",
        "*ELEMENT, TYPE=COH3D8|COH3D8",
        "*ELEMENT, TYPE=CPS3/10, 1, 2, 4|element 10 is defined twice",
        "*ELEMENT, TYPE=CPS3/11, 1, 2, 9|uses node 9",
        "*ELEMENT, TYPE=CPS3/11, 1, 2,|only 2 of its 3 nodes",
        "*ELEMENT, TYPE=CPS3/11, 1, 2, 5, 4|does not end after its 3 nodes",
        "*NSET, NSET=A, GENERAT/1, 5|GENERAT",
        "*NSET, NSET=A/missing|missing",
        "*SURFACE, NAME=A/10, S5|no such side",
        "*INCLUDE, INPUT=none.inp|does not exist",
        "*INCLUDE, INPUT=bad.inp|include itself",
        "*PART, NAME=A|truncated",
        "*INSTANCE, NAME=A, PART=B|unknown part"
      })
  void refusesWithTheCause(String lines, String message) {
    Samples.assertRefused("bad.inp", PLATE + lines.replace('/', '\n'), message);
  }
}
