package org.tesserafem.krylov.internal.condense;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tesserafem.base.InputException;
import org.tesserafem.cluster.internal.Communicator;
import org.tesserafem.krylov.internal.direct.Condensation;
import org.tesserafem.krylov.internal.direct.Refusals;
import org.tesserafem.krylov.internal.direct.SingularRow;
import org.tesserafem.krylov.internal.direct.SparseFactorization;
import org.tesserafem.krylov.internal.system.DistributedSystem;
import org.tesserafem.krylov.internal.system.Hints;
import org.tesserafem.krylov.internal.system.LocalSystem;
import org.tesserafem.krylov.internal.system.Operator;
import org.tesserafem.linalg.internal.BlockMatrix;

/**
 * What is left of a system once the interiors are eliminated.
 *
 * @param system what preconditioners are built from: the complements if they are explicit, and
 *     otherwise the matrix's own interface block
 */
record InterfaceProblem(Interior interior, DistributedSystem system, boolean explicit) {
  private record Factored(@Nullable SparseFactorization factors, BlockMatrix onInterface) {}

  /** Collective: factors the interiors, or refuses on every subdomain. */
  static InterfaceProblem of(Substructure part, Hints hints, boolean explicit) {
    Communicator communicator = part.plan().communicator();
    int firstRow =
        Refusals.rowsBefore(communicator, part.plan().ownedCount() * part.matrix().blockSize());
    Factored factored = null;
    InputException refusal = null;
    try {
      factored = factor(part, explicit);
    } catch (InputException e) {
      refusal = e.getCause() instanceof SingularRow s ? s.at(firstRow + s.row()) : e;
    }
    Refusals.share(communicator, refusal);
    BlockMatrix local = Objects.requireNonNull(factored).onInterface();
    DistributedSystem system =
        new DistributedSystem(
            new LocalSystem(part.interfacePlan(), local, true, part.interfaceHints(hints)), false);
    if (!system.hasPositiveDiagonal() || system.scale() < 0) {
      throw notDefinite();
    }
    return new InterfaceProblem(new Interior(part, factored.factors()), system, explicit);
  }

  private static Factored factor(Substructure part, boolean explicit) {
    if (part.interiorLength() == 0) {
      return new Factored(null, part.interfaceBlock());
    }
    // The factors have the same bits for any count of threads.
    int cores = Runtime.getRuntime().availableProcessors();
    int threads = Math.max(1, cores / part.plan().communicator().size());
    BlockMatrix inner = part.interiorBlock();
    if (explicit && part.interfaceLength() > 0) {
      Condensation condensed = condense(part, inner, threads);
      if (condensed != null) {
        return new Factored(condensed.interior(), condensed.complement());
      }
      // Only LU, which throws then, can tell a singular interior from an indefinite one.
      SparseFactorization.of(inner, true, threads);
      throw notDefinite();
    }
    SparseFactorization factors = SparseFactorization.of(inner, true, threads);
    if (!factors.isDefinite()) {
      throw notDefinite();
    }
    return new Factored(factors, part.interfaceBlock());
  }

  private static @Nullable Condensation condense(
      Substructure part, BlockMatrix inner, int threads) {
    long order = part.interfaceLength();
    if (order * order > Integer.MAX_VALUE - 8) {
      throw tooLarge(order);
    }
    try {
      return Condensation.of(part.matrix(), inner, threads);
    } catch (OutOfMemoryError e) {
      throw tooLarge(order);
    }
  }

  private static InputException tooLarge(long order) {
    return new InputException(
        "schur-cg has no room to condense a subdomain onto its "
            + order
            + " interface unknowns; set solver.schur-cg.complement = \"implicit\", give Java a"
            + " larger heap, or use method = \"auto\"");
  }

  static InputException notDefinite() {
    return new InputException(
        "the method schur-cg needs a positive definite matrix, and this one is not; check the"
            + " supports and the materials, or use method = \"auto\", \"minres\" or \"direct\"");
  }

  /** Returns {@link #scale} times the Schur complement. */
  Operator operator() {
    return explicit ? system.operator() : interior;
  }

  double scale() {
    return explicit ? system.scale() : 1;
  }
}
