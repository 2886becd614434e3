package org.tesserafem.assembly.element;

import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.tesserafem.assembly.internal.quadrature.Quadrature;
import org.tesserafem.assembly.internal.quadrature.Rule;
import org.tesserafem.mesh.CellShape;

/** One number that an element takes from a function: its value at a point, or a facet's mean. */
public final class Unknown {
  private static final int MEAN_DEGREE = 5;

  private final double[] location;
  private final @Nullable Rule mean;

  private Unknown(double[] location, @Nullable Rule mean) {
    this.location = location;
    this.mean = mean;
  }

  /** Returns the value at a point of the reference cell. */
  public static Unknown valueAt(double... point) {
    return new Unknown(point.clone(), null);
  }

  /** Returns the mean over a facet, for nonconforming elements. */
  public static Unknown meanOver(CellShape shape, int facet) {
    return new Unknown(
        shape.centre(shape.dimension() - 1, facet), Quadrature.onFacet(shape, facet, MEAN_DEGREE));
  }

  /** Returns the point, or the centre of the facet. */
  public double[] location() {
    return location.clone();
  }

  public boolean isMean() {
    return mean != null;
  }

  /** Returns this unknown of a function on the reference cell. */
  public double of(ToDoubleFunction<double[]> function) {
    if (mean == null) {
      return function.applyAsDouble(location());
    }
    double sum = 0;
    double area = 0;
    for (int q = 0; q < mean.size(); q++) {
      sum += mean.weights()[q] * function.applyAsDouble(mean.points()[q].clone());
      area += mean.weights()[q];
    }
    return sum / area;
  }
}
