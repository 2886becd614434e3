package org.tesserafem.examples;

import java.nio.file.Path;
import org.tesserafem.mesh.source.Meshes;
import org.tesserafem.physics.Elasticity;
import org.tesserafem.simulation.Problem;
import org.tesserafem.simulation.Solution;

/** A first program: a steel beam, clamped at one end, sags under its own weight. */
public final class Cantilever {
  private Cantilever() {}

  static Solution solve() {
    return Problem.on(Meshes.box(4, 0.2, 0.2).hexahedra(40, 2, 2))
        .model(Elasticity.solid().young(210e9).poisson(0.3).bodyForce(0, 0, -77e3))
        .element("lagrange2")
        .fix("xmin")
        .probe("tip", "uz", 4, 0.1, 0.1)
        .solve();
  }

  /** Prints the results, and writes the fields to the VTU file that is named, if any. */
  public static void main(String[] args) {
    Solution beam = solve();
    System.out.println(beam);
    System.out.println("tip deflection " + beam.probe("tip") + " m");
    System.out.println("largest von Mises stress " + beam.max("von_mises") + " Pa");
    System.out.println("the wall carries " + beam.reaction("xmin")[2] + " N");
    if (args.length > 0) {
      beam.write(Path.of(args[0]));
    }
  }
}
