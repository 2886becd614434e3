package org.tesserafem.krylov.internal.method;

/** Why a solve ended. */
public enum StopReason {
  CONVERGED("the tolerance was met", ""),
  /** Short of the tolerance, but small, and no answer in double precision could do better. */
  CONVERGED_TO_ROUNDING("the residual is as small as rounding allows", ""),
  ITERATION_LIMIT(
      "it reached the limit on iterations",
      "raise solver.max_iterations, or try preconditioner = \"amg\" or method = \"direct\""),
  STAGNATED(
      "the residual stopped falling",
      "try a stronger preconditioner, a longer solver.restart for GMRES, or method = \"direct\""),
  ROUNDING(
      "rounding errors allow no smaller residual",
      "raise solver.tolerance above the residual reached; if that is large, the matrix is nearly"
          + " singular, so check the supports and the materials"),
  INDEFINITE_MATRIX(
      "the matrix is not positive definite",
      "check the supports and the materials, or use method = \"minres\", \"gmres\" or \"direct\""),
  INDEFINITE_PRECONDITIONER(
      "the preconditioner is not positive definite",
      "use another preconditioner, or method = \"gmres\" or \"direct\""),
  BREAKDOWN(
      "the method broke down", "the matrix may be singular; try method = \"gmres\" or \"direct\""),
  NEWTON(
      "Newton's method found no equilibrium",
      "take more load_steps or a shorter time step, and check that the loads admit a solution"),
  DIVERGED(
      "the residual grew without bound or is not a number",
      "check the input for infinite values, or try another preconditioner or method = \"direct\"");

  private final String meaning;
  private final String cure;

  StopReason(String meaning, String cure) {
    this.meaning = meaning;
    this.cure = cure;
  }

  public String meaning() {
    return meaning;
  }

  /** Returns what the user can do about it. */
  public String cure() {
    return cure;
  }

  /** Tells whether that preconditioner's own keys are at fault, so no other method would help. */
  public boolean liesInKeysOf(String preconditioner) {
    return this == INDEFINITE_PRECONDITIONER && preconditioner.equals("sbs");
  }

  /** Returns what the user of that preconditioner can do about it. */
  public String cure(String preconditioner) {
    return liesInKeysOf(preconditioner)
        ? "under [solver.sbs], raise rho to 1, lower psi, or go back to order = 1 with"
            + " coefficients = \"least-squares\""
        : cure;
  }
}
