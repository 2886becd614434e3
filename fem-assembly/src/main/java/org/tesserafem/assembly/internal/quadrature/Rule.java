package org.tesserafem.assembly.internal.quadrature;

import java.util.Arrays;

/**
 * Points in a reference cell, with weights.
 *
 * @param facet the facet that the points lie on, or -1 for the cell's inside
 * @param normal for a facet, its outward normal, scaled so that weight times length is reference
 *     area; otherwise empty
 */
public record Rule(double[][] points, double[] weights, int facet, double[] normal) {
  /** Returns a rule that only samples the points. */
  public static Rule at(double[]... points) {
    double[] weights = new double[points.length];
    Arrays.fill(weights, 1);
    return new Rule(points, weights, -1, new double[0]);
  }

  public int size() {
    return points.length;
  }
}
