package org.tesserafem.mesh.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tesserafem.mesh.Group;
import org.tesserafem.mesh.internal.Facets;
import org.tesserafem.mesh.internal.GroupData;
import org.tesserafem.mesh.internal.GroupLookup;
import org.tesserafem.mesh.internal.Incidence;
import org.tesserafem.mesh.internal.MeshData;
import org.tesserafem.mesh.internal.inspect.MeshReport;

class GmshTest {
  private static final MeshData SQUARE = Samples.read("square.msh", Samples.SQUARE_41);

  @Test
  void mapsTagsAndLeavesOutUnusedNodes() {
    assertThat(IntStream.range(0, SQUARE.nodeCount()).mapToLong(SQUARE.labels().nodeTag()))
        .containsExactly(30L, 10L, 20L, 2L, 4L, 3L);
    assertThat(SQUARE.coordinates()).containsExactly(0, 0, 0.5, 0, 1, 0, 1, 1, 0.5, 1, 0, 1);
    assertThat(SQUARE.labels().notes()).contains("1 node is in no cell and left out.");
    MeshData dense =
        Samples.read(
            "a.msh", Samples.msh("0,0 2,0 0,1", "2 1 2 3").replace("1 0 0 0\n2 2", "2 0 0 0\n1 2"));
    assertThat(Samples.content(dense)).containsEntry("node 1", "[2.0, 0.0]");
  }

  @Test
  void keepsMixedCellsAndTurnsReversedOnes() {
    assertThat(MeshReport.of(SQUARE).cellCounts())
        .isEqualTo(Map.of("quadrilateral4", 1, "triangle3", 2));
    assertThat(Samples.measure(SQUARE)).isCloseTo(1, within(1e-15));
    assertThat(SQUARE.labels().notes()).contains("1 cell is reversed and turned round.");
    assertThat(Facets.neighbours(SQUARE).offsets()).containsExactly(0, 1, 2, 4);
    assertThat(Facets.neighbours(SQUARE).targets()).startsWith(2, 2).contains(0, 1);
    assertThat(Incidence.nodeToCells(SQUARE).targets())
        .containsExactly(0, 0, 1, 2, 1, 1, 2, 0, 2, 0);
  }

  @Test
  void groupsOverlapAndCellsCountOnce() {
    assertThat(Samples.members(SQUARE, "plate")).isEqualTo("[2, 10, 20] [2, 4, 10] [3, 4, 10, 30]");
    assertThat(Samples.members(SQUARE, "7")).isEqualTo("[2, 10, 20] [2, 4, 10]");
    assertThat(Samples.members(SQUARE, "5")).isEqualTo("[10, 20] [10, 30]");
    assertThat(Samples.members(SQUARE, "Bottom Edge")).isEqualTo("[10, 20] [10, 30]");
    assertThat(Samples.members(SQUARE, "corner")).isEqualTo("[2]");
    MeshData old = Samples.read("old.msh", Samples.SQUARE_22);
    assertThat(Samples.content(old)).isEqualTo(Samples.content(SQUARE));
    assertThat(old.labels().notes()).contains("2 repeated cells are counted once.");
  }

  @Test
  void findsGroupsByNameBeforeNumber() {
    assertThat(GroupLookup.find(SQUARE, "1"))
        .extracting(GroupData::dimension)
        .containsExactly(1, 2);
    MeshData renamed =
        Samples.read(
            "a.msh", Samples.SQUARE_41.replace("corner", "7").replace("bottom edge", "Plate"));
    assertThat(GroupLookup.find(renamed, "7")).extracting(GroupData::number).containsExactly(9);
    assertThat(GroupLookup.find(renamed, "plate"))
        .extracting(GroupData::dimension)
        .containsExactly(2);
    assertThat(GroupLookup.find(renamed, "PLATE")).hasSize(2);
    assertThat(GroupLookup.find(SQUARE, "plat")).isEmpty();
    assertThat(GroupLookup.unknown(SQUARE, "plat"))
        .contains(
            "did you mean 'plate'", "5 (dimension 1, size 2)", "boundary (dimension 1, size 6)");
    MeshData own = Samples.read("a.msh", Samples.SQUARE_41.replace("corner", "Boundary"));
    assertThat(Samples.members(own, "boundary")).isEqualTo("[2]");
  }

