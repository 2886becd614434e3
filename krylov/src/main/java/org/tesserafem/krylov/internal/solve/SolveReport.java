package org.tesserafem.krylov.internal.solve;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.tesserafem.base.NotConvergedException;
import org.tesserafem.base.internal.WireReader;
import org.tesserafem.base.internal.WireWriter;
import org.tesserafem.krylov.internal.method.StopReason;

/**
 * How a solve ended; the same on every subdomain.
 *
 * @param relativeResidual the norm of {@code b - A x}, computed afresh, over that of b
 * @param method the method that ran last, never "auto"
 * @param description the tree of solvers, one part a line
 * @param history the relative residual at the start and after each iteration
 * @param notes what the solver chose or changed of its own accord
 * @param eigenvalueRange CG's estimates of the preconditioned matrix's smallest and largest
 *     eigenvalue; empty for other methods
 * @param figures the solve's traffic, from the busiest subdomain, and what its preconditioner tells
 */
public record SolveReport(
    StopReason reason,
    int iterations,
    double relativeResidual,
    String method,
    String preconditioner,
    String description,
    double[] history,
    List<String> notes,
    double[] eigenvalueRange,
    Map<String, Double> figures) {

  public boolean converged() {
    return reason == StopReason.CONVERGED || reason == StopReason.CONVERGED_TO_ROUNDING;
  }

  /** Returns this report, with the iterations of an earlier attempt counted in. */
  SolveReport after(int earlier) {
    return new SolveReport(
        reason,
        earlier + iterations,
        relativeResidual,
        method,
        preconditioner,
        description,
        history,
        notes,
        eigenvalueRange,
        figures);
  }

  /** Returns the error that tells a user why the solve did not converge, and what to try. */
  public NotConvergedException failure() {
    String solver = preconditioner.equals("none") ? method : method + " with " + preconditioner;
    return new NotConvergedException(
        String.format(
            Locale.ROOT,
            "%s did not converge: %s (relative residual %.2e after %d iteration%s); %s",
            solver,
            reason.meaning(),
            relativeResidual,
            iterations,
            iterations == 1 ? "" : "s",
            reason.cure(preconditioner)),
        iterations,
        relativeResidual);
  }

  public void write(WireWriter out) {
    out.putString(reason.name());
    out.putInt(iterations);
    out.putDouble(relativeResidual);
    out.putString(method);
    out.putString(preconditioner);
    out.putString(description);
    out.putDoubles(history);
    out.putList(notes, out::putString);
    out.putDoubles(eigenvalueRange);
    out.putMap(figures, out::putDouble);
  }

  public static SolveReport read(WireReader in) {
    return new SolveReport(
        StopReason.valueOf(in.getString()),
        in.getInt(),
        in.getDouble(),
        in.getString(),
        in.getString(),
        in.getString(),
        in.getDoubles(),
        in.getList(in::getString),
        in.getDoubles(),
        in.getMap(in::getDouble));
  }
}
