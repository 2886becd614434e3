package org.tesserafem.assembly.internal.element;

import java.util.Arrays;
import org.tesserafem.assembly.element.Basis;
import org.tesserafem.assembly.internal.quadrature.Points;
import org.tesserafem.base.internal.SmallMatrix;
import org.tesserafem.mesh.CellShape;
import org.tesserafem.mesh.internal.CellType;
import org.tesserafem.mesh.internal.NodalBasis;

/**
 * A nonconforming basis on a cell that is no affine image of the reference cell.
 *
 * <p>Mapped as usual, such a basis would lose the linear functions, and with them convergence. So
 * this is Rannacher and Turek's nonparametric form: the polynomials are taken in the affine frame
 * at the cell's centre, and made dual to the unknowns on the actual facets. Where an unknown is a
 * centre value and not a mean, a constant is added to each gradient so that it integrates to the
 * facet unknowns times the facet normals, which is the patch test. On an affine cell neither step
 * changes anything.
 */
public final class FittedBasis {
  private final Basis reference;
  private final double[] referenceCentre;
  private final double[] centre;
  private final double[][] frame;
  private final double[][] mix;
  private final double[][] correction;
  private double warp;

  /** Takes the cell's vertices, each with three coordinates. */
  public FittedBasis(Placement placement, double[][] vertices) {
    reference = placement.basis();
    CellShape shape = reference.shape();
    NodalBasis linear = CellType.linear(shape).basis();
    referenceCentre = shape.centre(shape.dimension(), 0);
    centre = Points.blend(linear.values(referenceCentre), vertices);
    frame =
        Points.duals(
                Arrays.stream(linear.gradients(referenceCentre))
                    .map(slopes -> Points.blend(slopes, vertices))
                    .toArray(double[][]::new))
            .orElseThrow();
    int n = placement.size();
    double[][] unknowns = new double[n][];
    double[][] unmixed = new double[3][n];
    double measure = 0;
    for (int i = 0; i < n; i++) {
      PhysicalFacet facet = new PhysicalFacet(shape, placement.facetOf(i), vertices);
      double[] means = facet.mean(x -> reference.values(local(x)));
      double[] centroid = facet.centroid();
      unknowns[i] = placement.isMean(i) ? means : reference.values(local(centroid));
      for (int axis = 0; axis < 3; axis++) {
        Points.addScaled(
            unmixed[axis], facet.vectorArea()[axis], Points.difference(unknowns[i], means));
      }
      measure +=
          Points.dot(Points.difference(centroid, centre), facet.vectorArea()) / shape.dimension();
      warp = Math.max(warp, shape.dimension() == 3 ? facet.warp() : 0);
    }
    mix = SmallMatrix.inverse(unknowns).orElseThrow();
    correction = new double[3][n];
    for (int axis = 0; axis < 3; axis++) {
      Points.addScaled(correction[axis], 1 / measure, Points.blend(unmixed[axis], mix));
    }
  }

  private double[] local(double[] position) {
    double[] offset = Points.difference(position, centre);
    double[] local = referenceCentre.clone();
    for (int axis = 0; axis < local.length; axis++) {
      local[axis] += Points.dot(frame[axis], offset);
    }
    return local;
  }

  public double[] values(double[] position) {
    return Points.blend(reference.values(local(position)), mix);
  }

  /** Returns the derivatives by axis of space and then by function. */
  public double[][] gradients(double[] position) {
    double[][] slopes = reference.gradients(local(position));
    double[][] gradients = {correction[0].clone(), correction[1].clone(), correction[2].clone()};
    for (int along = 0; along < slopes.length; along++) {
      double[] mixed = Points.blend(slopes[along], mix);
      for (int axis = 0; axis < 3; axis++) {
        Points.addScaled(gradients[axis], frame[along][axis], mixed);
      }
    }
    return gradients;
  }

  /** Returns how far the worst face leaves a plane, relative to its size. */
  public double warp() {
    return warp;
  }
}
