package org.tesserafem.krylov.internal.mic0;

import org.tesserafem.cluster.internal.Communicator;
import org.tesserafem.krylov.internal.system.DistributedSystem;
import org.tesserafem.krylov.internal.system.Preconditioner;

/** MIC(0) on strips, of each component's own block, for the vectors of the row layout. */
final class Mic0 implements Preconditioner {
  private final Mic0Options options;
  private final Strip strip;
  private final Handover handover;
  private final Factor[] factors;
  private final double[] work;

  /** Collective. */
  Mic0(DistributedSystem system, EdgeCells cells, Mic0Options options) {
    this.options = options;
    Communicator communicator = system.communicator();
    int size = system.blockSize();
    Lattice lattice = Lattice.of(system, cells);
    strip =
        new Strip(
            lattice.shape(), communicator.rank(), communicator.size(), system.unknowns() / size);
    handover = new Handover(communicator, lattice, strip, system.plan().ownedCount());
    work = strip.newArray();
    double[] lost = lostCouplings(system, lattice);
    Pipeline pipeline = new Pipeline(communicator, strip, options);
    factors = new Factor[size];
    for (int c = 0; c < size; c++) {
      Stencils stencils = new Stencils(system, lattice, c, lost, options.modified());
      factors[c] = new Factor(stencils, options.modified(), handover, pipeline, work);
      if (communicator.any(!factors[c].isStable())) {
        throw Refusals.of(
            "met a pivot that is not positive. "
                + (options.modified()
                    ? "Check the coefficients for extreme values"
                    : "The original matrix gives no guarantee against that, so leave"
                        + " solver.mic0.matrix at \"modified\""));
      }
    }
  }

  /**
   * Collective: sums the eliminated entries that B has on its diagonal, as it is made before the
   * supports are applied. Without the hint, rows across a cell from a support are a little stiffer.
   */
  private static double[] lostCouplings(DistributedSystem system, Lattice lattice) {
    int size = system.blockSize();
    double[] lost = new double[system.plan().nodeCount() * size];
    EliminatedEntries entries = system.hints().find(EliminatedEntries.class);
    for (int k = 0; entries != null && k < entries.rows().length; k++) {
      int row = entries.rows()[k];
      int column = entries.columns()[k];
      int ahead = lattice.lines()[column / size] - lattice.lines()[row / size];
      if (row % size == column % size && ahead % 2 == 0) {
        lost[row] += system.scale() * entries.values()[k];
      }
    }
    system.plan().sum(lost, size);
    return lost;
  }

  @Override
  public void apply(double[] r, double[] z) {
    for (int c = 0; c < factors.length; c++) {
      handover.toStrips(r, factors.length, c, work);
      factors[c].solve();
      handover.toOwners(work, z, factors.length, c);
    }
  }

  /** Returns the size of this subdomain's factors. */
  long bytes() {
    return factors.length * factors[0].bytes();
  }

  @Override
  public String describe() {
    return "mic0 of the "
        + (options.modified() ? "modified" : "original")
        + " matrix, "
        + strip.shape().lines()
        + " lines in "
        + (strip.count() == 1 ? "1 strip" : strip.count() + " strips");
  }
}
