package org.tesserafem.simulation.internal.posing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.tesserafem.assembly.internal.element.Continuity;
import org.tesserafem.assembly.internal.form.Role;
import org.tesserafem.assembly.internal.quadrature.Points;
import org.tesserafem.assembly.internal.space.Interpolation;
import org.tesserafem.assembly.internal.space.Layout;
import org.tesserafem.assembly.internal.space.Marks;
import org.tesserafem.assembly.internal.space.Space;
import org.tesserafem.linalg.internal.BlockMatrix;
import org.tesserafem.mesh.internal.GroupData;
import org.tesserafem.mesh.internal.MeshData;
import org.tesserafem.simulation.internal.domain.Subdomain;

/**
 * Finds, body by body, the combinations of a physics' free modes that the system does not resist.
 * The matrix itself is the judge, so a spring, a reaction or a film coefficient holds a body just
 * as a support does.
 */
final class NullSpace {
  /** Supports this far from dependent hold a body for certain. */
  private static final double CLEARLY_HELD = 1e-9;

  /** The rounding of a Gram matrix, relative to its entries. */
  private static final double GRAM_NOISE = 1e-12;

  /** The square of the rounding of a scaled row of the matrix times a mode. */
  private static final double ROW_NOISE = 1e-24;

  private NullSpace() {}

  /** Collective: a cheap test on the fixed unknowns alone, which settles most problems. */
  static boolean isClearlyHeld(BodySums bodies, double[][] modes, boolean[] fixed) {
    for (double[][] gram : bodies.gram(modes, Marks.list(fixed))) {
      double trace = 0;
      for (int k = 0; k < gram.length; k++) {
        trace += gram[k][k];
      }
      for (double[] combination : unresisted(gram, CLEARLY_HELD * trace)) {
        if (combination.length > 0) {
          return false;
        }
      }
    }
    return true;
  }

  /**
   * Collective: returns one vector per mode. In each body it is zero, or a null vector made of that
   * mode and earlier ones.
   */
  static double[][] find(Subdomain domain, BodySums bodies, BlockMatrix matrix, double[][] modes) {
    double[] rowSizes = rowSizes(domain, matrix, false);
    double[] constraintSizes =
        domain.form().has(Role.SCHUR) ? rowSizes(domain, matrix, true) : rowSizes;
    double[][] forces = new double[modes.length][];
    for (int m = 0; m < modes.length; m++) {
      boolean level = movesOnlyConstraints(domain, modes[m]);
      double[] sizes = level ? constraintSizes : rowSizes;
      forces[m] = multiply(matrix, modes[m], false);
      domain.sum(forces[m]);
      if (level) {
        dropInnerFacets(domain, forces[m]);
      }
      for (int unknown = 0; unknown < rowSizes.length; unknown++) {
        forces[m][unknown] /= sizes[unknown] > 0 ? sizes[unknown] : 1;
      }
    }
    double[][][] grams = bodies.gram(forces, Interpolation.range(rowSizes.length));
    double[] sizes = bodies.sum(unknown -> 1);
    double[][][] combinations = new double[bodies.count()][][];
    Arrays.setAll(combinations, body -> unresisted(grams[body], ROW_NOISE * sizes[body]));
    double[][] vectors = forces;
    for (int m = 0; m < modes.length; m++) {
      for (int unknown = 0; unknown < rowSizes.length; unknown++) {
        double[] combination = combinations[bodies.bodyOf(unknown)][m];
        vectors[m][unknown] = 0;
        for (int k = 0; k < combination.length; k++) {
          vectors[m][unknown] += combination[k] * modes[k][unknown];
        }
      }
    }
    return vectors;
  }

  /**
   * Orthogonalises the modes in turn under a Gram matrix. Returns for each the combination that is
   * left if it has no length, and otherwise an empty array.
   */
  private static double[][] unresisted(double[][] gram, double floor) {
    int m = gram.length;
    List<double[]> resisted = new ArrayList<>();
    double[][] found = new double[m][0];
    for (int k = 0; k < m; k++) {
      double[] combination = new double[m];
      combination[k] = 1;
      for (double[] earlier : resisted) {
        double[] image = Points.blend(earlier, gram);
        Points.addScaled(
            combination, -Points.dot(combination, image) / Points.dot(earlier, image), earlier);
      }
      double magnitude = 0;
      for (int j = 0; j < m; j++) {
        magnitude += Math.abs(combination[j]) * Math.sqrt(gram[j][j]);
      }
      double noise =
          GRAM_NOISE * magnitude * magnitude + floor * Points.dot(combination, combination);
      if (Points.dot(combination, Points.blend(combination, gram)) > noise) {
        resisted.add(combination);
      } else {
        found[k] = combination;
      }
    }
    return found;
  }

