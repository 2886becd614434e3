package org.tesserafem.krylov.internal.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tesserafem.base.InputException;
import org.tesserafem.cluster.internal.Checkpoints;
import org.tesserafem.cluster.internal.Traffic;
import org.tesserafem.krylov.internal.method.EnergyRule;
import org.tesserafem.krylov.internal.method.Progress;
import org.tesserafem.krylov.internal.method.StopReason;
import org.tesserafem.krylov.internal.precondition.GatheredFactors;
import org.tesserafem.krylov.internal.system.AdditiveVector;
import org.tesserafem.krylov.internal.system.ConsistentVector;
import org.tesserafem.krylov.internal.system.DistributedSystem;
import org.tesserafem.krylov.internal.system.LocalSystem;
import org.tesserafem.krylov.internal.system.Operator;
import org.tesserafem.linalg.internal.Vectors;

/**
 * Solves one distributed system for any number of right-hand sides. Every call is collective.
 *
 * <p>Where the settings leave a choice and the first one stalls, it goes on with a sturdier one,
 * says so in a note, and keeps that for later solves.
 */
public final class LinearSolver {
  /** How many iterations a choice may spend on one digit while there is another to turn to. */
  private static final int PATIENCE = 40;

  /** Rounding at a relative residual above this points to a singular matrix, not a hard goal. */
  private static final double HOPELESS = 1e-4;

  private final DistributedSystem system;
  private final SolverSettings settings;
  private final Monitor monitor;
  private final Ladder ladder;
  private final List<String> notes = new ArrayList<>();
  private final Operator normed;
  private final Verifier verifier;
  private final double[] load;
  private final double[] iterate;
  private Ladder.Stage stage;
  private boolean excused;

  private Traffic before;

  private LinearSolver(DistributedSystem system, SolverSettings settings, Monitor monitor) {
    this.system = system;
    this.settings = settings;
    this.monitor = monitor;
    ladder = new Ladder(system, settings, this::note);
    load = system.operator().newVector();
    iterate = system.operator().newVector();
    Choice first = ladder.next();
    stage = ladder.climb();
    if (EnergyRule.toleranceOf(stage.preconditioner()) > 0 && !first.method().equals("cg")) {
      throw new InputException(
          "energy_tolerance is a stopping rule of CG; remove it, or use method = \"cg\"");
    }
    normed = stage.preconditioner().normed(system.operator());
    verifier = new Verifier(normed);
    before = system.communicator().traffic();
  }

  /**
   * Sets up the solver, which takes over the system's matrix.
   *
   * @throws InputException on every subdomain, if the settings are wrong or do not suit the matrix
   */
  public static LinearSolver prepare(LocalSystem system, SolverSettings settings, Monitor monitor) {
    settings.check();
    Choice.refuseMismatch(settings, system.symmetric());
    boolean rows =
        settings.layout().equals(SolverSettings.AUTO)
            ? Choice.prefersRows(settings)
            : settings.layout().equals("row");
    return new LinearSolver(
        new DistributedSystem(system, rows, Choice.needsUnassembled(settings)), settings, monitor);
  }

  private void note(String text) {
    notes.add(text);
    monitor.note(text);
  }

  /**
   * Improves x, the initial guess, and reports how that ended, converged or not.
   *
   * @throws InputException only if a turn to the direct solver shows the matrix to be singular
   */
  public SolveReport solve(AdditiveVector b, ConsistentVector x) {
    return improve(b, x, null);
  }

  /** Solves likewise, but saves the iterate now and then, and starts from one that was saved. */
  public SolveReport solve(AdditiveVector b, ConsistentVector x, Checkpoints store) {
    if (!store.isKept()) {
      return solve(b, x);
    }
    SavedIterate saved = new SavedIterate(system.communicator(), store, b.values(), x.values());
    int earlier = saved.earlierIterations();
    if (earlier > 0) {
      note("the solve went on from its checkpoint at iteration " + earlier);
    }
    return improve(b, x, saved).after(earlier);
  }

  private SolveReport improve(AdditiveVector b, ConsistentVector x, @Nullable SavedIterate saved) {
    before = system.communicator().traffic();
    int n = system.plan().nodeCount() * system.blockSize();
    double[] largest = {take(b), Vectors.largest(n, x.values())};
    system.communicator().max(largest);
    if (largest[0] == 0) {
      Arrays.fill(x.values(), 0, n, 0);
      return report(StopReason.CONVERGED, new double[] {0});
    }
    if (!Double.isFinite(largest[0])) {
      return report(StopReason.DIVERGED, new double[] {Double.NaN});
    }
    // A power of two changes no digit, and keeps the squares in the norms within range.
    double unit = Math.scalb(1.0, -Math.getExponent(largest[0]));
    Vectors.scale(n, unit, load);
    double reference = Math.sqrt(normed.dot(load, load));
    if (largest[1] > 0 && Double.isFinite(largest[1])) {
      System.arraycopy(x.values(), 0, iterate, 0, n);
      system.fields().unweigh(iterate);
      Vectors.scale(n, unit / system.scale(), iterate);
      verifier.measure(load, iterate);
    } else {
      startFromZero(reference);
    }
    Progress.Listener listener =
        saved == null
            ? monitor::iteration
            : (number, residual) -> {
              monitor.iteration(number, residual);
              saved.offer(number, () -> export(iterate.clone(), unit, x));
            };
    Progress progress =
        new Progress(reference, verifier.norm(), settings.maxIterations(), listener);
    StopReason reason = iterate(progress, reference);
    ladder.judgeSingular(reason);
    if (reason == StopReason.ROUNDING && isExcusable(verifier.norm() / reference)) {
      reason = StopReason.CONVERGED_TO_ROUNDING;
    }
    boolean scaledOnly =
        normed != system.operator()
            && restoreTrueResidual(progress, reference) > settings.tolerance()
            && reason == StopReason.CONVERGED;
    if ((progress.isSettled() || scaledOnly) && !excused) {
      excused = true;
      String rule = scaledOnly ? "the scaled residual" : "energy_tolerance";
      note("the solve ended on " + rule + ", so its true residual is above solver.tolerance");
    }
    export(iterate, unit, x);
    if (system.communicator().any(!Double.isFinite(Vectors.largest(n, x.values())))) {
      reason = StopReason.DIVERGED;
    }
    return report(reason, progress.history());
  }

