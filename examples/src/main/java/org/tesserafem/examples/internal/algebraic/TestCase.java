package org.tesserafem.examples.internal.algebraic;

import org.tesserafem.mesh.source.Meshes;
import org.tesserafem.physics.ConvectionDiffusion;
import org.tesserafem.physics.Elasticity;
import org.tesserafem.physics.Heat;
import org.tesserafem.simulation.Boundary;
import org.tesserafem.simulation.Problem;
import org.tesserafem.simulation.Solution;
import org.tesserafem.simulation.Solver;
import org.tesserafem.simulation.Transient;

/** The six problems of Cai and Sosonkina, in their order. */
enum TestCase {
  SQUARE("Case 1, Poisson on a square", 100, 1000),
  CUBE("Case 2, Poisson on a cube", 20, 100),
  HOLES("Case 3, Poisson on a polygon with holes", 80, 720),
  HEAT("Case 4, a step of heat conduction", 20, 100),
  CONVECTION("Case 5, convection-diffusion", 100, 1000),
  RING("Case 6, an elastic quarter ring", 40, 480);

  /** The paper shows its domain only in a figure. This one is our own. */
  private static final String BRACKET =
      "POLYGON ((0 0, 1.2 0, 1.2 0.5, 0.7 1, 0 1, 0 0),"
          + " (0.2 0.2, 0.5 0.2, 0.5 0.45, 0.2 0.45, 0.2 0.2),"
          + " (0.35 0.6, 0.55 0.72, 0.35 0.85, 0.15 0.72, 0.35 0.6),"
          + " (0.7 0.2, 1 0.2, 1 0.45, 0.7 0.6, 0.7 0.2))";

  private static final int RESTART = 20;
  private static final double TOLERANCE = 1e-6;

  private final String title;
  private final int small;
  private final int published;

  TestCase(String title, int small, int published) {
    this.title = title;
    this.small = small;
    this.published = published;
  }

  String title() {
    return title;
  }

  /** Returns the paper's outer iteration with that preconditioner. */
  static Solver solver(String preconditioner) {
    return Solver.auto()
        .method("fgmres")
        .restart(RESTART)
        .tolerance(TOLERANCE)
        .preconditioner(preconditioner);
  }

  Solution solve(boolean full, String partitioner, int subdomains, Solver solver) {
    return problem(full ? published : small)
        .partitioner(partitioner)
        .subdomains(subdomains)
        .solver(solver)
        .withoutFields()
        .solve();
  }

  /** States the problem with that many cells along a side, or a unit of length. */
  Problem problem(int n) {
    return switch (this) {
      case SQUARE ->
          poisson(Problem.on(Meshes.rectangle(1, 1).quadrilaterals(n, n)), "x*exp(y)", "-x*exp(y)");
      case CUBE ->
          poisson(
              Problem.on(Meshes.box(1, 1, 1).hexahedra(n, n, n)),
              "x*(y^2 + z^2)*exp(y*z)",
              "-x*exp(y*z)");
      case HOLES ->
          poisson(Problem.on(Meshes.polygon(BRACKET).triangles(1.0 / n)), "x*exp(y)", "-x*exp(y)");
      case HEAT ->
          Problem.on(Meshes.box(1, 1, 1).hexahedra(n, n, n))
              .model(Heat.conduction().set("capacity", 1))
              .fix("xmax")
              .analysis(
                  Transient.until(0.05, 0.05)
                      .scheme("backward-euler")
                      .initial("sin(pi*x)*sin(pi*y)"));
      case CONVECTION ->
          Problem.on(Meshes.rectangle(1, 1).quadrilaterals(n, n))
              .model(
                  ConvectionDiffusion.withDiffusivity(1)
                      .velocity(1000 * Math.sqrt(0.5), 1000 * Math.sqrt(0.5)))
              .boundary(Boundary.on("xmin").set("value", "if(y > 0.25 + 1e-9, 1, 0)"))
              .fix("ymin");
      // Both Lame constants are 1.
      case RING ->
          Problem.on(Meshes.ring(1, 2, 90).triangles(n, n))
              .model(Elasticity.planeStrain().young(2.5).poisson(0.25))
              .boundary(Boundary.on("start").set("uy", 0))
              .boundary(Boundary.on("end").set("ux", 0))
              .boundary(Boundary.on("inner").set("pressure", 1));
    };
  }

  private static Problem poisson(Problem meshed, String source, String solution) {
    return meshed
        .model(Heat.conduction().set("source", source))
        .boundary(Boundary.on("boundary").set("value", solution));
  }
}
