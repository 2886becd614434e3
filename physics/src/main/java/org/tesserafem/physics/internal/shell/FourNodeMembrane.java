package org.tesserafem.physics.internal.shell;

import java.util.Arrays;
import org.tesserafem.assembly.element.Basis;

/**
 * The membrane strains of Ko, Lee and Bathe's MITC4+. The product of the bilinear terms of position
 * and displacement, which locks a warped cell, is replaced by the combination of the other terms
 * that equals it in a flat one.
 */
final class FourNodeMembrane implements Membrane {
  private final Station centre;
  private final double[] bilinear;
  private final double[] twist = new double[3];
  private final double[] correction = new double[4 * Station.UNKNOWNS];

  FourNodeMembrane(Basis basis) {
    centre = new Station(basis, 0.5, 0.5);
    bilinear = new double[4];
    Vectors.add(bilinear, 1, basis.gradients(new double[] {0.5, 1})[0]);
    Vectors.add(bilinear, -1, centre.slopes[0]);
  }

  @Override
  public void load(double[][] nodes, double[][] normals) {
    centre.place(nodes);
    Vectors.blend(twist, bilinear, nodes);
    double across = Vectors.dot(twist, centre.frame[1]);
    double c0 =
        centre.inverse[0][0] * Vectors.dot(twist, centre.frame[0]) + centre.inverse[1][0] * across;
    double c1 = centre.inverse[1][1] * across;
    double warp = Vectors.dot(twist, centre.frame[2]) / (1 - c0 * c0 - c1 * c1);
    Arrays.fill(correction, 0);
    Station.addDisplacement(correction, warp * c0, centre.slopes[0], centre.frame[2]);
    Station.addDisplacement(correction, warp * c1, centre.slopes[1], centre.frame[2]);
    Station.addDisplacement(correction, -warp, bilinear, centre.frame[2]);
  }

  @Override
  public void stretch(Station at, double thickness, double[][] rows) {
    double r = 2 * at.reference[0] - 1;
    double s = 2 * at.reference[1] - 1;
    at.stretch(rows);
    Vectors.add(rows[0], s * s - 1, correction);
    Vectors.add(rows[1], r * r - 1, correction);
    Vectors.add(rows[2], r * s, correction);
  }
}
