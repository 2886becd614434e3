package org.tesserafem.examples.internal.polynomial;

import org.tesserafem.mesh.source.Meshes;
import org.tesserafem.physics.Elasticity;
import org.tesserafem.simulation.Boundary;
import org.tesserafem.simulation.Problem;
import org.tesserafem.simulation.Solver;
import org.tesserafem.simulation.Transient;

/**
 * A mesh of the cantilever of Liang, Kanapady and Tamma, clamped at y = 0 and pulled at the other
 * end. Its nodes are numbered along the clamp first, which matters to ILU(0) alone.
 *
 * @param number as in their Table 2
 * @param along the cells from the clamp to the load
 * @param across the cells along the clamp, which their counts of equations give away
 */
record CantileverMesh(int number, int along, int across, double length, double width) {
  private static final int[][] CELLS = {
    {7, 1},
    {8, 40},
    {20, 40},
    {50, 50},
    {60, 60},
    {70, 70},
    {80, 80},
    {90, 90},
    {100, 100},
    {200, 100}
  };

  /** Returns one of the ten meshes, with square cells. */
  static CantileverMesh mesh(int number) {
    int[] cells = CELLS[number - 1];
    return new CantileverMesh(number, cells[0], cells[1], cells[0], cells[1]);
  }

  /** Returns the same cells on a domain of 10 by 3. */
  CantileverMesh slender() {
    return new CantileverMesh(number, along, across, 10, 3);
  }

  /** Returns their FGMRES(25) to 1e-6. */
  static Solver fgmres(String preconditioner) {
    return Solver.auto()
        .method("fgmres")
        .preconditioner(preconditioner)
        .restart(25)
        .tolerance(1e-6)
        .maxIterations(3000);
  }

  /** Returns the same on the scaled system, as in their Algorithm 4. */
  static Solver fgmres(String polynomial, int degree) {
    return fgmres(polynomial)
        .option(polynomial, "degree", Integer.toString(degree))
        .option(polynomial, "residual", "scaled");
  }

  static Solver incompleteLu() {
    return fgmres("block1").option("block1", "local", "ilu");
  }

  Problem pulled() {
    return Problem.on(Meshes.rectangle(width, length).quadrilaterals(across, along))
        .model(Elasticity.planeStress().young(1).poisson(0.3).set("density", 1))
        .fix("ymin")
        .boundary(Boundary.on("ymax").set("traction", 0, 1))
        .partitioner("strips")
        .subdomains(1)
        .withoutFields();
  }

  /** Returns steps of Newmark's scheme, in each of which a wave runs a quarter of the length. */
  Problem jerked(int steps) {
    return pulled().analysis(Transient.until(steps * length / 4, length / 4).scheme("newmark"));
  }

  String name() {
    return "Mesh" + number;
  }
}
