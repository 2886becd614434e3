package org.tesserafem.simulation.internal.spec;

import java.util.Optional;
import org.tesserafem.assembly.internal.lanes.Lanes;
import org.tesserafem.assembly.internal.quadrature.Points;

/**
 * A result wanted at a point.
 *
 * @param origin where it was asked for, for messages
 */
public record Probe(String name, String field, double[] at, String origin) {
  /** A curved boundary may bulge this far beyond the cells that stand for it, relative to them. */
  private static final double NEAR = 0.05;

  boolean isPoint(int dimension) {
    return at.length >= dimension && at.length <= 3 && Lanes.firstNotFinite(at, at.length) < 0;
  }

  /** Returns the start of a message on the probe. */
  public String describe() {
    return origin + ": the probe '" + name + "' at " + Points.show(at);
  }

  public String outside(double distance) {
    return describe() + " lies " + Points.number(distance) + " outside the mesh";
  }

  /** Returns why the probe cannot be read, if it is too far from the nearest cell, of that size. */
  public Optional<String> refusal(double distance, double size) {
    return distance > NEAR * size
        ? Optional.of(outside(distance) + "; move it onto the mesh, and check its units")
        : Optional.empty();
  }
}
