package org.tesserafem.krylov.internal.sbs;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.tesserafem.base.InputException;
import org.tesserafem.krylov.internal.condense.Substructure;
import org.tesserafem.krylov.internal.precondition.Options;
import org.tesserafem.krylov.internal.precondition.PreconditionerProvider;
import org.tesserafem.krylov.internal.system.DistributedSystem;
import org.tesserafem.krylov.internal.system.Preconditioner;
import org.tesserafem.linalg.internal.FloatRows;

/**
 * A truncated Neumann series in which the power of a sum of subdomain matrices gives way to the sum
 * of their powers, so that any order takes one exchange (Papadrakakis and Bitzarakis, 1996).
 */
public final class SbsProvider implements PreconditionerProvider {
  private static final String FIXED = "fixed";

  private record Keys(int order, String coefficients, double rho, double psi) {
    static Keys of(Options options) {
      return new Keys(
          options.integer("order", 1, 1, 2),
          options.choice("coefficients", List.of("least-squares", FIXED)),
          options.number("rho", 1, 0.1, 10),
          options.number("psi", 0.001, 0, 1));
    }
  }

  @Override
  public String name() {
    return "sbs";
  }

  @Override
  public List<String> optionKeys() {
    return List.of("order", "coefficients", "rho", "psi");
  }

  @Override
  public void check(Options options) {
    Keys.of(options);
  }

  @Override
  public boolean needsRows() {
    return false;
  }

  @Override
  public boolean needsUnassembled() {
    return true;
  }

  @Override
  public Preconditioner create(DistributedSystem system, Options options, Consumer<String> notes) {
    if (!system.symmetric() || !system.hasPositiveDiagonal()) {
      throw new InputException(
          "the preconditioner sbs needs a symmetric positive definite matrix, and this one is not "
              + (system.symmetric() ? "definite" : "symmetric")
              + "; use preconditioner = \"auto\" or \"block-jacobi\"");
    }
    Keys keys = Keys.of(options);
    Substructure part = Substructure.of(system);
    double[] scaling = UnitDiagonal.scaling(part);
    double bound = UnitDiagonal.gershgorinBound(part, scaling);
    boolean fixed = keys.coefficients().equals(FIXED);
    if (fixed && options.has("rho")) {
      notes.accept("fixed coefficients ignore the spectrum, so solver.sbs.rho is unused");
    }
    Expansion expansion =
        fixed
            ? Expansion.fixed(keys.order())
            : Expansion.leastSquares(keys.order(), keys.rho() * bound);
    FloatRows triangle = LocalTerm.of(part.matrix(), scaling, expansion, keys.psi());

    // An entry is a float and its column; a row has its start and its scale.
    double[] bytes = {8.0 * triangle.blockCount() + 12.0 * scaling.length, part.bytes()};
    system.communicator().sum(bytes);
    Map<String, Double> figures = new LinkedHashMap<>();
    figures.put("gershgorinBound", bound);
    figures.put("preconditionerBytes", bytes[0]);
    figures.put("matrixBytes", bytes[1]);
    String description =
        "sbs: order "
            + keys.order()
            + ", "
            + keys.coefficients()
            + (fixed ? " coefficients" : " coefficients, rho " + keys.rho())
            + ", psi "
            + keys.psi();
    return new AdditivePreconditioner(
        system,
        scaling,
        expansion.constant(),
        triangle,
        system.operator().newVector(),
        description,
        figures);
  }
}
