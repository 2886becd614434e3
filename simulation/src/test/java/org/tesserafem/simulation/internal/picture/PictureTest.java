package org.tesserafem.simulation.internal.picture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.tesserafem.base.internal.WireReader;
import org.tesserafem.base.internal.WireWriter;
import org.tesserafem.cluster.internal.Threads;
import org.tesserafem.mesh.MeshSource;
import org.tesserafem.mesh.internal.CellType;
import org.tesserafem.mesh.internal.MeshData;
import org.tesserafem.mesh.source.Box;
import org.tesserafem.mesh.source.Meshes;
import org.tesserafem.partition.internal.Decomposition;
import org.tesserafem.partition.internal.MeshPiece;
import org.tesserafem.simulation.internal.result.FieldArray;
import org.tesserafem.simulation.internal.result.FieldPiece;
import org.tesserafem.simulation.internal.result.PieceGeometry;

class PictureTest {
  private static final List<FieldArray> COLUMNS = List.of(new FieldArray("u", 0, List.of("u")));

  /** Greatest at the middle of the unit cube, and least at its corners. */
  private static double field(double[] xyz, int at, int width) {
    double sum = 0;
    for (int axis = 0; axis < width; axis++) {
      sum += (axis + 1) * xyz[at + axis] * (1 - xyz[at + axis]);
    }
    return sum;
  }

  private static FieldPiece resultsOn(MeshPiece piece, int subdomain) {
    MeshData mesh = piece.mesh();
    int width = mesh.spaceDimension();
    int[] nodes = IntStream.range(0, mesh.nodeCount()).toArray();
    double[] values = new double[nodes.length];
    Arrays.setAll(values, node -> field(mesh.coordinates(), node * width, width));
    return new FieldPiece(
        subdomain,
        PieceGeometry.of(piece),
        COLUMNS,
        false,
        new int[mesh.cellCount()],
        nodes,
        new int[nodes.length],
        values);
  }

  private static List<Sketch> sketches(MeshSource source, int subdomains, int mostPoints) {
    Decomposition parts = Decomposition.of(source, subdomains, "rcb");
    return Threads.run(
        subdomains,
        own -> {
          MeshPiece piece = parts.piece(own.rank());
          Sketch sketch =
              new Sketcher(own, mostPoints).sketch(piece.mesh(), resultsOn(piece, own.rank()));
          WireWriter out = new WireWriter();
          sketch.write(out);
          return Sketch.read(new WireReader(out.toBytes()));
        });
  }

  private static Picture pictureOf(MeshSource source, int subdomains, int mostPoints) {
    Picture picture = new Picture(mostPoints, false);
    picture.add(0, COLUMNS, sketches(source, subdomains, mostPoints));
    return picture;
  }

  private static double areaOf(Scene scene) {
    double[] xyz = scene.positions();
    double area = 0;
    for (Cells cells : scene.cells()) {
      int[] points = cells.points();
      int width = cells.type().nodeCount();
      for (int at = 0; cells.type().shape().dimension() == 2 && at < points.length; at += width) {
        for (int k = 2; k < width; k++) {
          area += areaOf(xyz, 3 * points[at], 3 * points[at + k - 1], 3 * points[at + k]);
        }
      }
    }
    return area;
  }

  private static double areaOf(double[] xyz, int a, int b, int c) {
    double squares = 0;
    for (int i = 0; i < 3; i++) {
      int j = (i + 1) % 3;
      double cross =
          (xyz[b + i] - xyz[a + i]) * (xyz[c + j] - xyz[a + j])
              - (xyz[b + j] - xyz[a + j]) * (xyz[c + i] - xyz[a + i]);
      squares += cross * cross;
    }
    return Math.sqrt(squares) / 2;
  }

  @ParameterizedTest
  @CsvSource({"true, 1, 500", "true, 5, 700", "false, 3, 500", "false, 4, 50000"})
  void aCubeKeepsItsSkinAndItsTrueValues(boolean tetrahedra, int subdomains, int mostPoints) {
    Box box = Meshes.box(1, 1, 1);
    MeshSource cube = tetrahedra ? box.tetrahedra(22, 20, 18) : box.hexahedra(22, 20, 18);
    Picture picture = pictureOf(cube, subdomains, mostPoints);
    Scene scene = picture.scene();
    double[] values = picture.frames().get(0).values();
    assertThat(scene.reduced()).isEqualTo(mostPoints < 23 * 21 * 19);
    assertThat(values.length).isBetween(200, mostPoints);
    for (int point = 0; point < values.length; point++) {
      assertThat(values[point]).isEqualTo(field(scene.positions(), 3 * point, 3));
    }
    assertThat(picture.frames().get(0).ranges())
        .containsExactly(new double[] {0, 1.5}, within(1e-14));
    // An interface taken for skin, a hole or a cut corner would each change it.
    assertThat(areaOf(scene)).isCloseTo(6, within(1e-12));
    assertThat(scene.cells().stream().mapToInt(c -> c.points().length / c.type().nodeCount()).sum())
        .isLessThan(12 * values.length);
    assertThat(Arrays.stream(scene.cellCounts()).sum())
        .isEqualTo((tetrahedra ? 6 : 1) * 22 * 20 * 18);
  }

  @Test
  void aThinStripDoesNotFallFlat() {
    Scene scene = pictureOf(Meshes.rectangle(1, 1e-4).triangles(300, 20), 3, 400).scene();
    assertThat(scene.positions().length / 3).isLessThanOrEqualTo(400);
    assertThat(areaOf(scene)).isCloseTo(1e-4, within(1e-12));
  }

  @ParameterizedTest
  @EnumSource(names = {"TETRAHEDRON10", "WEDGE15", "WEDGE18", "HEXAHEDRON20", "HEXAHEDRON27"})
  void aFacesMiddleNodesFollowItsSides(CellType type) {
    for (int[] face : Facade.facesOf(type)) {
      int corners = face.length / 2;
      for (int side = 0; side < corners; side++) {
        double[] middle = type.basis().node(face[side]).clone();
        double[] next = type.basis().node(face[(side + 1) % corners]);
        Arrays.setAll(middle, axis -> (middle[axis] + next[axis]) / 2);
        assertThat(type.basis().node(face[corners + side])).containsExactly(middle);
      }
    }
  }

  private static double[] timesKept(int frames, boolean modes) {
    List<Sketch> sketches = sketches(Meshes.rectangle(1, 1).triangles(1, 1), 1, 100);
    Picture picture = new Picture(100, modes);
    for (int frame = 0; frame < frames; frame++) {
      picture.add(frame, COLUMNS, sketches);
    }
    return picture.frames().stream().mapToDouble(Picture.Frame::time).toArray();
  }

  @Property(seed = "9", tries = 40)
  void timesAreThinnedEvenlyAndKeepBothEnds(@ForAll @IntRange(min = 2, max = 5000) int frames) {
    double[] times = timesKept(frames, false);
    assertThat(times.length).isBetween(frames <= 120 ? frames : 60, 120);
    for (int k = 0; k + 1 < times.length; k++) {
      assertThat(times[k]).isEqualTo(k * times[1]);
    }
    assertThat(times[times.length - 1]).isEqualTo(frames - 1);
    assertThat(frames - 1 - times[times.length - 2]).isBetween(1.0, times[1]);
  }

  @Test
  void theLowestModesAreKept() {
    assertThat(timesKept(200, true))
        .containsExactly(IntStream.range(0, 120).asDoubleStream().toArray());
  }
}
