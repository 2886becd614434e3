package org.tesserafem.mesh.internal.inspect;

import java.util.Arrays;
import org.tesserafem.mesh.internal.MeshData;

/** The box around a mesh's nodes. */
public record Bounds(double[] min, double[] max) {
  public static Bounds of(MeshData mesh) {
    int space = mesh.spaceDimension();
    double[] coordinates = mesh.coordinates();
    Bounds bounds =
        new Bounds(Arrays.copyOf(coordinates, space), Arrays.copyOf(coordinates, space));
    for (int first = 0; first < coordinates.length; first += space) {
      bounds.include(coordinates, first);
    }
    return bounds;
  }

  private void include(double[] coordinates, int first) {
    for (int axis = 0; axis < min.length; axis++) {
      min[axis] = Math.min(min[axis], coordinates[first + axis]);
      max[axis] = Math.max(max[axis], coordinates[first + axis]);
    }
  }

  /** Returns the length of the longest side. */
  public double extent() {
    double extent = 0;
    for (int axis = 0; axis < min.length; axis++) {
      extent = Math.max(extent, max[axis] - min[axis]);
    }
    return extent;
  }
}
