package com.example.membrane;

import org.tesserafem.assembly.Model;
import org.tesserafem.mesh.source.Meshes;
import org.tesserafem.simulation.Problem;
import org.tesserafem.simulation.Solution;

/** A strip of membrane, held at both ends, sags into its bed. */
public final class Strip {
  private Strip() {}

  /** Members find the model and the element by the names in {@code META-INF/services}. */
  static Problem problem() {
    return Problem.on(Meshes.rectangle(1, 0.25).quadrilaterals(16, 4))
        .model(Model.named("membrane").set("tension", 2).set("bed", 32).set("pressure", 8))
        .element("bicubic")
        .fix("xmin", "xmax")
        .probe("middle", "w", 0.5, 0.125)
        .subdomains(4);
  }

  public static void main(String[] args) {
    Solution strip = problem().members(2).solve();
    System.out.println(strip);
    System.out.println("deflection in the middle " + strip.probe("middle"));
  }
}
