package org.tesserafem.mesh.internal.inspect;

import java.util.Arrays;
import org.tesserafem.mesh.CellShape;
import org.tesserafem.mesh.internal.CellType;
import org.tesserafem.mesh.internal.MeshData;
import org.tesserafem.mesh.internal.geometry.CellMap;

/** Measures the size and the shape of cells of one type. */
final class CellGauge {
  /** Gauss's four points on [0, 1] are exact for every type's determinant, once collapsed. */
  private static final double[] ABSCISSAE = {
    0.06943184420297371, 0.33000947820757187, 0.6699905217924281, 0.9305681557970262
  };

  private static final double[] WEIGHTS = {
    0.17392742256872692, 0.3260725774312731, 0.3260725774312731, 0.17392742256872692
  };

  private final int dimension;
  private final int simplexAxes;
  private final int corners;
  private final CellMap atGaussPoints;
  private final CellMap atVertices;
  private final double[] weights;
  private final double[] columns = new double[9];

  CellGauge(CellType type) {
    CellShape shape = type.shape();
    dimension = shape.dimension();
    simplexAxes = CellMap.simplexAxes(shape);
    boolean affine = shape.isSimplex() && type.order() == 1;
    corners = affine ? 1 : type.vertexCount();
    double[][] vertices = new double[corners][];
    Arrays.setAll(vertices, shape::vertex);
    atVertices = new CellMap(type, vertices);
    double[][] points = affine ? vertices : CellMap.collapsedGrid(shape, ABSCISSAE);
    atGaussPoints = new CellMap(type, points);
    weights = new double[points.length];
    Arrays.setAll(weights, point -> affine ? (dimension == 2 ? 1 / 2.0 : 1 / 6.0) : weight(point));
  }

  private double weight(int point) {
    double weight = 1;
    for (int axis = 0, rest = point; axis < dimension; axis++, rest /= WEIGHTS.length) {
      weight *= WEIGHTS[rest % WEIGHTS.length];
      for (int lower = 0; axis < simplexAxes && lower < axis; lower++) {
        weight *= 1 - ABSCISSAE[rest % WEIGHTS.length];
      }
    }
    return weight;
  }

  /** Returns the area or volume of the cell whose nodes start at {@code first}. */
  double measure(MeshData mesh, int[] nodes, int first) {
    atGaussPoints.load(mesh.coordinates(), mesh.spaceDimension(), nodes, first);
    double measure = 0;
    for (int point = 0; point < weights.length; point++) {
      atGaussPoints.jacobian(point, columns);
      measure += weights[point] * determinant(mesh);
    }
    return measure;
  }

  /** Returns the least, over the vertices, of the mean ratio of the map from the regular cell. */
  double quality(MeshData mesh, int[] nodes, int first) {
    atVertices.load(mesh.coordinates(), mesh.spaceDimension(), nodes, first);
    double least = 1;
    for (int vertex = 0; vertex < corners; vertex++) {
      atVertices.jacobian(vertex, columns);
      for (int i = 0; i < 3 && simplexAxes > 1; i++) {
        if (simplexAxes == 3) {
          columns[6 + i] = (3 * columns[6 + i] - columns[i] - columns[3 + i]) / Math.sqrt(6);
        }
        columns[3 + i] = (2 * columns[3 + i] - columns[i]) / Math.sqrt(3);
      }
      double squares = 0;
      for (int i = 0; i < 3 * dimension; i++) {
        squares += columns[i] * columns[i];
      }
      double size = determinant(mesh);
      double area = dimension == 2 ? size : StrictMath.cbrt(size * size);
      least = Math.min(least, dimension * area / squares);
    }
    return least;
  }

  private double determinant(MeshData mesh) {
    if (mesh.spaceDimension() == 2) {
      columns[8] = 1;
    } else if (dimension == 2) {
      CellMap.completeWithNormal(columns);
    }
    return CellMap.determinant(columns);
  }
}