  /** Collective: sets x to a vector of the operator's, in the caller's units. */
  private void export(double[] vector, double unit, ConsistentVector x) {
    int n = system.plan().nodeCount() * system.blockSize();
    system.makeConsistent(vector);
    System.arraycopy(vector, 0, x.values(), 0, n);
    Vectors.scale(n, system.scale() / unit, x.values());
    system.fields().weigh(x.values());
  }

  /** Ends a history in another norm with the Euclidean relative residual, and returns that. */
  private double restoreTrueResidual(Progress progress, double reference) {
    double[][] both = {verifier.residual(), load};
    double[] squares = system.operator().dots(both, both);
    double relative = Math.sqrt(squares[0] / squares[1]);
    progress.correct(relative * reference);
    return relative;
  }

  /**
   * Thin shells and stiff inclusions put an ordinary tolerance out of any solver's reach. That is
   * no failure, but whoever asks for more than the default is told that it cannot be had.
   */
  private boolean isExcusable(double residual) {
    if (settings.tolerance() < SolverSettings.DEFAULT_TOLERANCE || residual >= HOPELESS) {
      return false;
    }
    if (!excused) {
      excused = true;
      note(
          String.format(
              Locale.ROOT,
              "the relative residual %.1e is above the tolerance, but as small as rounding in this"
                  + " matrix allows",
              residual));
    }
    return true;
  }

  /** Sums b into the load, and returns this subdomain's largest entry of it. */
  private double take(AdditiveVector b) {
    int n = system.plan().nodeCount() * system.blockSize();
    System.arraycopy(b.values(), 0, load, 0, n);
    Arrays.fill(load, n, load.length, 0);
    system.plan().sum(load, system.blockSize());
    system.fields().weigh(load);
    return Vectors.largest(n, load);
  }

  private void startFromZero(double reference) {
    Arrays.fill(iterate, 0);
    verifier.startFromZero(load, reference);
  }

  private StopReason iterate(Progress progress, double reference) {
    double goal = settings.tolerance() * reference;

    while (true) {
      progress.expectDigitEvery(ladder.isImpatient() ? PATIENCE : Integer.MAX_VALUE);
      StopReason reason = verifier.run(stage.method(), load, iterate, goal, progress);
      if (reason == StopReason.CONVERGED
          || (reason == StopReason.ROUNDING && verifier.norm() < HOPELESS * reference)
          || reason.liesInKeysOf(settings.preconditioner())
          || progress.exhausted()
          || ladder.isEmpty()) {
        return reason;
      }
      note(
          stage.choice().label()
              + " stopped after "
              + progress.iterations()
              + " iterations, as "
              + reason.meaning()
              + "; turning to "
              + ladder.next().label());
      try {
        stage = ladder.climb();
      } catch (InputException refusal) {
        if (GatheredFactors.isSingular(refusal)) {
          throw refusal;
        }
        note("that failed: " + refusal.getMessage() + "; going on with " + stage.choice().label());
      }
      if (!(verifier.norm() < reference)) {
        startFromZero(reference);
        progress.correct(reference);
      }
    }
  }

  /** Applies the preconditioner once: sets z to a cheap approximation of the solution for r. */
  public void precondition(AdditiveVector r, ConsistentVector z) {
    take(r);
    stage.preconditioner().apply(load, iterate);
    export(iterate, 1, z);
  }

  private SolveReport report(StopReason reason, double[] history) {
    Choice choice = stage.choice();
    String restart = choice.method().endsWith("gmres") ? "(" + settings.restart() + ")" : "";
    String parts = stage.preconditioner().describe().replace("\n", "\n  ");
    double[] range = stage.method().eigenvalueRange();
    if (choice.preconditioner().equals("none")) {
      Vectors.scale(range.length, 1 / Math.abs(system.scale()), range);
    }
    return new SolveReport(
        reason,
        history.length - 1,
        history[history.length - 1],
        choice.method(),
        stage.built().preconditionerName(),
        choice.method() + restart + ", " + system.layout() + " layout\n  " + parts,
        history,
        List.copyOf(notes),
        range,
        figures());
  }

  private Map<String, Double> figures() {
    Traffic sent = system.communicator().traffic().since(before);
    double[] most = {
      (double) sent.exchanges(),
      (double) sent.reductions(),
      (double) sent.messages(),
      (double) sent.bytes()
    };
    system.communicator().max(most);
    Map<String, Double> figures = new LinkedHashMap<>(stage.preconditioner().figures());
    figures.put("exchanges", most[0]);
    figures.put("reductions", most[1]);
    figures.put("messages", most[2]);
    figures.put("bytes", most[3]);
    return figures;
  }
}
