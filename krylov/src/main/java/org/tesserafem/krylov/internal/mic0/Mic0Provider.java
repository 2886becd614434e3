package org.tesserafem.krylov.internal.mic0;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.tesserafem.krylov.internal.method.EnergyRule;
import org.tesserafem.krylov.internal.precondition.Options;
import org.tesserafem.krylov.internal.precondition.PreconditionerProvider;
import org.tesserafem.krylov.internal.system.DistributedSystem;
import org.tesserafem.krylov.internal.system.Preconditioner;

/** The preconditioner of Bencheva and Margenov (2003), which is the same for every partition. */
public final class Mic0Provider implements PreconditionerProvider {
  public Mic0Provider() {}

  @Override
  public String name() {
    return "mic0";
  }

  @Override
  public List<String> optionKeys() {
    return Mic0Options.KEYS;
  }

  @Override
  public void check(Options options) {
    Mic0Options.of(options);
  }

  @Override
  public Preconditioner create(DistributedSystem system, Options options, Consumer<String> notes) {
    EdgeCells cells = system.hints().find(EdgeCells.class);
    if (cells == null) {
      throw EdgeCells.missing();
    }
    if (!system.symmetric() || !system.hasPositiveDiagonal()) {
      throw Refusals.of(
          "needs a symmetric matrix with a positive diagonal, as diffusion without convection"
              + " gives");
    }
    Mic0Options chosen = Mic0Options.of(options);
    Mic0 factors = new Mic0(system, cells, chosen);
    double bytes = system.communicator().sum((double) factors.bytes());
    return new Ruled(system.fromRows(factors), chosen.energyTolerance(), bytes);
  }

  private record Ruled(Preconditioner inverse, double energyTolerance, double bytes)
      implements Preconditioner, EnergyRule {
    @Override
    public void apply(double[] r, double[] z) {
      inverse.apply(r, z);
    }

    @Override
    public String describe() {
      return inverse.describe();
    }

    @Override
    public Map<String, Double> figures() {
      return Map.of("storedBytes", bytes);
    }
  }
}
