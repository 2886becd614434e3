package org.tesserafem.assembly.internal.loop;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tesserafem.assembly.form.Integrals;
import org.tesserafem.assembly.internal.batch.Batch;
import org.tesserafem.assembly.internal.batch.CellCursor;
import org.tesserafem.assembly.internal.batch.CellRun;
import org.tesserafem.assembly.internal.batch.Cursor;
import org.tesserafem.assembly.internal.batch.Remarks;
import org.tesserafem.assembly.internal.form.Role;
import org.tesserafem.assembly.internal.form.Scope;
import org.tesserafem.assembly.internal.quadrature.Rule;
import org.tesserafem.assembly.internal.space.Space;
import org.tesserafem.linalg.internal.BlockMatrix;

/** Adds the integrals of some roles, over a piece's cells and facets, to a matrix and a vector. */
public final class Assembler {
  private final Space space;
  private final Remarks remarks;
  private final Set<Role> roles;
  private final double time;
  private final double @Nullable [] state;
  private final @Nullable BlockMatrix matrix;
  private final double @Nullable [] vector;
  private boolean symmetric = true;
  private boolean normalRead;
  private boolean timeRead;

  /**
   * Prepares one pass.
   *
   * @param state the solution, if the roles include nonlinear terms
   * @param matrix where bilinear terms go, or null to drop them
   * @param vector where linear terms go, or null to drop them
   */
  public Assembler(
      Space space,
      Remarks remarks,
      Set<Role> roles,
      double time,
      double @Nullable [] state,
      @Nullable BlockMatrix matrix,
      double @Nullable [] vector) {
    this.space = space;
    this.remarks = remarks;
    this.roles = roles;
    this.time = time;
    this.state = state;
    this.matrix = matrix;
    this.vector = vector;
  }

  /** Tells whether every cell matrix so far was symmetric. */
  public boolean wasSymmetric() {
    return symmetric;
  }

  /** Tells whether an integrand of the latest {@link #add} depended on the side of its facets. */
  public boolean wasNormalRead() {
    return normalRead;
  }

  /** Tells whether any integrand so far may change with time. */
  public boolean wasTimeRead() {
    return timeRead;
  }

  public void add(List<CellRun> runs) {
    normalRead = false;
    for (CellRun run : runs) {
      add(run);
    }
  }

  private void add(CellRun run) {
    for (Scope.CellIntegral integral : run.scope().cellIntegrals()) {
      if (matrix != null && roles.contains(integral.role())) {
        CellCursor cell = new CellCursor(space, run, remarks, time, null);
        symmetric &= CellMatrices.add(cell, integral.integrand(), matrix);
      }
    }
    // Boundary data often vary, and facets are few.
    Rule rule = Batch.ruleFor(space.layout(), run, run.facet() < 0 ? 0 : 2);
    Batch batch = Batch.over(space, run, rule, remarks);
    Cursor cursor = new Cursor(batch, time, state);
    List<Integration> integrations = new ArrayList<>();
    for (Scope.Integral integral : run.scope().integrals()) {
      if (roles.contains(integral.role())) {
        integrations.add(new Integration(batch, integral.integrand()));
      }
    }
    MatrixScatter scatter = matrix == null ? null : new MatrixScatter(batch, matrix);
    while (!integrations.isEmpty() && batch.advance()) {
      addBatch(cursor, integrations, scatter);
    }
    normalRead |= cursor.wasNormalRead();
    timeRead |= cursor.wasTimeRead();
  }

  private void addBatch(
      Cursor cursor, List<Integration> integrations, @Nullable MatrixScatter scatter) {
    boolean located = false;
    for (Integration integration : integrations) {
      integration.evaluate(cursor);
      if (scatter != null && integration.bilinear.size() > 0) {
        if (!located) {
          scatter.locate();
          located = true;
        }
        integration.matrixKernel.addTo(scatter, integration.symmetric);
        symmetric &= integration.symmetric;
      }
      if (vector != null && integration.linear.size() > 0) {
        integration.vectorKernel.addTo(vector);
      }
    }
  }

  /** One integrand on one run. */
  private static final class Integration implements Cursor.Visitor {
    final Integrals.Nonlinear integrand;
    final Terms linear;
    final Terms bilinear;
    final VectorKernel vectorKernel;
    final MatrixKernel matrixKernel;
    boolean constant;
    boolean symmetric;

    Integration(Batch batch, Integrals.Nonlinear integrand) {
      this.integrand = integrand;
      linear = new Terms(batch);
      bilinear = new Terms(batch);
      vectorKernel = new VectorKernel(batch, linear);
      matrixKernel = new MatrixKernel(batch, bilinear);
    }

    void evaluate(Cursor cursor) {
      if (!constant) {
        Cursor.Variation variation = cursor.sweep(this);
        linear.finish(variation);
        bilinear.finish(variation);
        constant = variation == Cursor.Variation.CONSTANT;
        symmetric = bilinear.isSymmetric();
      }
    }

    @Override
    public void startPoint(int q) {
      linear.startPoint(q);
      bilinear.startPoint(q);
    }

    @Override
    public void visit(Cursor point, int lane) {
      linear.moveTo(lane);
      bilinear.moveTo(lane);
      integrand.at(point, linear, bilinear);
    }
  }
}
