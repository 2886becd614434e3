package org.tesserafem.krylov.internal.condense;

import java.util.List;
import java.util.function.Consumer;
import org.tesserafem.base.InputException;
import org.tesserafem.krylov.internal.precondition.Identity;
import org.tesserafem.krylov.internal.precondition.Jacobi;
import org.tesserafem.krylov.internal.precondition.Options;
import org.tesserafem.krylov.internal.precondition.PreconditionerProvider;
import org.tesserafem.krylov.internal.solve.MethodProvider;
import org.tesserafem.krylov.internal.solve.SolverSettings;
import org.tesserafem.krylov.internal.system.DistributedSystem;
import org.tesserafem.krylov.internal.system.Preconditioner;

/** Conjugate gradients on the Schur complement, after Papadrakakis and Bitzarakis (1996). */
public final class SchurCg implements MethodProvider {
  private static final String AUTO = "auto";

  /** The most entries, in all complements together, that are formed unasked: 128 MB. */
  private static final double MOST_ENTRIES = 1 << 24;

  @Override
  public String name() {
    return "schur-cg";
  }

  @Override
  public List<String> optionKeys() {
    return List.of("complement");
  }

  @Override
  public void check(Options options) {
    complement(options);
  }

  private static String complement(Options options) {
    return options.choice("complement", List.of(AUTO, "explicit", "implicit"));
  }

  @Override
  public boolean needsSymmetry() {
    return true;
  }

  @Override
  public boolean needsRows(SolverSettings settings) {
    return false;
  }

  @Override
  public boolean needsUnassembled() {
    return true;
  }

  @Override
  public Iteration create(
      DistributedSystem system, SolverSettings settings, Consumer<String> notes) {
    boolean named = !settings.preconditioner().equals(AUTO);
    PreconditionerProvider provider =
        named ? SolverSettings.provider(settings.preconditioner()) : new Jacobi();
    Options options = provider.forSymmetricMethod(settings.optionsOf(provider.name()));
    if (!provider.isSymmetric(options) || provider.varies(options)) {
      throw new InputException(
          "the method schur-cg needs a symmetric preconditioner that does not vary, and "
              + provider.name()
              + " is none; use preconditioner = \"auto\" or \"sbs\", or method = \"fgmres\"");
    }
    if (!system.hasPositiveDiagonal()) {
      throw InterfaceProblem.notDefinite();
    }
    Substructure part = Substructure.of(system);
    boolean explicit = isExplicit(part, complement(settings.optionsOf(name())), notes);
    InterfaceProblem problem = InterfaceProblem.of(part, system.hints(), explicit);
    if (problem.system().unknowns() == 0) {
      notes.accept("the subdomains have no interface, so schur-cg is a direct solve");
      provider = new Identity();
    } else if (!named) {
      options = options.orElse(Jacobi.BLOCK, Integer.toString(Integer.MAX_VALUE));
    }
    Preconditioner onInterface = precondition(problem, provider, options, notes);
    if (!named && problem.system().unknowns() > 0) {
      notes.accept("auto chose schur-cg with " + onInterface.describe());
    }
    SchurIteration iteration = new SchurIteration(system, problem, onInterface);
    return new Iteration(iteration, named ? settings.preconditioner() : provider.name(), iteration);
  }

  /** Collective. The choice rests on sizes alone, so that it is the same on any machine. */
  private static boolean isExplicit(Substructure part, String wanted, Consumer<String> notes) {
    if (!wanted.equals(AUTO)) {
      return wanted.equals("explicit");
    }
    double order = part.interfaceLength();
    double entries = part.plan().communicator().sum(order * order);
    if (entries > MOST_ENTRIES) {
      notes.accept(
          "the Schur complements would take "
              + (long) (entries / (1 << 17))
              + " MB, so they stay implicit; solver.schur-cg.complement = \"explicit\" forms them");
    }
    return entries <= MOST_ENTRIES;
  }

  private static Preconditioner precondition(
      InterfaceProblem problem,
      PreconditionerProvider provider,
      Options options,
      Consumer<String> notes) {
    try {
      return provider.create(problem.system(), options, notes);
    } catch (InputException refusal) {
      throw new InputException(
          "schur-cg preconditions the bare matrix of the interface, where " + refusal.getMessage(),
          refusal);
    }
  }
}
