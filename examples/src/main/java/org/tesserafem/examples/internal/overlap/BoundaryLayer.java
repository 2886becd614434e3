package org.tesserafem.examples.internal.overlap;

import org.tesserafem.assembly.Model;
import org.tesserafem.mesh.MeshSource;
import org.tesserafem.mesh.source.Meshes;
import org.tesserafem.simulation.Problem;

/**
 * Jimack and Nadeem's test problem: flow along a box of 2 by 1 by 1, with a layer of width epsilon
 * at the outlet. The solution is g(x) y(1 - y) z(1 - z).
 */
record BoundaryLayer(double epsilon) {
  /** Their 768 tetrahedra. */
  static final MeshSource COARSE = Meshes.box(2, 1, 1).tetrahedra(8, 4, 4);

  private static final String ALONG_Y = "y*(1 - y)";
  private static final String ALONG_Z = "z*(1 - z)";

  /** Returns the problem with its exact solution, so that errors are measured. */
  Problem on(MeshSource mesh) {
    return unverified(mesh).exact(profile() + "*" + ALONG_Y + "*" + ALONG_Z);
  }

  /** Returns the problem alone. */
  Problem unverified(MeshSource mesh) {
    String source =
        ALONG_Y + "*" + ALONG_Z + " + 2*" + epsilon + "*" + profile() + "*(" + ALONG_Y + " + "
            + ALONG_Z + ")";
    return Problem.on(mesh)
        .model(
            Model.of(new StreamlineDiffusion())
                .set("diffusivity", epsilon)
                .set("velocity", 1, 0, 0)
                .set("source", source))
        .fix("boundary");
  }

  /** Returns g in a form that does not overflow. */
  private String profile() {
    double far = StrictMath.exp(-2 / epsilon);
    return "(x - 2*(exp((x - 2)/" + epsilon + ") - " + far + ")/" + (1 - far) + ")";
  }
}