  @Test
  void loadsAMeshWithoutGroups() {
    MeshData mesh =
        Samples.read("a.msh", Samples.msh("0,0 1,0 0,1 5,5", "2 1 2 3", "15 4", "1 1 4"));
    assertThat(mesh.groups()).extracting(Group::name).containsExactly("boundary");
    assertThat(mesh.labels().notes())
        .contains("1 line or surface element is on no cell and left out.");
  }

  @Test
  void saysWhenAGroupLosesAMember() {
    MeshData mesh = Samples.read("a.msh", Samples.SQUARE_41.replace("3 20 10", "3 20 3"));
    assertThat(Samples.members(mesh, "5")).isEqualTo("[10, 30]");
    assertThat(mesh.labels().notes())
        .contains("In group '5', 1 member is on no cell and left out.");
  }

  @Test
  void saysWhenTheVolumesAreMissing() {
    MeshData mesh = Samples.read("a.msh", Samples.SQUARE_22.replace("2 1 \"plate", "3 1 \"plate"));
    assertThat(mesh.labels().notes())
        .contains("Group 'plate' is of volumes, but the file has no volume cells.");
  }

  @Test
  void anInnerFacetGoesWithTheCellThatItsNormalLeaves() {
    for (String line : List.of("10 4", "4 10")) {
      MeshData mesh =
          Samples.read(
              "a.msh", Samples.SQUARE_41.replace("2 30 10\n3 20 10", "2 " + line + "\n3 " + line));
      assertThat(GroupLookup.find(mesh, "5").get(0).members())
          .containsExactly(line.equals("10 4") ? 0 : 2);
    }
  }

