package org.tesserafem.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tesserafem.mesh.CellShape;
import org.tesserafem.simulation.Solution;
import org.tesserafem.simulation.kit.ElementContract;

class ExamplesTest {
  @Test
  void cantileverSagsAsBeamTheorySays() {
    double weightPerLength = 77e3 * 0.2 * 0.2;
    double stiffness = 210e9 * Math.pow(0.2, 4) / 12;
    Solution beam = Cantilever.solve();
    assertThat(beam.probe("tip"))
        .isCloseTo(-weightPerLength * Math.pow(4, 4) / (8 * stiffness), withinPercentage(1));
    assertThat(beam.reaction("xmin")[2]).isCloseTo(4 * weightPerLength, withinPercentage(1e-4));
  }

  @Test
  void cantileverProgramWritesItsFile(@TempDir Path folder) {
    Cantilever.main(new String[] {folder.resolve("beam.vtu").toString()});
    assertThat(folder.resolve("beam.vtu")).isNotEmptyFile();
  }

  @Test
  void cubicTriangleConvergesAtOrderFourOnFiveSubdomains() {
    assertThat(ElementContract.of("cubic-triangle", CellShape.TRIANGLE).checkAll().l2())
        .isCloseTo(4, within(0.1));
  }
}
