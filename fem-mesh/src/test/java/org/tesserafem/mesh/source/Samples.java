package org.tesserafem.mesh.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tesserafem.base.InputException;
import org.tesserafem.mesh.MeshSource;
import org.tesserafem.mesh.internal.CellBlock;
import org.tesserafem.mesh.internal.GroupData;
import org.tesserafem.mesh.internal.GroupLookup;
import org.tesserafem.mesh.internal.MeshData;
import org.tesserafem.mesh.internal.inspect.MeshReport;

/** Small files, and ways to look at what was read from them. */
final class Samples {
  /**
   * A unit square of a quadrilateral and two triangles, with unsorted tags and overlapping groups.
   */
  static final String SQUARE_41 =
      """
      $MeshFormat
      4.1 0 8
      $EndMeshFormat
      $PhysicalNames
      3
      0 9 "corner"
      1 1 "bottom edge"
      2 1 "plate"
      $EndPhysicalNames
      $Entities
      1 1 2 0
      1 1 1 0 1 9
      1 0 0 0 1 0 0 2 1 -5 0
      1 0 0 0 0.5 1 0 1 1 0
      2 0.5 0 0 1 1 0 2 1 7 0
      $EndEntities
      $Nodes
      2 7 2 90
      1 1 1 3
      30
      10
      20
      0 0 0 0
      0.5 0 0 0.5
      1 0 0 1
      2 1 0 4
      90
      2
      4
      3
      7 7 7
      1 1 0
      0.5 1 0
      0 1 0
      $EndNodes
      $Elements
      4 6 1 13
      0 1 15 1
      1 2
      1 1 1 2
      2 30 10
      3 20 10
      2 1 3 1
      11 30 10 4 3
      2 2 2 2
      12 10 20 2
      13 10 4 2
      $EndElements
      """;

  /** The same mesh. */
  static final String SQUARE_22 =
      """
      $MeshFormat
      2.2 0 8
      $EndMeshFormat
      $Nodes
      7
      30 0 0 0
      10 0.5 0 0
      20 1 0 0
      90 7 7 7
      2 1 1 0
      4 0.5 1 0
      3 0 1 0
      $EndNodes
      $Elements
      10
      1 15 2 9 1 2
      2 1 2 1 1 30 10
      3 1 2 1 1 20 10
      4 1 2 5 1 10 30
      5 1 2 5 1 10 20
      11 3 2 1 1 30 10 4 3
      12 2 2 1 2 10 20 2
      13 2 2 1 2 10 4 2
      14 2 2 7 2 10 20 2
      15 2 2 7 2 4 2 10
      $EndElements
      $PhysicalNames
      3
      0 9 "corner"
      1 1 "bottom edge"
      2 1 "plate"
      $EndPhysicalNames
      """;

  /** Two unit cubes, one moved and turned, with sets at every level. */
  static final String ASSEMBLY =
      """
      *Heading
       two cubes
      *Part, name=Cube
      *Node
      1, 0., 0., 0.
      2, 1.
      3, 1., 1.
      4, , 1., 0.
      ** the top
      5, 0., 0., 1.
      6, 1., 0., 1.
      7, 1., 1., 1.
      8, 0., 1., 1.,
      *Element, type=C3D8R,
       elset=Body
      1, 1, 2, 3, 4,
       5, 6, 7, 8
      *Nset, nset=Base, generate
      1, 4
      *End Part
      *Assembly, name=Assembly
      *Instance, name=A, part=Cube
      *End Instance
      *Instance, name=B, part=CUBE
      1., 0., 0.
      2., 0., 0., 2., 0., 5., -90.
      *End Instance
      *Nset, nset="far corner", instance=B
      1,
      *nset, NSET=Both
      A.Base, b.7, "far corner"
      *Elset, elset=_Top_S2, internal, instance=B
      1
      *Surface, type=ELEMENT, name=Top
      _Top_S2, S2
      *End Assembly
      *Material, name=Steel
      *Elastic
      210e9, 0.3
      *MATERIAL, name=Other
      """;

  private Samples() {}

  static MeshData read(String name, String text) {
    return read(name, text.getBytes(StandardCharsets.UTF_8));
  }

