package org.tesserafem.simulation.internal.analysis;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tesserafem.assembly.internal.form.Role;
import org.tesserafem.assembly.internal.form.Setting;
import org.tesserafem.assembly.internal.quadrature.Points;
import org.tesserafem.assembly.internal.space.Interpolation;
import org.tesserafem.assembly.internal.space.Space;
import org.tesserafem.base.InputException;
import org.tesserafem.krylov.internal.solve.LinearSolver;
import org.tesserafem.krylov.internal.solve.SolveReport;
import org.tesserafem.krylov.internal.system.AdditiveVector;
import org.tesserafem.krylov.internal.system.ConsistentVector;
import org.tesserafem.krylov.internal.system.LocalSystem;
import org.tesserafem.linalg.internal.BlockMatrix;
import org.tesserafem.linalg.internal.Vectors;
import org.tesserafem.simulation.internal.domain.Equations;
import org.tesserafem.simulation.internal.domain.Modes;
import org.tesserafem.simulation.internal.domain.Subdomain;
import org.tesserafem.simulation.internal.domain.Systems;
import org.tesserafem.simulation.internal.overlap.Overlap;

/**
 * What the parts of an analysis with many solves have in common.
 *
 * @param modes the physics' free modes, for the preconditioner
 */
record Context(
    Equations equations,
    Operators operators,
    double[][] modes,
    Phases phases,
    Effort effort,
    Overlap overlap) {
  /** Collective. */
  static Context of(Equations equations, boolean lumped, Phases phases) {
    double[][] modes = Modes.evaluate(equations.domain());
    phases.enter("assembly");
    return new Context(
        equations,
        new Operators(equations, lumped),
        modes,
        phases,
        new Effort(),
        new Overlap(equations.domain()));
  }

  Subdomain domain() {
    return equations.domain();
  }

  boolean[] fixed() {
    return equations.supports().fixed();
  }

  double[] newVector() {
    return new double[fixed().length];
  }

  /** Collective: sets up a solver, which takes over a matrix whose supports are eliminated. */
  LinearSolver solver(BlockMatrix matrix, boolean symmetric, Recipe recipe) {
    return solver(matrix, symmetric, fixed(), recipe);
  }

  /** Collective: the same, where more unknowns than the supports' are eliminated. */
  LinearSolver solver(BlockMatrix matrix, boolean symmetric, boolean[] eliminated, Recipe recipe) {
    phases.enter("setup");
    LocalSystem system = Systems.of(equations, matrix, symmetric, modes, eliminated);
    return LinearSolver.prepare(
        recipe.offer(system, overlap, operators.lumped()), domain().spec().solver(), phases);
  }

  /** Collective: improves {@code x} on the free unknowns, and returns how that ended. */
  SolveReport solve(LinearSolver solver, double[] share, double[] x) {
    phases.enter("solve");
    zeroFixed(x);
    SolveReport report = solver.solve(new AdditiveVector(share), new ConsistentVector(x));
    effort.add(report);
    phases.enter("assembly");
    return report;
  }

  /** Collective: as {@link #solve}, but a solve that does not converge ends the analysis. */
  void solveFully(LinearSolver solver, double[] share, double[] x) {
    SolveReport report = solve(solver, share, x);
    if (!report.converged()) {
      throw effort.stop(report.reason(), report.relativeResidual());
    }
    effort.reached(report.relativeResidual());
  }

  /** Tells the user, now and in the summary, that the analysis did not start from its beginning. */
  void resumed(String text) {
    phases.note(text);
    domain().remarks().warn(text);
  }

  /** Copies the entries of the fixed unknowns. */
  void setFixed(double[] target, double[] source) {
    equations.supports().setFixed(target, source);
  }

  void zeroFixed(double[] target) {
    equations.supports().zeroFixed(target);
  }

  /** Collective: returns the norm of a consistent vector. */
  double norm(double[] vector) {
    return Math.sqrt(
        domain().communicator().sum(Vectors.dot(domain().ownedUnknowns(), vector, vector)));
  }

  /** Collective: returns the norm of the vector of which this is the subdomain's share. */
  double normOfShares(double[] share) {
    double[] whole = share.clone();
    domain().sum(whole);
    return norm(whole);
  }

  /** Collective: subtracts the nonlinear terms, if there are any, from a share of the forces. */
  void subtractNonlinear(double time, double[] state, double[] forces) {
    if (domain().form().has(Role.NONLINEAR)) {
      double[] internal = newVector();
      equations.assemble(Set.of(Role.NONLINEAR), time, state, null, internal);
      Points.addScaled(forces, -1, internal);
    }
  }

  /** Collective: returns the unknowns of an initial condition; the default is zero. */
  double[] interpolate(@Nullable Setting given) {
    double[] vector = newVector();
    Space space = domain().space();
    int[] nodes = Interpolation.range(space.nodeCount());
    for (int c = 0; given != null && c < given.values().size(); c++) {
      double[] values = Interpolation.unknowns(space, c, given.values().get(c), 0, nodes);
      for (int node : nodes) {
        int unknown = space.unknown(node, c);
        if (unknown >= 0 && !Double.isFinite(values[node])) {
          throw new InputException(
              given.origin()
                  + ": the initial condition is "
                  + Points.number(values[node])
                  + " at "
                  + Points.show(space.position(node))
                  + ", but it must be a finite number");
        }
        if (unknown >= 0) {
          vector[unknown] = values[node];
        }
      }
    }
    domain().plan().max(vector, domain().layout().blockSize());
    return vector;
  }
}
