package org.tesserafem.simulation.internal.adapt;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tesserafem.assembly.internal.quadrature.Points;
import org.tesserafem.assembly.internal.results.PatchFits;
import org.tesserafem.cluster.internal.Communicator;
import org.tesserafem.mesh.internal.adapt.AdaptedPiece;
import org.tesserafem.partition.internal.Decomposition;
import org.tesserafem.partition.internal.Hierarchy;
import org.tesserafem.partition.internal.MeshPiece;
import org.tesserafem.partition.internal.Partitioner;
import org.tesserafem.simulation.internal.analysis.Analyses;
import org.tesserafem.simulation.internal.analysis.Outcome;
import org.tesserafem.simulation.internal.analysis.Phases;
import org.tesserafem.simulation.internal.domain.Subdomain;
import org.tesserafem.simulation.internal.recovery.ErrorEstimate;
import org.tesserafem.simulation.internal.result.Adaptation;
import org.tesserafem.simulation.internal.result.Course;
import org.tesserafem.simulation.internal.spec.AdaptSpec;
import org.tesserafem.simulation.internal.spec.Flows;
import org.tesserafem.simulation.internal.spec.ProblemSpec;

/**
 * The procedure of Jimack and Nadeem (2002, section 1): solve on the coarse mesh, deal its cells
 * out by equal error, refine each part, make the union conform, and solve. It then goes on from the
 * new estimate, and deals the cells out again whenever the parts have grown apart.
 */
public final class AdaptiveAnalysis {
  /** The share of the squared error that the marked leaves hold (Doerfler, 1996). */
  private static final double BULK = 0.5;

  /** Each pass adds at least this share of cells, which bounds the cost of all by the last's. */
  private static final double LEAST_GROWTH = 0.3;

  /** A mesh with this share of the cells allowed has reached its size. */
  private static final double FULL = 0.9;

  private static final int SIZING_TRIALS = 8;
  private static final double IMBALANCE = 1.1;
  private static final double GROSS_IMBALANCE = 2;

  private final Communicator communicator;
  private final ProblemSpec spec;
  private final AdaptSpec target;
  private final Phases phases;
  private final Selections selections;
  private final List<Adaptation.Pass> passes = new ArrayList<>();
  private Territory territory;

  /** The last pass. */
  public record Result(Subdomain domain, Outcome outcome) {}

  private AdaptiveAnalysis(
      Communicator communicator, Hierarchy start, ProblemSpec spec, Phases phases) {
    this.communicator = communicator;
    this.spec = spec;
    this.phases = phases;
    target = Objects.requireNonNull(spec.adapt());
    // Each pass has its own choice of solver to tell, and the last one's report brings it.
    phases.muteNotes();
    selections = new Selections(spec.boundaries());
    territory = new Territory(communicator, start.coarse(), start.coarseParts());
  }

  /**
   * Collective: runs the problem's analysis, on a piece as it is unless the problem asks for
   * refinement. In that case the piece comes with a hierarchy that has no levels.
   */
  public static Result run(
      Communicator communicator, MeshPiece piece, ProblemSpec spec, Phases phases) {
    if (spec.adapt() == null) {
      Subdomain domain = new Subdomain(communicator, piece, spec);
      return new Result(domain, Analyses.run(domain, phases));
    }
    Hierarchy start = Objects.requireNonNull(piece.hierarchy());
    AdaptiveAnalysis analysis = new AdaptiveAnalysis(communicator, start, spec, phases);
    while (true) {
      Result last = analysis.pass();
      if (last != null) {
        return last;
      }
    }
  }

  /** Solves, and returns the result if it is the last; otherwise refines. */
  private @Nullable Result pass() {
    phases.enter("partition");
    MeshPiece piece = territory.piece();
    Subdomain domain =
        new Subdomain(
            communicator,
            piece,
            spec,
            new AdaptedPiece(territory.forest(), territory.parts(), territory.leaves()));
    selections.check(domain);
    Outcome outcome = Analyses.run(domain, phases);
    long cells = territory.cellCount();
    ErrorEstimate estimate = outcome.snapshot().estimate();
    if (estimate == null) {
      String pass = "pass " + (passes.size() + 1) + ", on " + cells + " cells";
      return end(domain, outcome, "stopped, as the solver failed in " + pass);
    }
    passes.add(
        new Adaptation.Pass(
            cells,
            domain.allUnknowns(),
            outcome.report().iterations(),
            estimate.blind() ? 1 : estimate.relative(),
            (double) territory.mostCells() * communicator.size() / cells,
            outcome.snapshot().findings().errors()));
    boolean full = cells >= FULL * target.maxCells();
    if (target.tolerance() > 0 && last().estimate() <= target.tolerance()) {
      return end(domain, outcome, null);
    }
    if (cells > target.maxCells()) {
      return end(
          domain, outcome, "cannot start: the mesh's " + cells + " cells are over " + tooLarge());
    }
    if (target.tolerance() == 0 && full) {
      return end(domain, outcome, null);
    }
    if (passes.size() >= target.maxPasses()) {
      return end(domain, outcome, shortOf("max_passes = " + target.maxPasses() + "; raise it"));
    }
    String obstacle = full ? tooLarge() : refine(estimate, PatchFits.degree(domain.form()));
    return obstacle == null ? null : end(domain, outcome, shortOf(obstacle));
  }