  @Test
  void isFlatOnlyWhenZIsConstant() {
    assertThat(Samples.read("a.msh", Samples.msh("0,0,3 1,0,3 0,1,3", "2 1 2 3")).spaceDimension())
        .isEqualTo(2);
    MeshData roof =
        Samples.read("a.msh", Samples.msh("0,0,0 1,0,0 0,3,4 0,-1,0", "2 1 2 3", "2 1 2 4"));
    assertThat(roof.spaceDimension()).isEqualTo(3);
    assertThat(Samples.measure(roof)).isCloseTo(3, within(1e-14));
    assertThat(roof.labels().notes()).singleElement().asString().contains("opposite normals");
    MeshData tee =
        Samples.read(
            "a.msh",
            Samples.msh("0,0,0 1,0,0 0,1,0 0,-1,0 0,0,1", "2 1 2 3", "2 2 1 4", "2 1 2 5"));
    assertThat(tee.labels().notes()).isEmpty();
    assertThat(tee.exterior().size()).isEqualTo(6);
    assertThat(Facets.neighbours(tee).offsets()).containsExactly(0, 2, 4, 6);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "4.1 0 8|4 0 8|version 4.0 is not supported",
        "4.1 0 8|3.0 0 8|-format msh41",
        "$MeshFormat|$NOD|version 1",
        "2 1 3 1|2 1 7 1|a pyramid",
        "2 1 3 1|2 1 21 1|triangle of order 3",
        "13 10 4 2|13 10 4 5|line 47: element 13 uses node 5",
        "13 10 4 2|13 10 4|line 47: expected an element's tag or node, but the line ends",
        "13 10 4 2|13 10 4 4|uses node 4 twice",
        "0.5 1 0|0,5 1 0|line 33: expected a coordinate, but found '0,5', which has a decimal"
            + " comma",
        "0.5 1 0|nan 1 0|not a finite number",
        "0.5 1 0|1e300 1 0|node 4 is at",
        "2 7 2 90|2 9000000000000 2 90|limit of 715827879",
        "2 7 2 90|2 700000000 2 90|announces 700000000 nodes",
        "$EndElements||truncated"
      })
  void refusesWithThePlaceAndTheCause(String right, String wrong, String message) {
    int at = Samples.SQUARE_41.lastIndexOf(right);
    String text =
        Samples.SQUARE_41.substring(0, at)
            + (wrong == null ? "" : wrong)
            + Samples.SQUARE_41.substring(at + right.length());
    Samples.assertRefused("bad.msh", text, message);
  }

  @Test
  void refusesWhatIsNoUsableMesh() {
    Samples.assertRefused("a.msh", "", "empty");
    Samples.assertRefused("a.geo", "Point(1) = {0, 0, 0};", "a geometry");
    Samples.assertRefused("a.msh", "(0 \"grid\")", "Fluent");
    Samples.assertRefused("a.msh", Samples.msh("0,0 1,0", "1 1 2"), "no surface or volume cells");
    Samples.assertRefused(
        "a.msh", Samples.SQUARE_22.replace("90 7", "30 7"), "node 30 is defined twice");
    Samples.assertRefused(
        "a.msh",
        Samples.SQUARE_22.replace("Nodes\n7", "Nodes\n700000000"),
        "line 13",
        "ends before");
    Samples.assertRefused(
        "a.msh",
        Samples.msh("0,0 2,0 0,2 1,0 1,1 0,1 2,2", "9 1 2 3 4 5 6", "2 2 7 3"),
        "cell 101",
        "cell 102",
        "linear");
  }

  @Test
  void readsPartitionsButNotOneAlone() {
    String whole =
        Samples.SQUARE_41
            .replace(
                "$Nodes",
                """
                $PartitionedEntities
                2 0
                0 1 2 0
                8 2 1 2 1 2 0 0 0 1 1 0 1 1 0
                5 2 1 1 1 0 0 0 1 1 0 1 1 0
                6 2 2 1 2 0 0 0 1 1 0 2 1 7 0
                $EndPartitionedEntities
                $Nodes\
                """)
            .replace("4 6 1 13", "5 7 1 13\n1 8 1 1\n9 10 4")
            .replace("2 1 3 1\n", "2 5 3 1\n")
            .replace("2 2 2 2\n", "2 6 2 2\n");
    assertThat(Samples.content(Samples.read("a.msh", whole))).isEqualTo(Samples.content(SQUARE));
    Samples.assertRefused("a.msh", whole.replace("6 2 2 1 2", "6 2 2 1 1"), "one of 2 partitions");
  }

  @Test
  void readsGzipAndWindowsText() throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(Samples.SQUARE_41.replace("\n", " \r\n").getBytes(StandardCharsets.UTF_16));
    }
    assertThat(Samples.content(Samples.read("a.msh.gz", packed.toByteArray())))
        .isEqualTo(Samples.content(SQUARE));
  }

  @ParameterizedTest
  @CsvSource({"4.1,8,true", "4.1,4,true", "4.1,4,false", "2.2,8,true", "2.2,8,false"})
  void readsBinaryInEitherByteOrder(String version, int size, boolean bigEndian) {
    MeshData mesh = Samples.read("a.msh", binary(version, size, bigEndian));
    assertThat(mesh.coordinates()).containsExactly(0, 0, 2, 0, 0, 3);
    assertThat(Samples.members(mesh, "6")).isEqualTo("[7, 8, 9]");
  }

  /** One triangle in group 6. A word is text, or an int (i), a size (s) or a double (d). */
  static byte[] binary(String version, int size, boolean bigEndian) {
    String body =
        version.equals("4.1")
            ? "$Entities\n"
                + " s0 s0 s1 s0 i1 d0 d0 d0 d2 d3 d0 s1 i6 s0 \n"
                + "$EndEntities\n"
                + "$Nodes\n"
                + " s1 s3 s7 s9 i2 i1 i1 s3 s9 s7 s8 d0 d0 d0 d5 d5 d2 d0 d0 d5 d5 d0 d3 d0 d5 d5"
                + " \n"
                + "$EndNodes\n"
                + "$Elements\n"
                + " s1 s1 s1 s1 i2 i1 i2 s1 s1 s9 s7 s8"
            : "$Nodes\n3\n i9 d0 d0 d0 i7 d2 d0 d0 i8 d0 d3 d0 \n$EndNodes\n$Elements\n1\n"
                + " i2 i1 i2 i1 i6 i1 i9 i7 i8";
    ByteBuffer file =
        ByteBuffer.allocate(1000).order(bigEndian ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    file.put(("$MeshFormat\n" + version + " 1 " + size + "\n").getBytes(StandardCharsets.US_ASCII));
    for (String word : ("i1 \n$EndMeshFormat\n" + body + " \n$EndElements\n").split(" ")) {
      int value = word.charAt(1) - '0';
      switch (word.charAt(0) == 's' && size == 4 ? 'i' : word.charAt(0)) {
        case 'i' -> file.putInt(value);
        case 's' -> file.putLong(value);
        case 'd' -> file.putDouble(value);
        default -> file.put(word.getBytes(StandardCharsets.US_ASCII));
      }
    }
    return Arrays.copyOf(file.array(), file.position());
  }
}
