package org.tesserafem.mesh.internal.polygon;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.tesserafem.base.InputException;
import org.tesserafem.mesh.MeshSource;
import org.tesserafem.mesh.internal.MeshData;
import org.tesserafem.mesh.source.Meshes;

class PolygonMesherTest {
  private static final String SQUARE = "POLYGON ((0 0, 1 0, 1 1, 0 1, 0 0))";

  private static void checkBoth(String wkt, double size) {
    PolygonChecks.check(wkt, Meshes.polygon(wkt).triangles(size));
    PolygonChecks.check(wkt, Meshes.polygon(wkt).quadrilaterals(size));
  }

  @Property(seed = "31", tries = 60)
  void spikyPolygonsAreMeshedWell(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    checkBoth(RandomPolygons.spiky(random), StrictMath.exp(random.nextDouble(-3, 1)));
  }

  @Property(seed = "32", tries = 30)
  void blockyPolygonsAreMeshedWell(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    checkBoth(RandomPolygons.blocky(random), 1.0 / (1 << random.nextInt(5)));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.2, 3, 15, 19.9, 20.1, 22, 30, 41, 45, 59.9, 60, 61, 179.9})
  void onlyASharpCornerItselfHasASmallAngle(double degrees) {
    double angle = Math.toRadians(degrees);
    String tip = 0.7 * StrictMath.cos(angle) + " " + 0.7 * StrictMath.sin(angle);
    checkBoth("POLYGON ((0 0, 1 0, " + tip + ", 0 0))", 0.1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "POLYGON ((0 0, 4 0, 4 4, 0 4, 0 0), (2 0, 3 1, 1 1, 2 0))",
        "polygon((0 0,0 4,4 4,4 4,4 0,0 0),(0 0,2 1,1 2,0 0))",
        "POLYGON ((0 0, 4 0, 4 4, 0 4, 0 0), (2 1e-9, 3 1, 1 1, 2 1e-9))",
        "POLYGON ((0 0, 4 0, 4 2, 2 2, 4 2.000001, 4 4, 0 4, 0 0))",
        "POLYGON ((0 0, 0.1 0.3, 0.2 0.6, 0.3 0.9, 0.7 2.1, -3 2, 0 0))",
        "POLYGON ((500000 6000000, 500003 6000001, 500001 6000004, 500000 6000000))",
        "POLYGON Z ((0 0 2, 9 0 2, 9 0.01 2, 0 0.01 2, 0 0 2))"
      })
  void awkwardPolygonsAreMeshedWell(String wkt) {
    checkBoth(wkt, 0.4);
  }

  @Test
  void edgesFollowTheSize() {
    for (DoubleBinaryOperator size :
        List.<DoubleBinaryOperator>of((x, y) -> 0.03, (x, y) -> 0.003 + 0.1 * Math.hypot(x, y))) {
      double[] triangles = relativeLengths(Meshes.polygon(SQUARE).triangles(size), size);
      assertThat(Arrays.stream(triangles).average().orElseThrow()).isBetween(0.9, 1.1);
      assertThat(triangles[0]).isGreaterThan(0.5);
      assertThat(triangles[triangles.length - 1]).isLessThan(1.6);
      double[] quadrilaterals = relativeLengths(Meshes.polygon(SQUARE).quadrilaterals(size), size);
      assertThat(Arrays.stream(quadrilaterals).average().orElseThrow()).isBetween(0.8, 1.2);
    }
  }

  @Test
  void aSizeMayJump() {
    MeshSource mesh = Meshes.polygon(SQUARE).triangles((x, y) -> x + y < 0.3 ? 0.005 : 0.2);
    PolygonChecks.check(SQUARE, mesh);
    double fineCells = 0.045 / (Math.sqrt(3) / 4 * 0.005 * 0.005);
    assertThat((double) mesh.mesh().cellCount()).isBetween(0.9 * fineCells, 1.5 * fineCells);
  }

  private static double[] relativeLengths(MeshSource source, DoubleBinaryOperator size) {
    MeshData mesh = MeshData.of(source);
    int width = mesh.blocks().get(0).type().nodeCount();
    return IntStream.range(0, width * mesh.cellCount())
        .mapToDouble(
            edge -> {
              Coordinate a = PolygonChecks.corner(mesh, edge / width, edge % width);
              Coordinate b = PolygonChecks.corner(mesh, edge / width, edge % width + 1);
              return a.distance(b) / size.applyAsDouble((a.x + b.x) / 2, (a.y + b.y) / 2);
            })
        .sorted()
        .toArray();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "POLYGON ((0 0, 2 2, 2 0, 0 2, 0 0)) | self-intersection at (1.0, 1.0)",
        "POLYGON ((0 0, 1 0, 0 1, 0 0), (5 5, 6 5, 5 6, 5 5)) | outside shell at (5.0, 5.0)",
        "POLYGON ((0 0, 9 0, 0 9, 0 0), (1 1, 2 1, 2 2, 1 2)) | hole 1 of the polygon ends at (1.0",
        "POLYGON ((0 0, 9 0, 0 9, 0 0)), (1 1, 2 1, 2 2, 1 1)) | character 30",
        "POLYGON ((0 0, 1 zero, 0 1, 0 0)) | 1 zero",
        "POLYGON ((0 0, 1 0, 0 1 | cannot be read",
        "POLYGON ((0 0, 1 0, 0 0)) | too few points",
        "POLYGON ((0 0, 1 0, NaN 1, 0 0)) | (NaN, 1.0)",
        "POLYGON ((0 0, 1 0, 1 1 0, 0 0)) | not in the plane",
        "POLYGON ((0 0, 1 0, 1 1, 0 1, 0 1e-16, 0 0)) | too small for the precision",
        "POLYGON EMPTY | empty",
        "MULTIPOLYGON (((0 0, 1 0, 0 1, 0 0))) | not one POLYGON"
      })
  void badPolygonsAreRefusedWithThePlace(String wkt, String message) {
    assertThatThrownBy(() -> Meshes.polygon(wkt).triangles(1))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Property(seed = "33", tries = 200)
  void aSlipInTheTextIsMeshedOrRefused(
      @ForAll @IntRange(max = 55) int at, @ForAll @IntRange(max = 9) int slip) {
    StringBuilder wkt =
        new StringBuilder("POLYGON ((0 0, 8 0, 8 8, 0 8, 0 0), (2 2, 4 2, 3 5, 2 2))");
    wkt.setCharAt(at, "(), -.e09x".charAt(slip));
    try {
      PolygonChecks.check(wkt.toString(), Meshes.polygon(wkt.toString()).triangles(50));
    } catch (InputException e) {
      assertThat(e).hasMessageContaining("; ");
    }
  }

  @Test
  void badSizesAreRefused() {
    for (double size : new double[] {0, -1, Double.NaN, Double.POSITIVE_INFINITY}) {
      assertRefused((x, y) -> size, "positive and finite");
    }
    assertRefused((x, y) -> 1e-6, "more cells than");
    assertRefused((x, y) -> 1e-7 + x * x / 100, "more cells than");
    assertRefused((x, y) -> Math.abs(x - 0.3), "too small for the precision");
    assertRefused((x, y) -> Math.hypot(x - 0.3, y - 0.4) / 10, "too small for the precision");
  }

  private static void assertRefused(DoubleBinaryOperator size, String message) {
    assertThatThrownBy(() -> Meshes.polygon(SQUARE).triangles(size))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void predicatesSeeTheLastBit() {
    double[] line = {12, 12, 24, 24};
    double[] circle = {5, 0, 0, 5, -5, 0};
    for (int i = -3; i <= 3; i++) {
      assertThat(Predicates.side(line, 0, 1, 0.75, 0.75 + i * Math.ulp(0.75)))
          .isEqualTo(Integer.signum(i));
      assertThat(Predicates.inCircle(circle, 0, 1, 2, 3 + i * Math.ulp(3.0), -4)).isEqualTo(i < 0);
    }
  }
}
