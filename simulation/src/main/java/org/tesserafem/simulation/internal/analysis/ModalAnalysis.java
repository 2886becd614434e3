package org.tesserafem.simulation.internal.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.tesserafem.assembly.internal.form.Role;
import org.tesserafem.assembly.internal.space.Elimination;
import org.tesserafem.base.InputException;
import org.tesserafem.krylov.internal.method.StopReason;
import org.tesserafem.krylov.internal.solve.LinearSolver;
import org.tesserafem.krylov.internal.solve.SolveReport;
import org.tesserafem.krylov.internal.solve.SolverSettings;
import org.tesserafem.linalg.internal.BlockMatrix;
import org.tesserafem.linalg.internal.Vectors;
import org.tesserafem.simulation.internal.domain.Equations;
import org.tesserafem.simulation.internal.domain.Ranges;
import org.tesserafem.simulation.internal.domain.Subdomain;
import org.tesserafem.simulation.internal.posing.Floating;
import org.tesserafem.simulation.internal.recovery.Recovery;
import org.tesserafem.simulation.internal.result.Course;
import org.tesserafem.simulation.internal.result.Findings;
import org.tesserafem.simulation.internal.spec.AnalysisSpec;

/** Finds the lowest natural frequencies and their shapes. */
final class ModalAnalysis {
  /** Keeps a free body's matrix definite; relative to the mean ratio of stiffness to mass. */
  private static final double SHIFT = 1e-8;

  private static final int MOST_ITERATIONS = 1000;

  private final Context context;
  private final Subdomain domain;
  private final AnalysisSpec.Modal spec;
  private final BlockMatrix stiffness;
  private final BlockMatrix mass;
  private final SplittableRandom random;

  private ModalAnalysis(Context context, AnalysisSpec.Modal spec) {
    this.context = context;
    this.spec = spec;
    domain = context.domain();
    stiffness = context.operators().matrix(Role.STIFFNESS, 0);
    mass = context.operators().matrix(Role.MASS, 0);
    random = new SplittableRandom(domain.communicator().rank());
  }

  /** Collective. */
  static Outcome run(
      Equations equations, Recovery recovery, AnalysisSpec.Modal spec, Phases phases) {
    return new ModalAnalysis(Context.of(equations, spec.lumped(), phases), spec).solve(recovery);
  }

  private Outcome solve(Recovery recovery) {
    if (!context.operators().symmetric()) {
      throw new InputException(
          spec.origin()
              + ": a modal analysis needs symmetric stiffness and mass, and this model's are not");
    }
    if (context.normOfShares(context.operators().load(0))
            + context.norm(context.equations().supports().values(0))
        > 0) {
      domain
          .remarks()
          .warn("a modal analysis ignores loads, and takes every prescribed value as zero");
    }
    double shift = isFree() ? SHIFT * trace(stiffness) / trace(mass) : 0;
    Matrices.add(stiffness, shift, mass);
    List<Term> terms = List.of(new Term(Role.STIFFNESS, 0, 1), new Term(Role.MASS, 0, shift));
    LinearSolver solver = context.solver(constrained(), true, Recipe.linear(terms));
    // A trial solve lets `auto` settle on a preconditioner that works.
    double[] trial = Matrices.times(mass, noise());
    context.zeroFixed(trial);
    SolveReport settled = context.solve(solver, trial, context.newVector());
    context.phases().enter("solve");
    Lobpcg eigen = start(solver, shift > 0);
    SolverSettings settings = domain.spec().solver();
    double[] history =
        eigen.iterate(
            spec.modes(),
            settings.tolerance(),
            Math.min(settings.maxIterations(), MOST_ITERATIONS));
    double residual = history[history.length - 1];
    SolveReport report =
        new SolveReport(
            residual <= settings.tolerance() ? StopReason.CONVERGED : StopReason.ITERATION_LIMIT,
            history.length - 1,
            residual,
            "lobpcg",
            settled.method().equals("direct") ? "direct" : settled.preconditioner(),
            "lobpcg, with the preconditioner of " + settled.description(),
            history,
            settled.notes(),
            new double[0],
            Map.of());
    return report.converged() ? finish(recovery, eigen, shift, report) : Outcome.failed(report);
  }

  private BlockMatrix constrained() {
    BlockMatrix copy = stiffness.copy();
    Elimination.applyTo(copy, context.fixed());
    return copy;
  }

  private boolean isFree() {
    return Floating.find(context.equations(), constrained(), context.modes()).isPresent();
  }

  private double trace(BlockMatrix matrix) {
    double sum = 0;
    for (int unknown = 0; unknown < context.fixed().length; unknown++) {
      sum +=
          domain.space().componentOf(unknown) < domain.form().fields().get(0).size()
              ? matrix.values()[Matrices.diagonal(matrix, unknown)]
              : 0;
    }
    return domain.communicator().sum(sum);
  }

  private double[] noise() {
    double[] noise = context.newVector();
    for (int unknown = 0; unknown < domain.ownedUnknowns(); unknown++) {
      noise[unknown] = random.nextDouble(-1, 1);
    }
    domain.sum(noise);
    return noise;
  }

  /** A few vectors beyond those wanted keep the last of them from converging slowly. */
  private Lobpcg start(LinearSolver solver, boolean free) {
    Lobpcg eigen = new Lobpcg(context, stiffness, mass, solver);
    int block = spec.modes() + Math.max(3, spec.modes() / 4);
    for (int m = 0; free && m < context.modes().length; m++) {
      eigen.offer(context.modes()[m]);
    }
    for (int attempt = 0; attempt < 2 * block && eigen.size() < block; attempt++) {
      eigen.offer(attempt < block ? eigen.precondition(eigen.times(mass, noise())) : noise());
    }
    if (eigen.size() < spec.modes()) {
      throw new InputException(
          spec.origin()
              + ": the model has only "
              + eigen.size()
              + " modes, one per free unknown; ask for fewer, or refine the mesh");
    }
    return eigen;
  }

  private Outcome finish(Recovery recovery, Lobpcg eigen, double shift, SolveReport report) {
    context.phases().enter("output");
    double[] frequencies = new double[spec.modes()];
    for (int m = 0; m < frequencies.length; m++) {
      frequencies[m] = Math.sqrt(Math.max(0, eigen.value(m) - shift)) / (2 * Math.PI);
      double[] range = Ranges.of(eigen.vector(m), 0, 1);
      if (domain.communicator().max(-range[0]) > domain.communicator().max(range[1])) {
        Vectors.scale(eigen.vector(m).length, -1, eigen.vector(m));
      }
      if (context.phases().wantsFrames()) {
        context.phases().frame(m + 1, recovery.fields(eigen.vector(m), 0));
      }
    }
    Arrays.sort(frequencies); // Rounding may have swapped equal ones.
    Recovery.Snapshot first =
        recovery.recover(eigen.vector(0), 0, context.newVector(), context.newVector());
    Findings found = first.findings();
    Findings shape =
        new Findings(
            found.ranges(),
            found.probes(),
            Map.of(),
            new double[0],
            found.errors(),
            found.averaged(),
            found.axisymmetric());
    return new Outcome(
        report, new Recovery.Snapshot(shape, first.fields()), Course.ofModes(frequencies));
  }
}