  private Adaptation.Pass last() {
    return passes.get(passes.size() - 1);
  }

  private String tooLarge() {
    return "max_cells = " + target.maxCells() + "; raise it";
  }

  private String shortOf(String obstacle) {
    String state =
        target.tolerance() > 0
            ? "the tolerance " + Points.number(target.tolerance())
            : "the size of " + target.maxCells() + " cells";
    return String.format(
        Locale.ROOT,
        "did not reach %s: the estimated error is %.3g on %d cells. It stopped at %s",
        state,
        last().estimate(),
        last().cells(),
        obstacle);
  }

  private Result end(Subdomain domain, Outcome outcome, @Nullable String failure) {
    if (failure != null) {
      domain.remarks().warn("adaptive refinement " + failure);
    }
    if (passes.size() > 1 && last().imbalance() > GROSS_IMBALANCE) {
      domain
          .remarks()
          .warn(
              "the largest subdomain has over twice the mean of cells, as subdomains are made of"
                  + " the given mesh's cells; start from a finer mesh, or use fewer subdomains");
    }
    Course course = outcome.course().with(new Adaptation(List.copyOf(passes), failure == null));
    return new Result(domain, new Outcome(outcome.report(), outcome.snapshot(), course));
  }

  /** Moves on to a finer mesh, or returns what stands in the way. */
  private @Nullable String refine(ErrorEstimate estimate, int degree) {
    double[] squares = estimate.squares();
    boolean everywhere = estimate.blind() || estimate.error() == 0;
    boolean first = passes.size() == 1;
    phases.enter("partition");
    Territory start = territory;
    if (first && !everywhere) {
      double[] errors = territory.byCoarseCell(cell -> estimate.squares()[cell]);
      start = dealt(territory, errors);
      squares = Arrays.stream(start.leaves().leaves()).mapToDouble(root -> errors[root]).toArray();
    }
    phases.enter("mesh");
    Ranking ranking = new Ranking(communicator, start, squares);
    double allowed = Math.pow(target.tolerance(), 2) * (estimate.energy() + estimate.error());
    double stuck = estimate.error() - ranking.error();
    if (!everywhere && stuck > Math.max(allowed, ranking.error())) {
      return "a singularity that "
          + Ranking.DEEPEST
          + " levels do not resolve; look for a support or a source at a point, or a jump in"
          + " prescribed values, and spread it out";
    }
    // Halving the cells takes this share of their squared error, where the solution is smooth.
    double gain = 1 - Math.pow(0.25, degree);
    double bulk = Math.min(BULK * ranking.error(), (estimate.error() - allowed) / gain);
    double fewest = LEAST_GROWTH * ranking.count() / (start.forest().childCount() - 1);
    double count = everywhere ? ranking.count() : Math.max(ranking.countFor(bulk), fewest);
    Territory finer = withinSize(start, ranking, count);
    if (finer == null) {
      return tooLarge();
    }
    phases.enter("partition");
    territory = balanced(finer, first);
    return null;
  }

  /** Cuts so many leaves, or as many of them as the size allows; returns null if that is none. */
  private @Nullable Territory withinSize(Territory start, Ranking ranking, double wanted) {
    double aim = (1 + FULL) / 2 * target.maxCells();
    double low = 0;
    double lowCells = (double) last().cells();
    double high = wanted;
    double highCells = 0;
    Territory best = null;
    double count = wanted;
    for (int trial = 0; trial < SIZING_TRIALS; trial++) {
      Territory finer = start.refined(ranking.worst(count));
      double cells = (double) finer.cellCount();
      if (cells > target.maxCells()) {
        high = count;
        highCells = cells;
      } else if (trial == 0 || cells >= FULL * target.maxCells()) {
        return cells > last().cells() ? finer : null;
      } else {
        best = finer;
        low = count;
        lowCells = cells;
      }
      count = low + (high - low) * (aim - lowCells) / (highCells - lowCells);
    }
    return best;
  }

  /** The first deal, by error, stands for one pass, unless a part is over its final share. */
  private Territory balanced(Territory finer, boolean dealtByError) {
    double most = (double) finer.mostCells() * communicator.size();
    double whole = (double) finer.cellCount();
    if (most <= IMBALANCE * whole || (dealtByError && most <= target.maxCells())) {
      return finer;
    }
    return dealt(finer, finer.byCoarseCell(cell -> 1));
  }

  /** Deals the coarse cells out anew, so that the subdomains' loads add up alike. */
  private Territory dealt(Territory present, double[] loads) {
    if (communicator.size() == 1) {
      return present;
    }
    int[] parts = {};
    if (communicator.rank() == 0) {
      double scale = (1 << 29) / Arrays.stream(loads).sum();
      int[] weights = Arrays.stream(loads).mapToInt(load -> 1 + (int) (scale * load)).toArray();
      Partitioner chosen = Flows.partitioner(target.partitioner(), spec);
      parts =
          Objects.requireNonNullElse(chosen, Decomposition.suited(communicator.size()))
              .partition(present.forest().coarse(), communicator.size(), weights);
    }
    return present.dealt(communicator.combine(parts, int[].class, (low, high) -> low));
  }
}
