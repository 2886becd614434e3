package org.tesserafem.examples.internal.sbs;

import java.util.List;
import org.tesserafem.mesh.MeshSource;
import org.tesserafem.mesh.internal.CellBlock;
import org.tesserafem.mesh.internal.CellType;
import org.tesserafem.mesh.internal.Facets;
import org.tesserafem.mesh.internal.MeshData;
import org.tesserafem.mesh.internal.MeshLabels;
import org.tesserafem.mesh.source.Meshes;
import org.tesserafem.physics.Elasticity;
import org.tesserafem.physics.Plate;
import org.tesserafem.physics.Shell;
import org.tesserafem.simulation.Boundary;
import org.tesserafem.simulation.Problem;

/** The paper's three structures, cut into strips. It gives their meshes, but no sizes. */
final class Structures {
  static final String CHOICES =
      "The paper gives no sizes, materials or tolerance. Chosen: Poisson's ratio 0.3 and a relative"
          + " residual of 1e-6; the quarter plate is 4 by 1 and 0.05 thick; the cantilever's cells"
          + " are 4 by 1; the quarter shell is z = -y^2/2 for y up to 1, 2.3 long and 0.0125 thick."
          + " The shell has six unknowns a node, where the paper's has five.";

  /** The places of a nine-node cell's nodes on a grid of half cells. */
  private static final int[][] NODES = {
    {0, 0}, {2, 0}, {2, 2}, {0, 2}, {1, 0}, {2, 1}, {1, 2}, {0, 1}, {1, 1}
  };

  private static final double SHELL_LENGTH = 2.3;

  private Structures() {}

  /** Example 1: a quarter of a clamped plate under a central force, with 3,008 free unknowns. */
  static Problem plate() {
    return inStrips(Meshes.rectangle(4, 1).quadrilaterals(32, 32))
        .model(Plate.withThickness(0.05).young(1).poisson(0.3))
        .fix("xmin", "ymin")
        .boundary(Boundary.on("xmax").set("ry", 0))
        .boundary(Boundary.on("ymax").set("rx", 0))
        .boundary(Boundary.where("x > 4 - 1e-9 and y > 1 - 1e-9").set("force", -1));
  }

  /** Example 2: a cantilever under end shear, with 4,800 free unknowns. */
  static Problem cantilever() {
    return inStrips(Meshes.rectangle(384, 24).quadrilaterals(96, 24))
        .model(Elasticity.planeStress().young(1).poisson(0.3))
        .fix("xmin")
        .boundary(Boundary.on("xmax").set("traction", 0, -1));
  }

  /**
   * Example 3: a quarter of a parabolic cylinder, clamped along its straight edge and loaded along
   * its crown, on {@code across} by twice as many nine-node cells.
   */
  static Problem shell(int across) {
    return inStrips(cylinder(2 * across, across))
        .model(Shell.withThickness(0.0125).young(1).poisson(0.3))
        .boundary(Boundary.where("x < 1e-9").set("ux", 0).set("ry", 0).set("rz", 0))
        .boundary(Boundary.where("y < 1e-9").set("uy", 0).set("rx", 0).set("rz", 0))
        .boundary(Boundary.where("y < 1e-9").set("traction", 0, 0, -1))
        .boundary(
            Boundary.where("y > 1 - 1e-9").set("displacement", 0, 0, 0).set("rotation", 0, 0, 0));
  }

  private static Problem inStrips(MeshSource mesh) {
    return Problem.on(mesh).partitioner("strips").withoutFields();
  }

  private static MeshSource cylinder(int along, int across) {
    int width = 2 * across + 1;
    double[] coordinates = new double[3 * width * (2 * along + 1)];
    for (int node = 0; node < coordinates.length / 3; node++) {
      int section = node / width;
      double y = node % width / (2.0 * across);
      coordinates[3 * node] = SHELL_LENGTH * section / (2 * along);
      coordinates[3 * node + 1] = y;
      coordinates[3 * node + 2] = -y * y / 2;
    }
    int[] nodes = new int[NODES.length * along * across];
    for (int k = 0; k < nodes.length; k++) {
      int cell = k / NODES.length;
      int[] place = NODES[k % NODES.length];
      nodes[k] = (2 * (cell / across) + place[0]) * width + 2 * (cell % across) + place[1];
    }
    return new MeshData(
        3,
        coordinates,
        List.of(new CellBlock(CellType.QUADRILATERAL9, 0, nodes)),
        List.of(),
        new MeshLabels("the shell", node -> node + 1L, cell -> cell + 1L, List.of()),
        Facets::exterior);
  }
}
