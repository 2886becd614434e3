package org.tesserafem.krylov.internal.split;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.tesserafem.krylov.internal.precondition.Options;
import org.tesserafem.krylov.internal.system.DistributedSystem;
import org.tesserafem.krylov.internal.system.Fields;
import org.tesserafem.krylov.internal.system.Preconditioner;
import org.tesserafem.krylov.internal.system.RowMatrix;

/**
 * Solves for one field after another, with a multigrid cycle each. For a saddle point the diagonal
 * form is Silvester and Wathen's, and the triangular one that of Elman and Silvester.
 */
final class BlockSweep implements Preconditioner {
  private final String name;
  private final boolean triangular;
  private final int length;
  private final double direction;
  private final List<PartSolver> solvers = new ArrayList<>();
  private final List<SchurProbe> probes = new ArrayList<>();
  private final List<Coupling> couplings = new ArrayList<>();
  private final double[] residual;

  /** Collective. */
  BlockSweep(
      DistributedSystem system, boolean triangular, Options options, Consumer<String> notes) {
    name = options.name();
    this.triangular = triangular;
    RowMatrix matrix = system.rows();
    length = matrix.ownedLength();
    direction = Math.signum(system.scale());
    residual = matrix.newVector();
    double[] partOf = matrix.newVector();
    for (Fields.Part part : system.fields().parts()) {
      for (int unknown : part.unknowns()) {
        partOf[unknown] = solvers.size();
      }
      solvers.add(new PartSolver(system, part, options, notes));
    }
    List<PartSolver> primal =
        solvers.stream().filter(solver -> !solver.part().isConstraint()).toList();
    for (PartSolver constraint : solvers.subList(0, solvers.size() - primal.size())) {
      probes.add(new SchurProbe(system, constraint, primal));
    }
    matrix.halo().update(partOf, system.blockSize());
    for (int part = 0; triangular && part < solvers.size() - 1; part++) {
      couplings.add(new Coupling(matrix, partOf, part));
    }
  }

  @Override
  public void apply(double[] r, double[] z) {
    System.arraycopy(r, 0, residual, 0, length);
    for (int part = 0; part < solvers.size(); part++) {
      double sign = triangular ? signOf(part) : 1;
      solvers.get(part).apply(sign, residual, z);
      if (part < probes.size()) {
        probes.get(part).addConstant(sign, residual, z);
      }
      if (part < couplings.size()) {
        couplings.get(part).subtract(z, residual);
      }
    }
  }

  private double signOf(int part) {
    if (part < probes.size()) {
      return probes.get(part).sign();
    }
    return solvers.get(part).isNegative() ? -direction : direction;
  }

  @Override
  public String describe() {
    StringBuilder text = new StringBuilder(name);
    for (PartSolver solver : solvers) {
      text.append("\n  ").append(solver.describe());
    }
    return text.toString();
  }
}
