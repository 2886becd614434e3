package org.tesserafem.assembly.internal.batch;

import java.util.Arrays;
import org.tesserafem.assembly.internal.element.Continuity;
import org.tesserafem.assembly.internal.element.FittedBasis;
import org.tesserafem.assembly.internal.element.Placement;
import org.tesserafem.assembly.internal.form.DeclaredSlot;
import org.tesserafem.assembly.internal.lanes.Lanes;
import org.tesserafem.assembly.internal.quadrature.Rule;
import org.tesserafem.assembly.internal.space.Layout;

/** One channel's basis functions on the cells of a batch, each computed when first asked for. */
public final class BasisLanes {
  private static final double NOTABLE_WARP = 0.01;

  private final Batch batch;
  private final Placement placement;
  private final Tabulation table;
  private final boolean fitted;
  private final boolean constantGradients;
  private final double[][][][] lanes;
  private final int[][] computedFor;
  private final double[][][] curvatures;
  private double[][] laplacianScratch = new double[0][];
  private int fittedFor;

  BasisLanes(Batch batch, Placement placement, Rule rule, boolean affine) {
    this.batch = batch;
    this.placement = placement;
    table = new Tabulation(placement, rule);
    fitted = !affine && placement.continuity() == Continuity.NONCONFORMING;
    constantGradients = affine && table.hasConstantGradients();
    lanes = new double[DeclaredSlot.KINDS][rule.size()][][];
    computedFor = new int[DeclaredSlot.KINDS][rule.size()];
    curvatures = new double[rule.size()][][];
  }

  public Tabulation table() {
    return table;
  }

  /** Tells whether a kind of slot has one value throughout each cell. */
  boolean isConstant(int kind) {
    return constantGradients && kind != DeclaredSlot.VALUE;
  }

  /** Tells whether the values are the reference cell's, the same in every lane. */
  private boolean hasPlainValues() {
    return !fitted || batch.rule().facet() >= 0;
  }

  /** Returns a kind of slot at a point, by function. */
  public double[][] get(int kind, int point) {
    int q = isConstant(kind) ? 0 : point;
    if (computedFor[kind][q] != batch.serial()) {
      compute(kind, q);
      computedFor[kind][q] = batch.serial();
    }
    return lanes[kind][q];
  }

  /** Sets {@code out} to the sum of the functions' slots, each times its coefficient. */
  public void expand(int kind, int q, double[][] coefficients, double[] out) {
    if (kind == DeclaredSlot.VALUE && hasPlainValues()) {
      Lanes.combine(out, table.values(q), coefficients, 0, table.size(), batch.count());
    } else {
      Lanes.dot(out, get(kind, q), coefficients, table.size(), batch.count());
    }
  }

  private double[][] storage(int kind, int q) {
    if (lanes[kind][q] == null) {
      lanes[kind][q] = new double[table.size()][batch.capacity()];
      for (int a = 0; kind == DeclaredSlot.VALUE && a < table.size(); a++) {
        Arrays.fill(lanes[kind][q][a], table.values(q)[a]);
      }
    }
    return lanes[kind][q];
  }

  private void compute(int kind, int q) {
    double[][] out = storage(kind, q);
    if (kind == DeclaredSlot.LAPLACIAN) {
      laplacian(q, out);
    } else if (fitted) {
      fit();
    } else if (kind != DeclaredSlot.VALUE) {
      double[][] inverse = batch.geometry().at(q).inverse()[kind - 1];
      for (int a = 0; a < out.length; a++) {
        double[] slopes = table.slopes(q, a);
        Lanes.combine(out[a], slopes, inverse, 0, slopes.length, batch.count());
      }
    }
  }

  /** Contracts the reference curvatures with the metric, less what the map's own curvature adds. */
  private void laplacian(int q, double[][] out) {
    int n = batch.count();
    int dimension = placement.basis().shape().dimension();
    int pairs = dimension * dimension;
    if (curvatures[q] == null) {
      curvatures[q] = table.curvatures(q);
      laplacianScratch = new double[pairs + 2][batch.capacity()];
    }
    double[][] metric = laplacianScratch;
    double[][][] inverse = batch.geometry().at(q).inverse();
    for (int pair = 0; pair < pairs; pair++) {
      Lanes.clear(metric[pair], n);
      for (double[][] row : inverse) {
        Lanes.addProduct(metric[pair], row[pair / dimension], row[pair % dimension], n);
      }
    }
    for (int a = 0; a < out.length; a++) {
      Lanes.combine(out[a], curvatures[q][a], metric, 0, pairs, n);
    }
    double[] bend = laplacianScratch[pairs];
    double[] curvature = laplacianScratch[pairs + 1];
    for (int axis = 0; axis < inverse.length && !fitted && !batch.run().affine(); axis++) {
      Lanes.clear(bend, n);
      for (int pair = 0; pair < pairs; pair++) {
        batch.geometry().curvature(q, axis, pair, curvature);
        Lanes.addProduct(bend, metric[pair], curvature, n);
      }
      Lanes.scale(bend, -1, bend, n);
      for (int a = 0; a < out.length; a++) {
        Lanes.addProduct(out[a], bend, get(1 + axis, q)[a], n);
      }
    }
  }

  private void fit() {
    if (fittedFor == batch.serial()) {
      return;
    }
    fittedFor = batch.serial();
    Layout layout = batch.space().layout();
    int vertices = placement.basis().shape().entityCount(0);
    for (int lane = 0; lane < batch.count(); lane++) {
      FittedBasis basis =
          new FittedBasis(
              placement,
              layout.cellCoordinates(batch.run().block(), batch.cells()[lane], vertices));
      if (basis.warp() > NOTABLE_WARP) {
        batch
            .remarks()
            .warn(
                "some hexahedra have warped faces, on which a nonconforming element converges only"
                    + " if refinement flattens them; compare with a refined mesh or with"
                    + " lagrange1");
      }
      for (int q = 0; q < batch.rule().size(); q++) {
        double[][] x = batch.geometry().position(q);
        double[] position = {x[0][lane], x[1][lane], x[2][lane]};
        if (!hasPlainValues()) {
          store(basis.values(position), storage(DeclaredSlot.VALUE, q), lane);
        }
        double[][] gradients = basis.gradients(position);
        for (int axis = 0; axis < layout.mesh().spaceDimension(); axis++) {
          store(gradients[axis], storage(1 + axis, q), lane);
        }
      }
    }
  }

  private static void store(double[] byFunction, double[][] lanes, int lane) {
    for (int a = 0; a < byFunction.length; a++) {
      lanes[a][lane] = byFunction[a];
    }
  }
}
