package org.tesserafem.krylov.internal.solve;

import java.util.List;
import java.util.function.Consumer;
import org.tesserafem.krylov.internal.method.BiCgStab;
import org.tesserafem.krylov.internal.method.ConjugateGradient;
import org.tesserafem.krylov.internal.method.Gmres;
import org.tesserafem.krylov.internal.method.KrylovMethod;
import org.tesserafem.krylov.internal.method.Minres;
import org.tesserafem.krylov.internal.precondition.GatheredFactors;
import org.tesserafem.krylov.internal.precondition.Options;
import org.tesserafem.krylov.internal.split.BlockProvider;
import org.tesserafem.krylov.internal.system.DistributedSystem;
import org.tesserafem.krylov.internal.system.Operator;
import org.tesserafem.krylov.internal.system.Preconditioner;

/**
 * A method with its preconditioner.
 *
 * @param preconditioner a provider's name, or "direct" for the exact factors
 */
record Choice(String method, String preconditioner) {
  static final String DIRECT = "direct";

  /** Up to this many unknowns, factorising is quicker than building a multigrid hierarchy. */
  private static final int SMALL = 2000;

  /** Returns what the settings allow for a system, the quickest first and the sturdiest last. */
  static List<Choice> ladder(SolverSettings settings, DistributedSystem system) {
    String method = settings.method();
    boolean anyMethod = method.equals(SolverSettings.AUTO);
    Choice direct = new Choice(DIRECT, DIRECT);
    if (method.equals(DIRECT)) {
      return List.of(direct);
    }
    boolean maybeDefinite =
        system.symmetric()
            && system.hasPositiveDiagonal()
            && !settings.preconditioner().equals(BlockProvider.TRIANGULAR);
    String first = anyMethod ? (maybeDefinite ? "cg" : "fgmres") : method;
    if (!settings.preconditioner().equals(SolverSettings.AUTO)) {
      Choice named = new Choice(first, settings.preconditioner());
      return anyMethod && maybeDefinite
          ? List.of(named, new Choice("fgmres", settings.preconditioner()))
          : List.of(named);
    }
    if (!system.fields().parts().isEmpty() && (!anyMethod || system.unknowns() > SMALL)) {
      boolean definite = first.equals("cg") || first.equals("minres");
      Choice blocks =
          new Choice(first, definite ? BlockProvider.DIAGONAL : BlockProvider.TRIANGULAR);
      return List.of(
          blocks, anyMethod ? direct : new Choice(method, definite ? "none" : "block-jacobi"));
    }
    // Multigrid needs so few steps that GMRES would spend a third of its time on its basis.
    Choice multigrid =
        new Choice(anyMethod && system.isMildlyConvective() ? "bicgstab" : first, "amg");
    Choice incomplete = new Choice(anyMethod ? "fgmres" : method, "block-jacobi");
    if (!anyMethod) {
      if (system.hasPositiveDiagonal()) {
        return List.of(multigrid, incomplete);
      }
      boolean needsDefinite = method.equals("cg") || method.equals("minres");
      String simple = system.hasZeroOnDiagonal() ? "none" : "jacobi";
      return List.of(needsDefinite ? new Choice(method, simple) : incomplete);
    }
    if (system.unknowns() <= SMALL) {
      return List.of(direct);
    }
    if (!system.hasPositiveDiagonal()) {
      return List.of(direct, incomplete);
    }
    if (system.hints().bending()) {
      // A surface has little fill, so the factors are cheap for as long as they fit.
      return List.of(direct, multigrid);
    }
    return maybeDefinite ? List.of(multigrid, direct) : List.of(multigrid, incomplete, direct);
  }

  /** Returns the facts about a system that the choice rests on. */
  static String grounds(DistributedSystem system) {
    String diagonal =
        system.hasZeroOnDiagonal()
            ? ", zeros on the diagonal"
            : system.hasPositiveDiagonal() ? "" : ", both signs on the diagonal";
    return system.unknowns()
        + " unknowns, "
        + (system.symmetric() ? "symmetric" : "not symmetric")
        + diagonal
        + (system.hints().bending() ? ", bending" : "");
  }

  boolean isDirect() {
    return method.equals(DIRECT);
  }

  /** Collective: builds the preconditioner. */
  Preconditioner precondition(
      DistributedSystem system, SolverSettings settings, Consumer<String> notes) {
    return isDirect()
        ? system.fromRows(new GatheredFactors(system.rows(), system.symmetric()))
        : SolverSettings.provider(preconditioner)
            .create(system, new Options(preconditioner, settings.options()), notes);
  }

  /** Makes the method. That of the direct solver refines its answer, should that be needed. */
  KrylovMethod iterate(Operator matrix, Preconditioner inverse, int restart) {
    return switch (method) {
      case "cg" -> new ConjugateGradient(matrix, inverse);
      case "minres" -> new Minres(matrix, inverse);
      case "bicgstab" -> new BiCgStab(matrix, inverse);
      case "gmres" -> new Gmres(matrix, inverse, restart, false);
      default -> new Gmres(matrix, inverse, isDirect() ? 5 : restart, true);
    };
  }

  String label() {
    return isDirect() ? "the direct solver" : method + " with " + preconditioner;
  }
}
