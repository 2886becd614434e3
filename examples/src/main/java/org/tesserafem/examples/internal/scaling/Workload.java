package org.tesserafem.examples.internal.scaling;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.tesserafem.assembly.Model;
import org.tesserafem.assembly.Values;
import org.tesserafem.assembly.internal.form.Role;
import org.tesserafem.assembly.internal.form.Setting;
import org.tesserafem.assembly.internal.space.Elimination;
import org.tesserafem.cluster.internal.Communicator;
import org.tesserafem.cluster.internal.Threads;
import org.tesserafem.cluster.internal.Traffic;
import org.tesserafem.krylov.internal.solve.LinearSolver;
import org.tesserafem.krylov.internal.solve.Monitor;
import org.tesserafem.krylov.internal.solve.SolveReport;
import org.tesserafem.krylov.internal.solve.SolverSettings;
import org.tesserafem.krylov.internal.system.AdditiveVector;
import org.tesserafem.krylov.internal.system.ConsistentVector;
import org.tesserafem.linalg.internal.BlockMatrix;
import org.tesserafem.mesh.source.Meshes;
import org.tesserafem.partition.internal.Decomposition;
import org.tesserafem.simulation.internal.domain.Equations;
import org.tesserafem.simulation.internal.domain.Modes;
import org.tesserafem.simulation.internal.domain.Subdomain;
import org.tesserafem.simulation.internal.domain.Systems;
import org.tesserafem.simulation.internal.posing.Floating;
import org.tesserafem.simulation.internal.spec.AnalysisSpec;
import org.tesserafem.simulation.internal.spec.Entry;
import org.tesserafem.simulation.internal.spec.ModelSpec;
import org.tesserafem.simulation.internal.spec.ProblemSpec;

/**
 * A box of one cube of hexahedra per subdomain, held on all sides, under a uniform load.
 *
 * @param edge the cells along each cube's edge
 * @param parameters the model's
 */
record Workload(String model, int edge, Map<String, List<Double>> parameters) {
  private static final String ORIGIN = "the scaling study";
  private static final List<String> SIDES = List.of("xmin", "xmax", "ymin", "ymax", "zmin", "zmax");

  /**
   * One solve. Traffic is that of the busiest subdomain, each count by itself.
   *
   * @param setUp from the numbering to the finished preconditioner
   * @param seconds of the iterations
   */
  record Sample(
      int subdomains,
      long unknowns,
      int iterations,
      Traffic setUp,
      Traffic solve,
      double seconds) {}

  static Workload poisson(int edge) {
    return new Workload("poisson", edge, Map.of("source", List.of(1.0)));
  }

  static Workload elasticity(int edge) {
    return new Workload(
        "elasticity",
        edge,
        Map.of(
            "young", List.of(1.0), "poisson", List.of(0.3), "body_force", List.of(0.0, 0.0, -1.0)));
  }

  String label() {
    return model + ", " + edge + "^3 cells a subdomain";
  }

  /** Solves on threads, whose count is a power of two. The box doubles along each axis in turn. */
  Sample solve(int subdomains) {
    int[] cubes = {1, 1, 1};
    for (int doubling = 0; 1 << doubling < subdomains; doubling++) {
      cubes[doubling % 3] *= 2;
    }
    Decomposition parts =
        Decomposition.of(
            Meshes.box(cubes[0], cubes[1], cubes[2])
                .hexahedra(cubes[0] * edge, cubes[1] * edge, cubes[2] * edge),
            subdomains,
            Decomposition.AUTO);
    ProblemSpec spec = spec();
    return Threads.run(subdomains, own -> solve(new Subdomain(own, parts.piece(own.rank()), spec)))
        .get(0);
  }

  private static Sample solve(Subdomain domain) {
    Equations equations = new Equations(domain);
    double[][] modes = Modes.evaluate(domain);
    BlockMatrix matrix = equations.emptyMatrix();
    double[] load = new double[domain.space().unknownCount()];
    equations.assemble(Set.of(Role.STIFFNESS, Role.LOAD), 0, null, matrix, load);
    boolean[] fixed = equations.supports().fixed();
    load = Elimination.applyTo(matrix, fixed).lift(load, new double[load.length]);
    // Every static analysis makes this check, so its traffic counts.
    if (Floating.find(equations, matrix, modes).isPresent()) {
      throw new IllegalStateException("the box is not held");
    }
    LinearSolver solver =
        LinearSolver.prepare(
            Systems.of(equations, matrix, true, modes, fixed),
            domain.spec().solver(),
            Monitor.NONE);
    Communicator communicator = domain.communicator();
    Traffic setUp = communicator.traffic();
    long start = System.nanoTime();
    SolveReport report =
        solver.solve(new AdditiveVector(load), new ConsistentVector(new double[load.length]));
    double seconds = (System.nanoTime() - start) * 1e-9;
    Traffic solve = communicator.traffic().since(setUp);
    if (!report.converged()) {
      throw report.failure();
    }
    return new Sample(
        communicator.size(),
        domain.allUnknowns(),
        report.iterations(),
        most(communicator, setUp),
        most(communicator, solve),
        seconds);
  }

  private static Traffic most(Communicator communicator, Traffic own) {
    double[] most = {
      (double) own.exchanges(),
      (double) own.reductions(),
      (double) own.messages(),
      (double) own.bytes()
    };
    communicator.max(most);
    return new Traffic((long) most[0], (long) most[1], (long) most[2], (long) most[3]);
  }

  private ProblemSpec spec() {
    Map<String, Setting> settings = new TreeMap<>();
    parameters.forEach((key, numbers) -> settings.put(key, setting(numbers)));
    return new ProblemSpec(
        new ModelSpec(Model.named(model).physics(), Map.of(), null, ORIGIN),
        AnalysisSpec.STATIC,
        List.of(new Entry(List.of(), null, settings, ORIGIN)),
        List.of(
            new Entry(SIDES, null, Map.of(Entry.EVERY_COMPONENT, setting(List.of(0.0))), ORIGIN)),
        List.of(),
        null,
        SolverSettings.defaults().withMethod("cg").withPreconditioner("amg"),
        false);
  }

  private static Setting setting(List<Double> numbers) {
    return new Setting(numbers.stream().map(Values::constant).toList(), ORIGIN);
  }
}
