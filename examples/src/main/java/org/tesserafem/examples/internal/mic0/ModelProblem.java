package org.tesserafem.examples.internal.mic0;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.tesserafem.assembly.Model;
import org.tesserafem.assembly.internal.form.Role;
import org.tesserafem.assembly.internal.form.Setting;
import org.tesserafem.assembly.internal.space.Elimination;
import org.tesserafem.cluster.internal.Communicator;
import org.tesserafem.cluster.internal.Threads;
import org.tesserafem.krylov.internal.solve.LinearSolver;
import org.tesserafem.krylov.internal.solve.Monitor;
import org.tesserafem.krylov.internal.solve.SolveReport;
import org.tesserafem.krylov.internal.solve.SolverSettings;
import org.tesserafem.krylov.internal.system.AdditiveVector;
import org.tesserafem.krylov.internal.system.ConsistentVector;
import org.tesserafem.krylov.internal.system.LocalSystem;
import org.tesserafem.linalg.internal.BlockMatrix;
import org.tesserafem.mesh.source.Meshes;
import org.tesserafem.partition.internal.Decomposition;
import org.tesserafem.simulation.internal.domain.EdgeHints;
import org.tesserafem.simulation.internal.domain.Equations;
import org.tesserafem.simulation.internal.domain.Subdomain;
import org.tesserafem.simulation.internal.domain.Systems;
import org.tesserafem.simulation.internal.spec.AnalysisSpec;
import org.tesserafem.simulation.internal.spec.Choice;
import org.tesserafem.simulation.internal.spec.Entry;
import org.tesserafem.simulation.internal.spec.ModelSpec;
import org.tesserafem.simulation.internal.spec.ProblemSpec;

/**
 * Poisson's equation on the unit square, fixed along the bottom, in horizontal strips. Its
 * right-hand side is all ones, which is the load of no source, so the system is built here.
 *
 * @param variant "MP" or "MV"
 * @param n the cells along a side
 * @param options keys under {@code [solver.mic0]}, beside the published stopping rule
 */
record ModelProblem(String variant, int n, Map<String, String> options) {
  private static final String ORIGIN = "the model problem";

  /** One subdomain's share. */
  record Share(LocalSystem system, double[] load) {}

  /** The outcome of the solve, and its seconds without the set-up. */
  record Timed(SolveReport report, double seconds) {}

  ModelProblem(String variant, int n) {
    this(variant, n, Map.of());
  }

  ModelProblem with(String key, String value) {
    return new ModelProblem(variant, n, Map.of(key, value));
  }

  /** Returns the count of unknowns, fixed ones too. */
  long unknowns() {
    return 2L * n * (n + 1);
  }

  String label() {
    return variant + ", n=" + n;
  }

  SolverSettings settings() {
    SolverSettings settings =
        SolverSettings.defaults()
            .withMethod("cg")
            .withPreconditioner("mic0")
            .withOption("mic0.energy_tolerance", "1e-6");
    for (Map.Entry<String, String> option : options.entrySet()) {
      settings = settings.withOption("mic0." + option.getKey(), option.getValue());
    }
    return settings;
  }

  Decomposition strips(int count) {
    return Decomposition.of(Meshes.rectangle(1, 1).quadrilaterals(n, n), count, "strips");
  }

  /** Collective. */
  Share assemble(Communicator communicator, Decomposition strips) {
    Subdomain domain = new Subdomain(communicator, strips.piece(communicator.rank()), spec());
    Equations equations = new Equations(domain);
    BlockMatrix matrix = equations.emptyMatrix();
    equations.assemble(Set.of(Role.STIFFNESS), 0, null, matrix, null);
    boolean[] fixed = equations.supports().fixed();
    Elimination elimination = Elimination.applyTo(matrix, fixed);
    double[] load = new double[fixed.length];
    for (int unknown = 0; unknown < domain.ownedUnknowns(); unknown++) {
      load[unknown] = fixed[unknown] ? 0 : 1;
    }
    LocalSystem system = Systems.of(equations, matrix, true, new double[0][], fixed);
    return new Share(EdgeHints.after(elimination, system), load);
  }

  private ProblemSpec spec() {
    Choice element = new Choice("rotated-" + variant.toLowerCase(Locale.ROOT), ORIGIN);
    Setting zero = new Setting(List.of((x, y, z, t) -> 0), ORIGIN);
    return new ProblemSpec(
        new ModelSpec(Model.named("poisson").physics(), Map.of(), element, ORIGIN),
        AnalysisSpec.STATIC,
        List.of(),
        List.of(new Entry(List.of("ymin"), null, Map.of("value", zero), ORIGIN)),
        List.of(),
        null,
        settings(),
        false);
  }

  /** Solves on that many threads, and keeps the best time of some tries. */
  Timed solve(int subdomains, int tries) {
    Decomposition strips = strips(subdomains);
    return Threads.run(subdomains, own -> solve(own, assemble(own, strips), tries)).get(0);
  }

  private Timed solve(Communicator communicator, Share share, int tries) {
    LinearSolver solver = LinearSolver.prepare(share.system(), settings(), Monitor.NONE);
    Timed best = solveOnce(communicator, solver, share.load());
    for (int attempt = 1; attempt < tries; attempt++) {
      Timed next = solveOnce(communicator, solver, share.load());
      best = next.seconds() < best.seconds() ? next : best;
    }
    return best;
  }

  private static Timed solveOnce(Communicator communicator, LinearSolver solver, double[] load) {
    ConsistentVector solution = new ConsistentVector(new double[load.length]);
    communicator.barrier();
    long start = System.nanoTime();
    SolveReport report = solver.solve(new AdditiveVector(load), solution);
    if (!report.converged()) {
      throw report.failure();
    }
    return new Timed(report, (System.nanoTime() - start) * 1e-9);
  }
}
