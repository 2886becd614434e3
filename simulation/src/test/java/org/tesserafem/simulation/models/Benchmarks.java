package org.tesserafem.simulation.models;

import org.tesserafem.physics.Shell;
import org.tesserafem.simulation.Problem;

/** Published shell problems. Each returns the computed over the published displacement. */
final class Benchmarks {
  private Benchmarks() {}

  /** A quarter of the Scordelis-Lo roof, for which MacNeal and Harder give 0.3024. */
  static Problem roof(Surfaces cells, int n) {
    double angle = Math.toRadians(40);
    Surfaces.Chart chart =
        (s, t) -> Surfaces.point(25 * Math.sin(angle * s), 25 * t, 25 * Math.cos(angle * s));
    return Problem.on(cells.patch("roof", n, n, chart).mesh())
        .model(Shell.withThickness(0.25).young(4.32e8).poisson(0).bodyForce(0, 0, -360))
        .boundary(Surfaces.at("y - 25").set("ux", 0).set("uz", 0))
        .boundary(Surfaces.mirror("y", 0))
        .boundary(Surfaces.mirror("x", 0))
        .probe("w", "uz", chart.at(1, 0));
  }

  /** An eighth of the pinched cylinder with diaphragms, for which Fluegge's series is 1.8248e-5. */
  static Problem pinchedCylinder(Surfaces cells, int n) {
    return Problem.on(cells.patch("wall", n, n, cylinder(300, 300)).mesh())
        .model(Shell.withThickness(3).young(3e6).poisson(0.3))
        .boundary(Surfaces.at("y - 300").set("ux", 0).set("uz", 0).set("ry", 0))
        .boundary(Surfaces.mirror("x", 0))
        .boundary(Surfaces.mirror("y", 0))
        .boundary(Surfaces.mirror("z", 0))
        .boundary(Surfaces.at("x + y").set("force", 0, 0, -0.25))
        .probe("w", "uz", 0, 0, 300);
  }

  /**
   * A quarter of the hemisphere with an 18 degree hole, for which MacNeal and Harder give 0.094.
   */
  static Problem hemisphere(Surfaces cells, int n) {
    Surfaces.Chart chart =
        (s, t) -> {
          double ring = 10 * Math.cos(Math.toRadians(72 * t));
          return Surfaces.point(
              ring * Math.cos(Math.PI / 2 * s),
              ring * Math.sin(Math.PI / 2 * s),
              10 * Math.sin(Math.toRadians(72 * t)));
        };
    return Problem.on(cells.patch("dome", n, n, chart).mesh())
        .model(Shell.withThickness(0.04).young(6.825e7).poisson(0.3))
        .boundary(Surfaces.mirror("x", 0))
        .boundary(Surfaces.mirror("y", 0))
        .boundary(Surfaces.at("y + z").set("force", 1, 0, 0).set("uz", 0))
        .boundary(Surfaces.at("x + z").set("force", 0, -1, 0))
        .probe("w", "ux", 10, 0, 0);
  }

  /** The twisted beam under a load along its tip, for which MacNeal and Harder give 0.005424. */
  static Problem twistedBeam(Surfaces cells, int n) {
    Surfaces.Chart chart =
        (s, t) ->
            Surfaces.point(
                12 * s,
                1.1 * (t - 0.5) * Math.cos(Math.PI / 2 * s),
                1.1 * (t - 0.5) * Math.sin(Math.PI / 2 * s));
    return Problem.on(cells.patch("beam", 6 * n, n, chart).mesh())
        .model(Shell.withThickness(0.32).young(29e6).poisson(0.22))
        .boundary(Surfaces.at("x").set("displacement", 0, 0, 0).set("rotation", 0, 0, 0))
        .boundary(Surfaces.at("x - 12").set("traction", 0, 0, 1 / (1.1 * 0.32)))
        .probe("w", "uz", 12, 0, 0);
  }

  /**
   * A quarter circle of radius 1, clamped at the top and pulled down at its end by a force per
   * width equal to its bending stiffness. By Castigliano's theorem the end sinks by 3 pi / 4 - 2.
   */
  static Problem arch(Surfaces cells, int n, double thickness) {
    return Problem.on(cells.patch("arch", n, n, cylinder(1, 1)).mesh())
        .model(Shell.withThickness(thickness).young(12 / Math.pow(thickness, 3)).poisson(0))
        .boundary(Surfaces.at("x").set("displacement", 0, 0, 0).set("rotation", 0, 0, 0))
        .boundary(Surfaces.at("z").set("traction", 0, 0, -1 / thickness))
        .probe("w", "uz", 1, 0.5, 0);
  }

  /** Returns a quarter of a cylinder about the y axis, with outward normals. */
  static Surfaces.Chart cylinder(double radius, double length) {
    return (s, t) ->
        Surfaces.point(
            radius * Math.sin(Math.PI / 2 * s), length * t, radius * Math.cos(Math.PI / 2 * s));
  }
}
