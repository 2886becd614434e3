package org.tesserafem.simulation;

import org.tesserafem.krylov.internal.solve.SolverSettings;

/** How the linear system is solved, by the names that case files use. It is immutable. */
public final class Solver {
  private final SolverSettings settings;

  private Solver(SolverSettings settings) {
    this.settings = settings;
  }

  /** Returns the default, which chooses from what it knows of the problem. */
  public static Solver auto() {
    return new Solver(SolverSettings.defaults());
  }

  /** Chooses a method, such as {@code cg}, {@code fgmres} or {@code direct}. */
  public Solver method(String name) {
    return new Solver(settings.withMethod(name));
  }

  /** Chooses a preconditioner, such as {@code amg} or {@code jacobi}. */
  public Solver preconditioner(String name) {
    return new Solver(settings.withPreconditioner(name));
  }

  /** Chooses the {@code element} or the {@code row} layout of the distributed matrix. */
  public Solver layout(String name) {
    return new Solver(settings.withLayout(name));
  }

  /** Sets the true relative residual of the free unknowns to reach; the default is 1e-8. */
  public Solver tolerance(double tolerance) {
    return new Solver(settings.withTolerance(tolerance));
  }

  public Solver maxIterations(int count) {
    return new Solver(settings.withMaxIterations(count));
  }

  /** Sets the iterations between restarts of GMRES and FGMRES. */
  public Solver restart(int count) {
    return new Solver(settings.withRestart(count));
  }

  /** Sets one of a preconditioner's or a method's own keys, as {@code [solver.NAME]} does. */
  public Solver option(String preconditioner, String key, String value) {
    return new Solver(settings.withOption(preconditioner + "." + key, value));
  }

  SolverSettings settings() {
    return settings;
  }
}
