package org.tesserafem.krylov.internal.polynomial;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tesserafem.base.InputException;
import org.tesserafem.krylov.internal.precondition.Options;
import org.tesserafem.krylov.internal.precondition.PreconditionerProvider;
import org.tesserafem.krylov.internal.system.DistributedSystem;
import org.tesserafem.krylov.internal.system.Preconditioner;

/** What the polynomial preconditioners share: their keys, the scaling and the intervals. */
abstract class PolynomialProvider implements PreconditionerProvider {
  private static final int DEFAULT_DEGREE = 7;
  private static final int HIGHEST_DEGREE = 10_000;
  private static final String INTERVAL = "interval";
  private static final String ESTIMATED = "estimated";

  /** No key of the user's: it marks the options of a method that needs a definite polynomial. */
  private static final String DEFINITE = "definite";

  abstract Polynomial polynomial(int degree, Intervals intervals);

  /** Tells whether it can be made for a spectrum on both sides of zero. */
  abstract boolean suitsIndefinite();

  @Override
  public List<String> optionKeys() {
    return List.of("degree", INTERVAL, "scaling", "residual");
  }

  @Override
  public void check(Options options) {
    degree(options);
    Scaling.of(options);
    scalesResidual(options);
    Intervals given = given(options);
    if (given != null && !suitsIndefinite() && (given.count() > 1 || given.lowest() < 0)) {
      throw options.refusal(INTERVAL, "one interval with no negative end (gls takes any)");
    }
  }

  @Override
  public Options forSymmetricMethod(Options options) {
    return options.orElse(DEFINITE, "true");
  }

  @Override
  public boolean needsRows() {
    return false;
  }

  @Override
  public Preconditioner create(DistributedSystem system, Options options, Consumer<String> notes) {
    if (scalesResidual(options) && options.has(DEFINITE)) {
      throw new InputException(
          "solver."
              + name()
              + ".residual = \"scaled\" does not suit a symmetric method; remove it, or use"
              + " method = \"fgmres\"");
    }
    Scaling scaling = Scaling.of(options);
    ScaledMatrix scaled = ScaledMatrix.of(system, scaling);
    Intervals intervals = intervals(scaled, options, notes);
    if (intervals.lowest() < 0) {
      refuseUnlessIndefiniteSuits(options, intervals);
    }
    Polynomial polynomial = polynomial(degree(options), intervals);
    if (polynomial.degree() < degree(options)) {
      notes.accept(
          name()
              + " stops at degree "
              + polynomial.degree()
              + ", which is exact to rounding on "
              + intervals);
    }
    // A fixed unknown stands alone, so it can be given an eigenvalue that the polynomial covers.
    double[] weights = scaled.weightsWithFixedAt(intervals.middle(intervals.count() - 1));
    String description =
        name()
            + ": degree "
            + polynomial.degree()
            + " on "
            + intervals
            + ", scaling "
            + scaling.word();
    return new PolynomialPreconditioner(
        system.operator(), weights, polynomial, scalesResidual(options), description);
  }

  private static int degree(Options options) {
    return options.integer("degree", DEFAULT_DEGREE, 0, HIGHEST_DEGREE);
  }

  private static boolean scalesResidual(Options options) {
    return options.choice("residual", List.of("unscaled", "scaled")).equals("scaled");
  }

  private static boolean asksForEstimate(Options options) {
    return ESTIMATED.equals(options.all().get(options.name() + "." + INTERVAL));
  }

  /** Returns the intervals that the user wrote out, if any. */
  private static @Nullable Intervals given(Options options) {
    if (!options.has(INTERVAL) || asksForEstimate(options)) {
      return null;
    }
    String wanted = "\"estimated\" or intervals such as [0, 1] or [[-1, -0.1], [0.1, 1]]";
    double[] ends;
    try {
      ends = options.numbers(INTERVAL);
    } catch (InputException notNumbers) {
      throw options.refusal(INTERVAL, wanted);
    }
    String fault = Intervals.fault(ends);
    if (fault != null) {
      throw options.refusal(INTERVAL, wanted + " (" + fault + ")");
    }
    return new Intervals(ends);
  }

  private Intervals intervals(ScaledMatrix scaled, Options options, Consumer<String> notes) {
    DistributedSystem system = scaled.system();
    Intervals given = given(options);
    if (given != null) {
      return given;
    }
    if (!asksForEstimate(options) && system.hasPositiveDiagonal()) {
      if (!system.symmetric()) {
        notes.accept(
            name()
                + " assumes real eigenvalues, and this matrix is not symmetric; if it stalls,"
                + " lower solver."
                + name()
                + ".degree");
      }
      return new Intervals(0, scaled.bound());
    }
    if (!system.symmetric()) {
      throw new InputException(
          "the preconditioner "
              + name()
              + " can estimate the spectrum of a symmetric matrix only, and this one is not"
              + (system.hasPositiveDiagonal() ? "" : ", nor is its diagonal positive")
              + "; give the ends in solver."
              + name()
              + ".interval, or use preconditioner = \"block-jacobi\" or method = \"direct\"");
    }
    Intervals estimate = SpectrumEstimate.of(scaled);
    notes.accept(name() + " estimated the spectrum as " + estimate);
    return estimate;
  }

  private void refuseUnlessIndefiniteSuits(Options options, Intervals intervals) {
    if (!suitsIndefinite()) {
      throw new InputException(
          "the preconditioner "
              + name()
              + " needs a definite matrix, and this one has eigenvalues in "
              + intervals
              + "; use preconditioner = \"gls\"");
    }
    if (options.has(DEFINITE)) {
      throw new InputException(
          "the polynomial on "
              + intervals
              + " is not positive definite, as cg and minres need; use method = \"fgmres\"");
    }
  }
}