  static MeshData read(String name, byte[] bytes) {
    return inFolder(folder -> MeshData.of(Meshes.read(Files.write(folder.resolve(name), bytes))));
  }

  static byte[] written(MeshSource mesh, String name) {
    return inFolder(
        folder -> {
          Meshes.write(mesh, folder.resolve(name));
          return Files.readAllBytes(folder.resolve(name));
        });
  }

  private interface Work<T> {
    T in(Path folder) throws IOException;
  }

  /** Properties have no temporary folder of JUnit's. */
  private static <T> T inFolder(Work<T> work) {
    try {
      Path folder = Files.createTempDirectory("mesh");
      try {
        return work.in(folder);
      } finally {
        try (Stream<Path> files = Files.list(folder)) {
          for (Path file : files.toList()) {
            Files.delete(file);
          }
        }
        Files.delete(folder);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns MSH 2.2 for nodes like "0,0 1,0 0,1", tagged from 1, and elements as "TYPE NODES". */
  static String msh(String nodes, String... elements) {
    String[] points = nodes.split(" ");
    StringBuilder text = new StringBuilder("$MeshFormat\n2.2 0 8\n$EndMeshFormat\n$Nodes\n");
    text.append(points.length).append('\n');
    for (int i = 0; i < points.length; i++) {
      String z = points[i].split(",").length == 2 ? " 0\n" : "\n";
      text.append(i + 1).append(' ').append(points[i].replace(',', ' ')).append(z);
    }
    text.append("$EndNodes\n$Elements\n").append(elements.length).append('\n');
    for (int i = 0; i < elements.length; i++) {
      text.append(101 + i)
          .append(' ')
          .append(elements[i].replaceFirst(" ", " 2 0 1 "))
          .append('\n');
    }
    return text.append("$EndElements\n").toString();
  }

  /** Returns each member of a group as the sorted tags of its nodes. */
  static Set<List<Long>> members(MeshData mesh, GroupData group) {
    Set<List<Long>> members = new HashSet<>();
    for (int i = 0; i < group.size(); i++) {
      int member = group.members()[i];
      IntStream nodes = IntStream.of(member);
      if (group.dimension() > 0) {
        CellBlock block = mesh.blocks().get(mesh.blockOf(member));
        int entity = group.entities().length == 0 ? 0 : group.entities()[i];
        nodes =
            IntStream.of(block.type().nodesOn(group.dimension(), entity))
                .map(k -> block.node(member, k));
      }
      assertThat(members.add(nodes.mapToLong(mesh.labels().nodeTag()).sorted().boxed().toList()))
          .isTrue();
    }
    return members;
  }

  /** Returns the one group of a name, as in "[10, 20] [10, 30]". */
  static String members(MeshData mesh, String name) {
    List<GroupData> found = GroupLookup.find(mesh, name);
    assertThat(found).hasSize(1);
    return members(mesh, found.get(0)).stream()
        .map(List::toString)
        .sorted()
        .collect(Collectors.joining(" "));
  }

  /** Returns the nodes' positions by tag, and the groups' members by dimension and name. */
  static Map<String, Object> content(MeshData mesh) {
    Map<String, Object> content = new TreeMap<>();
    for (int node = 0; node < mesh.nodeCount(); node++) {
      content.put(
          "node " + mesh.labels().nodeTag().applyAsLong(node),
          Arrays.toString(position(mesh, node)));
    }
    for (GroupData group : mesh.declaredGroups()) {
      content.put(group.dimension() + " " + group.name(), members(mesh, group));
    }
    for (int cell = 0; cell < mesh.cellCount(); cell++) {
      GroupData one = new GroupData("", 0, mesh.dimension(), new int[] {cell}, new byte[0]);
      content.put("cell " + mesh.labels().cellTag().applyAsLong(cell), members(mesh, one));
    }
    return content;
  }

  static double[] position(MeshData mesh, int node) {
    int space = mesh.spaceDimension();
    return Arrays.copyOfRange(mesh.coordinates(), space * node, space * (node + 1));
  }

  static double measure(MeshSource mesh) {
    return MeshReport.of(MeshData.of(mesh)).measure();
  }

  static void assertRefused(String name, String text, String... phrases) {
    assertThatThrownBy(() -> read(name, text))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(name)
        .hasMessageContainingAll(phrases);
  }
}