  /**
   * On distorted cells a nonconforming field feels a constant pressure across inner facets. That is
   * an error of the element, and must not be what sets the pressure's level.
   */
  private static void dropInnerFacets(Subdomain domain, double[] force) {
    Space space = domain.space();
    Layout layout = domain.layout();
    MeshData mesh = domain.mesh();
    GroupData exterior = mesh.exterior();
    for (int component = 0; component < domain.form().components().size(); component++) {
      int channel = layout.channelOf(component);
      if (layout.placement(channel, 0).continuity() != Continuity.NONCONFORMING) {
        continue;
      }
      boolean[] outer = new boolean[space.nodeCount()];
      for (int k = 0; k < exterior.size(); k++) {
        int block = mesh.blockOf(exterior.members()[k]);
        int cell = exterior.members()[k] - mesh.blocks().get(block).firstCell();
        int own =
            layout.placement(channel, block)
                .unknownsOn(mesh.dimension() - 1, exterior.entities()[k])[0];
        outer[
                space
                    .table(block)[
                    cell * layout.width(block) + layout.column(channel, block) + own]] =
            true;
      }
      for (int node = 0; node < outer.length; node++) {
        if (!outer[node] && space.unknown(node, component) >= 0) {
          force[space.unknown(node, component)] = 0;
        }
      }
    }
  }

  /** Multipliers have units of their own, so their columns are measured apart from the others. */
  private static double[] rowSizes(Subdomain domain, BlockMatrix matrix, boolean ofConstraints) {
    double[] chosen = new double[domain.space().unknownCount()];
    Arrays.setAll(chosen, unknown -> domain.isConstraint(unknown) == ofConstraints ? 1 : 0);
    double[] sizes = multiply(matrix, chosen, true);
    domain.sum(sizes);
    if (ofConstraints) {
      // Some rows meet the multipliers in rounding alone, so the largest row of a kind sets the
      // scale.
      double[] largest = largestByKind(domain, sizes);
      Arrays.setAll(sizes, unknown -> largest[domain.isConstraint(unknown) ? 1 : 0]);
    }
    return sizes;
  }

  /** Collective: tells whether a vector is zero, but for rounding, outside the multipliers. */
  static boolean movesOnlyConstraints(Subdomain domain, double[] vector) {
    if (!domain.form().has(Role.SCHUR)) {
      return false;
    }
    double[] largest = largestByKind(domain, vector);
    return largest[0] <= CLEARLY_HELD * largest[1];
  }

  /** Collective: returns the largest magnitude outside the multipliers, and that among them. */
  private static double[] largestByKind(Subdomain domain, double[] vector) {
    double[] largest = new double[2];
    for (int unknown = 0; unknown < vector.length; unknown++) {
      int kind = domain.isConstraint(unknown) ? 1 : 0;
      largest[kind] = Math.max(largest[kind], Math.abs(vector[unknown]));
    }
    domain.communicator().max(largest);
    return largest;
  }

  /** Returns the product of the matrix, or of its entries' magnitudes. */
  static double[] multiply(BlockMatrix matrix, double[] x, boolean magnitudes) {
    int size = matrix.blockSize();
    double[] y = new double[matrix.rowCount() * size];
    for (int row = 0; row < y.length; row++) {
      y[row] = rowTimes(matrix, row / size, row % size, x, magnitudes);
    }
    return y;
  }

  private static double rowTimes(
      BlockMatrix matrix, int node, int offset, double[] x, boolean magnitudes) {
    int size = matrix.blockSize();
    double sum = 0;
    for (int k = matrix.rowStart()[node]; k < matrix.rowStart()[node + 1]; k++) {
      for (int j = 0; j < size; j++) {
        double entry = matrix.values()[(k * size + offset) * size + j];
        sum += (magnitudes ? Math.abs(entry) : entry) * x[matrix.columns()[k] * size + j];
      }
    }
    return sum;
  }
}
