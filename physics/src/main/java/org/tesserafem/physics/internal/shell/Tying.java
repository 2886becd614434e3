package org.tesserafem.physics.internal.shell;

import java.util.function.BiConsumer;
import org.tesserafem.assembly.element.Basis;

/** One covariant strain, sampled on a grid of points and interpolated between them. */
final class Tying {
  private final double[] first;
  private final double[] second;
  private final Station[] stations;
  private final double[][] rows;
  private final double[] weights;
  private final BiConsumer<Station, double[]> strain;

  /** Takes the grid's coordinates along each reference axis. */
  Tying(Basis basis, double[] first, double[] second, BiConsumer<Station, double[]> strain) {
    this.first = first;
    this.second = second;
    this.strain = strain;
    stations = new Station[first.length * second.length];
    for (int k = 0; k < stations.length; k++) {
      stations[k] = new Station(basis, first[k % first.length], second[k / first.length]);
    }
    rows = new double[stations.length][basis.unknowns().size() * Station.UNKNOWNS];
    weights = new double[stations.length];
  }

  void sample(double[][] nodes, double[][] normals) {
    for (int k = 0; k < stations.length; k++) {
      stations[k].place(nodes);
      stations[k].direct(normals);
      strain.accept(stations[k], rows[k]);
    }
  }

  void interpolate(Station at, double[] row) {
    for (int k = 0; k < weights.length; k++) {
      weights[k] =
          lagrange(first, k % first.length, at.reference[0])
              * lagrange(second, k / first.length, at.reference[1]);
    }
    Vectors.blend(row, weights, rows);
  }

  private static double lagrange(double[] points, int own, double x) {
    double product = 1;
    for (int k = 0; k < points.length; k++) {
      product *= k == own ? 1 : (x - points[k]) / (points[own] - points[k]);
    }
    return product;
  }
}
