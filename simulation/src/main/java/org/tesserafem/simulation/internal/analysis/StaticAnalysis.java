package org.tesserafem.simulation.internal.analysis;

import java.util.Optional;
import java.util.Set;
import org.tesserafem.assembly.internal.form.Role;
import org.tesserafem.assembly.internal.space.Elimination;
import org.tesserafem.krylov.internal.solve.LinearSolver;
import org.tesserafem.krylov.internal.solve.SolveReport;
import org.tesserafem.krylov.internal.system.AdditiveVector;
import org.tesserafem.krylov.internal.system.ConsistentVector;
import org.tesserafem.krylov.internal.system.LocalSystem;
import org.tesserafem.linalg.internal.BlockMatrix;
import org.tesserafem.simulation.internal.domain.EdgeHints;
import org.tesserafem.simulation.internal.domain.Equations;
import org.tesserafem.simulation.internal.domain.Modes;
import org.tesserafem.simulation.internal.domain.Subdomain;
import org.tesserafem.simulation.internal.domain.Supports;
import org.tesserafem.simulation.internal.domain.Systems;
import org.tesserafem.simulation.internal.overlap.Overlap;
import org.tesserafem.simulation.internal.posing.Floating;
import org.tesserafem.simulation.internal.recovery.Recovery;
import org.tesserafem.simulation.internal.result.Course;

/** Solves stiffness(u) = load. */
final class StaticAnalysis {
  private final Subdomain domain;

  private final Phases phases;
  private final double[] load;
  private final Supports supports;
  private final double[] prescribed;
  private final Elimination elimination;
  private final double[] rightHandSide;
  private final Optional<Floating> floating;
  private final Optional<SoftRows> softRows;
  private final LinearSolver solver;

  /** The matrix is the solver's from here on, and nothing else keeps it alive. */
  private StaticAnalysis(Equations equations, double[][] modes, Phases phases) {

    this.phases = phases;
    domain = equations.domain();
    phases.enter("assembly");
    BlockMatrix matrix = equations.emptyMatrix();
    load = new double[domain.space().unknownCount()];
    boolean symmetric =
        equations.assemble(Set.of(Role.STIFFNESS, Role.LOAD), 0, null, matrix, load).symmetric();
    supports = equations.supports();
    boolean[] fixed = supports.fixed();
    prescribed = supports.values(0);
    elimination = Elimination.applyTo(matrix, fixed);
    double[] lifted = elimination.lift(load, prescribed);
    floating = Floating.find(equations, matrix, modes);
    if (floating.isPresent()) {
      if (!symmetric && !floating.get().isLevel()) {
        throw floating.get().refusal("so the solution is not unique");
      }
      floating.get().balance(load, lifted, elimination, prescribed);
      boolean[] pins = floating.get().pins();
      lifted = Elimination.applyTo(matrix, pins).lift(lifted, new double[load.length]);
      for (int unknown = 0; unknown < pins.length; unknown++) {
        pins[unknown] |= fixed[unknown];
      }
      fixed = pins;
    }
    rightHandSide = lifted;
    phases.enter("setup");
    softRows = SoftRows.find(domain, matrix, lifted, fixed);
    LocalSystem system = Systems.of(equations, matrix, symmetric, modes, fixed);
    system = Recipe.linear(Term.STIFFNESS).offer(system, new Overlap(domain), false);
    solver =
        LinearSolver.prepare(EdgeHints.after(elimination, system), domain.spec().solver(), phases);
  }

  /** Collective. */
  static Outcome run(Equations equations, Recovery recovery, Phases phases) {
    return new StaticAnalysis(equations, Modes.evaluate(equations.domain()), phases)
        .solve(recovery);
  }

  private Outcome solve(Recovery recovery) {
    phases.enter("solve");
    double[] solution = new double[load.length];
    SolveReport report =
        solver.solve(
            new AdditiveVector(rightHandSide),
            new ConsistentVector(solution),
            phases.keeping().store());
    if (report.converged() && softRows.isPresent()) {
      report = softRows.get().correct(solver, rightHandSide, solution, report);
    }
    if (!report.converged()) {
      return Outcome.failed(report);
    }
    phases.enter("output");
    floating.ifPresent(motions -> motions.centre(solution));
    supports.setFixed(solution, prescribed);
    double[] imbalance = rightHandSide;
    System.arraycopy(load, 0, imbalance, 0, load.length);
    elimination.subtractFixedRows(solution, imbalance);
    return new Outcome(report, recovery.recover(solution, 0, load, imbalance), Course.NONE);
  }
}
