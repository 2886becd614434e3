package org.tesserafem.simulation;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tesserafem.assembly.Model;
import org.tesserafem.assembly.form.Value;
import org.tesserafem.assembly.internal.form.Setting;
import org.tesserafem.base.InputException;
import org.tesserafem.cluster.internal.members.Hosting;
import org.tesserafem.cluster.internal.net.Endpoint;
import org.tesserafem.cluster.internal.net.Secret;
import org.tesserafem.mesh.MeshSource;
import org.tesserafem.partition.internal.Decomposition;
import org.tesserafem.simulation.internal.result.Progress;
import org.tesserafem.simulation.internal.result.RunResult;
import org.tesserafem.simulation.internal.run.PieceOptions;
import org.tesserafem.simulation.internal.run.Run;
import org.tesserafem.simulation.internal.run.RunOptions;
import org.tesserafem.simulation.internal.spec.AnalysisSpec;
import org.tesserafem.simulation.internal.spec.Entry;
import org.tesserafem.simulation.internal.spec.Probe;
import org.tesserafem.simulation.internal.spec.ProblemSpec;

/**
 * A model on a mesh, with its supports and loads. Each setter changes this problem and returns it.
 *
 * <pre>{@code
 * Solution beam = Problem.on(Meshes.box(4, 1, 1).hexahedra(40, 10, 10))
 *     .model(Elasticity.solid().young(210e9).poisson(0.3).bodyForce(0, 0, -77e3))
 *     .fix("xmin")
 *     .solve();
 * }</pre>
 */
public final class Problem {
  private final @Nullable MeshSource mesh;
  private final Statement statement = new Statement();
  private Solver solver = Solver.auto();
  private boolean keepFields = true;
  private boolean averaged = true;
  private int subdomains;
  private Hosting hosting = Hosting.THREADS;
  private String partitioner = Decomposition.AUTO;
  private @Nullable String definition;
  private @Nullable Path series;
  private @Nullable Adapt adapt;

  Problem(@Nullable MeshSource mesh) {
    this.mesh = mesh;
  }

  public static Problem on(MeshSource mesh) {
    return new Problem(mesh);
  }

  /** Sets the model, whose parameters hold wherever no region sets others. */
  public Problem model(Model<?> model) {
    open().model(model);
    return this;
  }

  /** Chooses the element by name. The default has an unknown at each node of the mesh. */
  public Problem element(String name) {
    open().element(name);
    return this;
  }

  public Problem region(Region region) {
    open().region(region);
    return this;
  }

  public Problem boundary(Boundary boundary) {
    open().boundary(boundary);
    return this;
  }

  /** Holds every unknown of these groups at zero, but for multipliers such as a pressure. */
  public Problem fix(String group, String... more) {
    return boundary(Boundary.on(group, more).set(Entry.EVERY_COMPONENT, 0));
  }

  /** Steps through time instead of seeking an equilibrium. Results are those at the end. */
  public Problem analysis(Transient overTime) {
    open().analysis(overTime.toSpec());
    return this;
  }

  /** Seeks natural frequencies instead of an equilibrium. Other results are the first mode's. */
  public Problem analysis(Modal modes) {
    open().analysis(modes.toSpec());
    return this;
  }

  /** Seeks an equilibrium, to which a nonlinear model is brought in this many equal steps. */
  public Problem loadSteps(int count) {
    open().analysis(new AnalysisSpec.Static(count, "the analysis"));
    return this;
  }

  /** Asks for a result, such as {@code ux} or {@code von_mises}, at a point. */
  public Problem probe(String name, String field, double... at) {
    open().probe(new Probe(name, field, at.clone(), "the probes"));
    return this;
  }

  /** Gives the exact solution, an expression per component, so that errors are measured. */
  public Problem exact(String... components) {
    return exact(Entries.parse(components));
  }

  /** Gives the exact solution as a function per component. */
  public Problem exact(Value... components) {
    open().exact(new Setting(List.of(components), "the exact solution"));
    return this;
  }

