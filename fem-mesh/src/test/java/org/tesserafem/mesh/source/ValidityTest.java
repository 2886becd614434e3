package org.tesserafem.mesh.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tesserafem.base.InputException;
import org.tesserafem.mesh.internal.CellBlock;
import org.tesserafem.mesh.internal.CellType;
import org.tesserafem.mesh.internal.Facets;
import org.tesserafem.mesh.internal.MeshData;
import org.tesserafem.mesh.internal.MeshLabels;
import org.tesserafem.mesh.internal.geometry.CellMap;
import org.tesserafem.mesh.internal.geometry.Orientation;
import org.tesserafem.mesh.internal.inspect.MeshReport;

class ValidityTest {
  private static final int SAMPLES = 13;
  private static final Map<CellType, CellMap> DENSE = new EnumMap<>(CellType.class);

  @Test
  void refusesTangledAndFlatCellsByTagAndPosition() {
    Samples.assertRefused(
        "a.msh", Samples.msh("0,0 1,0 0,1 1,1", "3 1 2 3 4"), "cell 101 at (0.5, 0.5)", "tangled");
    Samples.assertRefused("a.msh", Samples.msh("0,0 4,0 1,1 0,4", "3 1 2 3 4"), "changes sign");
    Samples.assertRefused("a.msh", Samples.msh("0,0 0.1,0.1 0.3,0.3", "2 1 2 3"), "degenerate");
    Samples.assertRefused(
        "a.msh", Samples.msh("0,0,0 1,0,0 0,1,0 1,1,0", "4 1 2 3 4"), "degenerate");
    Samples.assertRefused("a.msh", Samples.msh("0,0 1,0 0,1e-16", "2 1 2 3"), "degenerate");
    assertThat(Samples.read("a.msh", Samples.msh("0,0 1,0 0.5,1e-9", "2 1 2 3")).cellCount())
        .isOne();
  }

  @Test
  void doesNotHideAFoldByFlipping() {
    String[] fan = {"2 1 2 5", "2 2 3 5", "2 3 4 5", "2 4 1 5"};
    Samples.assertRefused(
        "a.msh", Samples.msh("0,0 1,0 1,1 0,1 1.2,0.5", fan), "folded over", "cell 102");
    fan[1] = "2 3 2 5";
    MeshData listedBackwards = Samples.read("a.msh", Samples.msh("0,0 1,0 1,1 0,1 1.2,0.5", fan));
    assertThat(MeshReport.of(listedBackwards).warnings())
        .singleElement()
        .asString()
        .contains("overlap");
  }

  /** Moves every node of a reference cell, and holds the verdict against dense sampling. */
  @Property(seed = "3", tries = 400)
  void agreesWithDenseSampling(@ForAll CellType type, @ForAll long seed) {
    Random random = new Random(seed);
    int dimension = type.shape().dimension();
    double reach = (type.order() == 1 ? 1.4 : 0.45) * random.nextDouble();
    double[] x = new double[dimension * type.nodeCount()];
    Arrays.setAll(
        x,
        i -> type.basis().node(i / dimension)[i % dimension] + reach * (random.nextDouble() - 0.5));
    int[] nodes = IntStream.range(0, type.nodeCount()).toArray();
    CellMap map = DENSE.computeIfAbsent(type, ValidityTest::denseMap);
    map.load(x, dimension, nodes, 0);
    double[] columns = {0, 0, 0, 0, 0, 0, 0, 0, 1};
    double lowest = Double.POSITIVE_INFINITY;
    double highest = Double.NEGATIVE_INFINITY;
    for (int point = 0; point < Math.pow(SAMPLES, dimension); point++) {
      map.jacobian(point, columns);
      lowest = Math.min(lowest, CellMap.determinant(columns));
      highest = Math.max(highest, CellMap.determinant(columns));
    }
    MeshLabels labels = new MeshLabels("one cell", n -> n, c -> c, List.of());
    MeshData mesh =
        new MeshData(
            dimension,
            x,
            List.of(new CellBlock(type, 0, nodes)),
            List.of(),
            labels,
            Facets::exterior);
    if (lowest < 0 && highest > 0) {
      assertThatThrownBy(() -> Orientation.mend(mesh)).isInstanceOf(InputException.class);
    } else if (lowest > 0.02 * highest) {
      assertThat(Orientation.mend(mesh)).isZero();
    }
  }

  private static CellMap denseMap(CellType type) {
    double[] abscissae =
        IntStream.range(0, SAMPLES).mapToDouble(i -> i / (SAMPLES - 1.0)).toArray();
    return new CellMap(type, CellMap.collapsedGrid(type.shape(), abscissae));
  }

  /**
   * The cell (s, t h) has the determinant h = least + (s - 0.2)^2, which dips only near s = 0.2.
   */
  @ParameterizedTest
  @CsvSource({"1e-4,true", "-1e-4,false"})
  void findsASignChangeBetweenAllSamples(double least, boolean valid) {
    StringJoiner nodes = new StringJoiner(" ");
    for (int k = 0; k < 9; k++) {
      double[] at = CellType.QUADRILATERAL9.basis().node(k);
      nodes.add(at[0] + "," + at[1] * (least + (at[0] - 0.2) * (at[0] - 0.2)));
    }
    String text = Samples.msh(nodes.toString(), "10 1 2 3 4 5 6 7 8 9");
    if (valid) {
      assertThat(Samples.measure(Samples.read("a.msh", text)))
          .isCloseTo(least + (0.512 + 0.008) / 3, within(1e-14));
    } else {
      Samples.assertRefused("a.msh", text, "changes sign", "HighOrderOptimize");
    }
  }
}
