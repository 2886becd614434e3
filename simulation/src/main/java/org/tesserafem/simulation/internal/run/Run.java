package org.tesserafem.simulation.internal.run;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.tesserafem.assembly.internal.form.Declaration;
import org.tesserafem.cluster.internal.Checkpoints;
import org.tesserafem.cluster.internal.Threads;
import org.tesserafem.cluster.internal.members.Members;
import org.tesserafem.cluster.internal.members.Task;
import org.tesserafem.krylov.internal.solve.SolverSettings;
import org.tesserafem.mesh.MeshSource;
import org.tesserafem.mesh.internal.MeshData;
import org.tesserafem.mesh.internal.inspect.Connectivity;
import org.tesserafem.mesh.internal.refine.MeshOutline;
import org.tesserafem.mesh.internal.refine.RefinedMesh;
import org.tesserafem.partition.internal.Decomposition;
import org.tesserafem.simulation.internal.checkpoint.CheckpointFile;
import org.tesserafem.simulation.internal.checkpoint.Keeping;
import org.tesserafem.simulation.internal.checkpoint.Saved;
import org.tesserafem.simulation.internal.posing.Mechanisms;
import org.tesserafem.simulation.internal.result.NodalFields;
import org.tesserafem.simulation.internal.result.Progress;
import org.tesserafem.simulation.internal.result.RunResult;
import org.tesserafem.simulation.internal.spec.Flows;
import org.tesserafem.simulation.internal.spec.ProblemSpec;
import org.tesserafem.simulation.internal.spec.SpecCheck;

/** Takes a problem from its mesh to its results. */
public final class Run {
  /** Below this many cells, another thread costs more than it saves. */
  private static final int CELLS_PER_SUBDOMAIN = 250;

  /** How much adaptive refinement is expected to add to a mesh. */
  private static final int GROWTH = 16;

  private final ProblemSpec spec;
  private final RunOptions options;
  private final Progress progress;
  private final FieldCollector collector;
  private final Set<String> notes = new LinkedHashSet<>();
  private final Map<String, Double> seconds = new LinkedHashMap<>();

  private Run(ProblemSpec spec, RunOptions options, Progress progress, FieldCollector collector) {
    this.collector = collector;
    this.spec = spec;
    this.options = options;
    this.progress = progress;
    for (String phase : List.of("mesh", "partition", "assembly", "setup", "solve", "output")) {
      seconds.put(phase, 0.0);
    }
  }

  /** Returns one subdomain per core, or fewer for a tiny mesh. */
  public static int defaultSubdomains(long cells) {
    return defaultSubdomains(cells, null);
  }

  private static int defaultSubdomains(long cells, @Nullable Members members) {
    int cores = members == null ? Runtime.getRuntime().availableProcessors() : members.cores();
    return (int)
        Math.max(
            members == null ? 1 : members.count(), Math.min(cores, cells / CELLS_PER_SUBDOMAIN));
  }

  /** Solves the problem. A solver that does not converge is reported in the result, not thrown. */
  public static RunResult solve(
      Supplier<MeshSource> mesh, ProblemSpec spec, RunOptions options, Progress progress) {
    spec.solver().check();
    try (FieldCollector collector = new FieldCollector(options)) {
      Run run = new Run(spec, options, progress, collector);
      try (Members members = options.hosting().open(options.subdomains(), run::note)) {
        return run.solve(mesh, members);
      }
    }
  }

  private SubdomainResult onThreads(Decomposition parts) {
    FieldOutlet outlet =
        new FieldOutlet(
            options.series() != null,
            options.pieces().mostCells(false),
            options.picturePoints(),
            collector);
    return Threads.run(
            parts.subdomains(),
            own ->
                SubdomainResult.compute(
                    own,
                    () -> parts.piece(own.rank()),
                    spec,
                    progress,
                    outlet,
                    new Keeping(
                        Checkpoints.NONE,
                        options.checkpoint() == null ? null : collector,
                        resumed(own.rank(), parts))))
        .get(0);
  }

  private SubdomainResult onMembers(Members members, Decomposition parts, MeshOutline mesh) {
    Task task =
        new MemberTask(
            MemberJob.encodeProblem(spec, options, mesh),
            parts.subdomains(),
            rank -> MemberJob.input(parts.encode(rank), resumed(rank, parts)),
            () -> MemoryNeed.of(spec, mesh),
            message -> ProgressWire.deliver(message, progress, collector),
            this::note);
    return SubdomainResult.decode(members.run(task).get(0));
  }

  private @Nullable Saved resumed(int rank, Decomposition parts) {
    CheckpointFile checkpoint = options.checkpoint();
    return checkpoint == null ? null : checkpoint.shareOf(rank, parts.subdomains());
  }

  private RunResult solve(Supplier<MeshSource> mesh, @Nullable Members members) {
    long start = System.nanoTime();
    progress.phase("mesh");
    MeshSource source = mesh.get();
    MeshOutline outline = review(source);
    start = charge("mesh", start);
    progress.phase("partition");
    boolean adapts = spec.adapt() != null;
    int wanted =
        options.subdomains() > 0
            ? options.subdomains()
            : defaultSubdomains((adapts ? GROWTH : 1) * outline.cells(), members);
    Decomposition parts =
        Decomposition.of(
            adapts ? source.mesh() : source,
            wanted,
            Flows.partitioner(options.partitioner(), spec),
            adapts || needsHierarchy());
    note(parts.notes());
    charge("partition", start);
    collector.expect(parts.subdomains());
    SubdomainResult first = members == null ? onThreads(parts) : onMembers(members, parts, outline);
    first.seconds().forEach((phase, time) -> seconds.merge(phase, time, Double::sum));
    notes.addAll(first.report().notes());
    note(first.notes());
    start = System.nanoTime();
    // Members need not wait while their pieces are written.
    seconds.merge("output", collector.seconds(), Math::max);
    NodalFields fields = first.report().converged() ? collector.finish() : null;
    charge("output", start);
    return new RunResult(
        first.unknowns(),
        parts.subdomains(),
        members == null ? 0 : members.count(),
        members == null ? 0 : members.losses(),
        parts.method(),
        first.element(),
        first.components(),
        first.report(),
        seconds,
        first.findings(),
        first.course(),
        List.copyOf(notes),
        fields);
  }

  /** Checks the problem before any work is spent on it. */
  private MeshOutline review(MeshSource source) {
    Declaration form = SpecCheck.declare(spec, source);
    MeshSource given = source;
    if (source instanceof RefinedMesh refined) {
      note(refined.notes());
      given = refined.coarse();
    }
    if (given instanceof MeshData mesh) {
      note(mesh.labels().notes());
      note(Connectivity.warnings(mesh));
      note(Mechanisms.check(spec, form, mesh, source));
    }
    return MeshOutline.of(source);
  }

  private boolean needsHierarchy() {
    String name = spec.solver().preconditioner();
    return !name.equals("auto") && SolverSettings.provider(name).needsHierarchy();
  }

  private void note(List<String> messages) {
    messages.forEach(this::note);
  }

  private void note(String message) {
    if (notes.add(message)) {
      progress.note(message);
    }
  }

  private long charge(String phase, long since) {
    long now = System.nanoTime();
    seconds.merge(phase, (now - since) / 1e9, Double::sum);
    return now;
  }
}