  /**
   * Has a class state the whole problem, which lets one with lambdas or an unregistered physics run
   * on members. Only the solver and the options of the run may be set beside it.
   */
  public Problem definedBy(Class<? extends ProblemDefinition> type) {
    if (!open().isEmpty()) {
      throw new InputException(
          "definedBy states the whole problem; move the model, regions, boundaries and probes into "
              + type.getName());
    }
    Definitions.create(type.getName()).define(this);
    definition = type.getName();
    return this;
  }

  private Statement open() {
    if (definition != null) {
      throw new InputException(definition + " states the whole problem; make this change there");
    }
    return statement;
  }

  public Problem solver(Solver chosen) {
    solver = chosen;
    return this;
  }

  /**
   * Refines the mesh where the estimated error is large, and solves again, until a target is met.
   * {@link Solution#targetMet} tells whether it was.
   */
  public Problem adapt(Adapt target) {
    adapt = target;
    return this;
  }

  /** Sets the count of subdomains. The default is one per core, or fewer for a tiny mesh. */
  public Problem subdomains(int count) {
    subdomains = atLeast(1, count, "subdomains");
    return this;
  }

  /** Chooses the partitioner by name, such as {@code multilevel}, {@code rcb} or {@code flow}. */
  public Problem partitioner(String name) {
    partitioner = name;
    return this;
  }

  /** Spreads the subdomains over this many Hazelcast members, started here; 0 means threads. */
  public Problem members(int count) {
    hosting = new Hosting(atLeast(0, count, "members"), List.of(), List.of(), null);
    return this;
  }

  /**
   * Runs on the members of a cluster that is up, with the secret in the environment variable {@code
   * TESSERA_SECRET}.
   *
   * @param addresses some or all of the members, as {@code HOST:PORT,...}
   */
  public Problem cluster(String addresses) {
    hosting = new Hosting(0, List.of(), Endpoint.parseAll(addresses), null);
    return this;
  }

  /** Runs on the members of a cluster that is up, and that has this secret. */
  public Problem cluster(String addresses, String secret) {
    hosting = new Hosting(0, List.of(), Endpoint.parseAll(addresses), new Secret(secret));
    return this;
  }

  static int atLeast(int least, int count, String what) {
    if (count < least) {
      throw new InputException(
          "the count of " + what + " must be at least " + least + ", not " + count);
    }
    return count;
  }

  /** Keeps only probes, ranges, reactions and errors, which saves time and memory. */
  public Problem withoutFields() {
    keepFields = false;
    return this;
  }

  /**
   * Reports each cell's own stresses and fluxes, which jump between cells, in place of their
   * averages at the nodes. Ranges, probes and files all follow.
   */
  public Problem withoutAveraging() {
    averaged = false;
    return this;
  }

  /**
   * Has the time steps or the modes written as they come: a .pvd file, with VTU files beside it.
   */
  public Problem writeSeries(Path pvd) {
    series = pvd;
    return this;
  }

  ProblemSpec spec() {
    return statement.toSpec(
        solver.settings(), keepFields, adapt == null ? null : adapt.toSpec(partitioner), averaged);
  }

  /**
   * Solves the problem. For a given count of subdomains the result has the same bits every time, on
   * threads and on members.
   *
   * @throws InputException if the problem is wrongly stated or ill-posed
   * @throws org.tesserafem.base.NotConvergedException if the solver ends short of its tolerance
   * @throws org.tesserafem.base.ClusterException if a cluster cannot be joined, or too few members
   *     are left
   */
  public Solution solve() {
    MeshSource source = Objects.requireNonNull(mesh, "a ProblemDefinition only states a problem");
    RunResult result =
        Run.solve(
            () -> source,
            spec(),
            new RunOptions(
                subdomains,
                hosting,
                partitioner,
                series,
                definition,
                PieceOptions.BY_SIZE,
                null,
                null),
            Progress.NONE);
    if (!result.solver().converged()) {
      throw result.solver().failure();
    }
    return new Solution(result);
  }
}
