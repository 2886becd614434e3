package org.tesserafem.krylov.internal.solve;

import java.util.List;
import java.util.function.Consumer;
import org.tesserafem.base.InputException;
import org.tesserafem.krylov.internal.method.BiCgStab;
import org.tesserafem.krylov.internal.method.ConjugateGradient;
import org.tesserafem.krylov.internal.method.Gmres;
import org.tesserafem.krylov.internal.method.KrylovMethod;
import org.tesserafem.krylov.internal.method.Minres;
import org.tesserafem.krylov.internal.precondition.GatheredFactors;
import org.tesserafem.krylov.internal.precondition.Options;
import org.tesserafem.krylov.internal.precondition.PreconditionerProvider;
import org.tesserafem.krylov.internal.solve.MethodProvider.Iteration;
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
    if (settings.methodProvider() != null) {
      return List.of(new Choice(method, settings.preconditioner()));
    }
    boolean maybeDefinite =
        system.symmetric() && system.hasPositiveDiagonal() && suitsSymmetricMethods(settings);
    String first = anyMethod ? (maybeDefinite ? "cg" : "fgmres") : method;
    if (!settings.preconditioner().equals(SolverSettings.AUTO)) {
      Choice named = new Choice(first, settings.preconditioner());
      return anyMethod && maybeDefinite
          ? List.of(named, new Choice("fgmres", settings.preconditioner()))
          : List.of(named);
    }
    if (!system.fields().parts().isEmpty() && (!anyMethod || system.unknowns() > SMALL)) {
      boolean definite = needsSymmetry(first);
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

      String simple = system.hasZeroOnDiagonal() ? "none" : "jacobi";
      return List.of(needsSymmetry(method) ? new Choice(method, simple) : incomplete);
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

  /**
   * Returns what may still solve a system whose matrix is singular. One that has coordinates comes
   * from a mesh, where that means an ill-posed problem, and gets nothing.
   */
  static List<Choice> forSingular(SolverSettings settings, DistributedSystem system) {
    if (!settings.method().equals(SolverSettings.AUTO) || system.hints().dimension() > 0) {
      return List.of();
    }
    String simple = system.hasPositiveDiagonal() ? "jacobi" : "none";
    return system.symmetric()
        ? List.of(new Choice("minres", simple))
        : List.of(new Choice("fgmres", "block-jacobi"), new Choice("fgmres", "none"));
  }

  private static boolean suitsSymmetricMethods(SolverSettings settings) {
    String name = settings.preconditioner();
    if (name.equals(SolverSettings.AUTO)) {
      return true;
    }
    PreconditionerProvider provider = SolverSettings.provider(name);
    Options options = provider.forSymmetricMethod(settings.optionsOf(name));
    return !name.equals(BlockProvider.TRIANGULAR)
        && provider.isSymmetric(options)
        && !provider.varies(options);
  }

  /** Refuses a method that does not suit the matrix or the preconditioner. */
  static void refuseMismatch(SolverSettings settings, boolean symmetric) {
    String method = settings.method();
    MethodProvider own = settings.methodProvider();
    boolean needsSymmetry = own == null ? needsSymmetry(method) : own.needsSymmetry();
    if (needsSymmetry && !symmetric) {
      throw new InputException(
          "the method "
              + method
              + " needs a symmetric matrix, and this one is not; use method = \"auto\", \"gmres\","
              + " \"fgmres\", \"bicgstab\" or \"direct\"");
    }
    String name = settings.preconditioner();
    if (own != null
        || name.equals(SolverSettings.AUTO)
        || List.of(SolverSettings.AUTO, DIRECT, "fgmres").contains(method)) {
      return;
    }
    PreconditionerProvider provider = SolverSettings.provider(name);
    Options options = optionsFor(method, provider, settings);
    boolean varies = provider.varies(options);
    if (varies || (needsSymmetry && !provider.isSymmetric(options))) {
      throw new InputException(
          "with these settings the preconditioner "
              + name
              + (varies ? " holds an inner iteration" : " is not symmetric")
              + ", which the method "
              + method
              + " cannot take; use method = \"fgmres\" or \"auto\"");
    }
  }

  static boolean needsUnassembled(SolverSettings settings) {
    MethodProvider own = settings.methodProvider();
    String name = settings.preconditioner();
    return (own != null && own.needsUnassembled())
        || (!name.equals(SolverSettings.AUTO) && SolverSettings.provider(name).needsUnassembled());
  }

  static boolean prefersRows(SolverSettings settings) {
    MethodProvider own = settings.methodProvider();
    if (own != null) {
      return own.needsRows(settings);
    }
    return settings.method().equals(DIRECT)
        || settings.preconditioner().equals(SolverSettings.AUTO)
        || SolverSettings.provider(settings.preconditioner()).needsRows();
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

  /** Collective: builds the preconditioner and the method. */
  Iteration build(DistributedSystem system, SolverSettings settings, Consumer<String> notes) {
    MethodProvider own = settings.methodProvider();
    if (own != null) {
      return own.create(system, settings, notes);
    }
    Preconditioner inverse = precondition(system, settings, notes);
    return new Iteration(
        iterate(inverse.normed(system.operator()), inverse, settings.restart()),
        isDirect() ? "none" : preconditioner,
        inverse);
  }

  private Preconditioner precondition(
      DistributedSystem system, SolverSettings settings, Consumer<String> notes) {
    if (isDirect()) {
      return system.fromRows(new GatheredFactors(system.rows(), system.symmetric()));
    }
    PreconditionerProvider provider = SolverSettings.provider(preconditioner);
    return provider.create(system, optionsFor(method, provider, settings), notes);
  }

  private static Options optionsFor(
      String method, PreconditionerProvider provider, SolverSettings settings) {
    Options options = settings.optionsOf(provider.name());
    return needsSymmetry(method) ? provider.forSymmetricMethod(options) : options;
  }

  private static boolean needsSymmetry(String method) {
    return method.equals("cg") || method.equals("minres");
  }

  /** Makes the method. That of the direct solver refines its answer, should that be needed. */
  private KrylovMethod iterate(Operator matrix, Preconditioner inverse, int restart) {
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
