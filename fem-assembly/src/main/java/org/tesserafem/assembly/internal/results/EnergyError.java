package org.tesserafem.assembly.internal.results;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.tesserafem.assembly.form.Bilinear;
import org.tesserafem.assembly.form.Integrals;
import org.tesserafem.assembly.form.Linear;
import org.tesserafem.assembly.form.Slot;
import org.tesserafem.assembly.internal.batch.Batch;
import org.tesserafem.assembly.internal.batch.CellRun;
import org.tesserafem.assembly.internal.batch.Cursor;
import org.tesserafem.assembly.internal.form.Declaration;
import org.tesserafem.assembly.internal.form.DeclaredSlot;
import org.tesserafem.assembly.internal.form.Role;
import org.tesserafem.assembly.internal.form.Scope;
import org.tesserafem.assembly.internal.lanes.Lanes;

/**
 * The error estimator of Zienkiewicz and Zhu (1992): a recovered gradient stands in for the exact
 * one.
 *
 * <p>The difference is measured in the model's own energy, by the terms of its stiffness or tangent
 * that couple gradients. A model that gives whole cell matrices gets the plain sum of squares.
 */
public final class EnergyError {
  private final Batch batch;
  private final Cursor cursor;
  private final PatchFits.Corner corner;
  private final DeclaredSlot[] slopes;
  private final List<Integrals.Nonlinear> integrands;

  /** The place among the slopes of each slot; -1 if it is no first derivative. */
  private final int[] slopeOfSlot;

  private final double[][][] gaps;
  private final double[] ofGaps;
  private final double[] ofGradients;
  private final double[] measures;

  private EnergyError(PatchFits fits, CellRun run) {
    batch = fits.batchOver(run);
    cursor = fits.cursorOver(batch);
    corner = fits.new Corner(batch);
    slopes = fits.slopes();
    Declaration form = batch.space().layout().form();
    integrands = integrands(form, slopes);
    slopeOfSlot = new int[form.components().size() * DeclaredSlot.KINDS];
    Arrays.fill(slopeOfSlot, -1);
    for (int s = 0; s < slopes.length; s++) {
      slopeOfSlot[slopes[s].index()] = s;
    }
    gaps = new double[batch.rule().size()][slopes.length][batch.capacity()];
    ofGaps = new double[batch.capacity()];
    ofGradients = new double[batch.capacity()];
    measures = new double[batch.capacity()];
  }

  private static List<Integrals.Nonlinear> integrands(Declaration form, DeclaredSlot[] slopes) {
    List<Integrals.Nonlinear> own = new ArrayList<>();
    for (Scope.Integral integral : form.integrals()) {
      if (integral.role() == Role.STIFFNESS || integral.role() == Role.NONLINEAR) {
        own.add(integral.integrand());
      }
    }
    if (!own.isEmpty() && form.cellIntegrals().isEmpty()) {
      return own;
    }
    return List.of(
        (point, residual, tangent) -> {
          for (DeclaredSlot slope : slopes) {
            tangent.add(slope, slope, 1);
          }
        });
  }

  /**
   * Integrates over each cell of a run, and stores by its index in the block.
   *
   * @param fits solved
   * @param errors for the energy of the computed gradient less the recovered one
   * @param energies for the energy of the computed gradient
   * @param volumes for the cell's measure
   */
  public static void over(
      CellRun run, PatchFits fits, double[] errors, double[] energies, double[] volumes) {
    EnergyError error = new EnergyError(fits, run);
    Batch batch = error.batch;
    while (batch.advance()) {
      error.integrate();
      for (int lane = 0; lane < batch.count(); lane++) {
        // A tangent may be indefinite.
        errors[batch.cells()[lane]] = Math.abs(error.ofGaps[lane]);
        energies[batch.cells()[lane]] = Math.abs(error.ofGradients[lane]);
        volumes[batch.cells()[lane]] = error.measures[lane];
      }
    }
  }

  private void integrate() {
    int n = batch.count();
    Lanes.clear(ofGaps, n);
    Lanes.clear(ofGradients, n);
    Lanes.clear(measures, n);
    for (int q = 0; q < gaps.length; q++) {
      Lanes.sum(measures, measures, 1, batch.geometry().weight(q), n);
      for (int s = 0; s < slopes.length; s++) {
        Lanes.scale(gaps[q][s], -1, cursor.solutionLanes(slopes[s], q), n);
      }
    }
    for (int vertex = 0; vertex <= batch.space().layout().mesh().dimension(); vertex++) {
      corner.blend(vertex, gaps);
    }
    cursor.sweep(new Terms());
  }

  /** Takes the integrands' terms at each point, and applies them to both gradients. */
  private final class Terms implements Cursor.Visitor, Bilinear, Linear {
    private final double[][] gradient = new double[slopes.length][];
    private double[][] gap = gaps[0];
    private double[] weights = measures;
    private int lane;

    @Override
    public void startPoint(int q) {
      weights = batch.geometry().weight(q);
      gap = gaps[q];
      for (int s = 0; s < slopes.length; s++) {
        gradient[s] = cursor.solutionLanes(slopes[s], q);
      }
    }

    @Override
    public void visit(Cursor point, int visited) {
      lane = visited;
      point.position(0); // Has the cursor visit every point, whatever the integrands read.
      for (int k = 0; k < integrands.size(); k++) {
        integrands.get(k).at(point, this, this);
      }
    }

    @Override
    public void add(Slot test, Slot trial, double coefficient) {
      int row = slopeOfSlot[((DeclaredSlot) test).index()];
      int column = slopeOfSlot[((DeclaredSlot) trial).index()];
      if (row >= 0 && column >= 0) {
        double factor = weights[lane] * coefficient;
        ofGaps[lane] += factor * gap[row][lane] * gap[column][lane];
        ofGradients[lane] += factor * gradient[row][lane] * gradient[column][lane];
      }
    }

    @Override
    public void add(Slot test, double coefficient) {
      // A residual has no part in the energy.
    }
  }
}
