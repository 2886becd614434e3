package org.tesserafem.simulation.internal.recovery;

import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tesserafem.assembly.internal.batch.CellRun;
import org.tesserafem.assembly.internal.results.PointSearch;
import org.tesserafem.base.InputException;
import org.tesserafem.cluster.internal.Collectives;
import org.tesserafem.simulation.internal.domain.Equations;
import org.tesserafem.simulation.internal.domain.Subdomain;
import org.tesserafem.simulation.internal.spec.Probe;

/**
 * Where a probe lies. Of the cells that hold it, the first in the mesh's numbering is taken, so
 * that the partition does not matter.
 *
 * @param run its cell, or null if that is in another subdomain
 */
record ProbeSite(Probe probe, @Nullable CellRun run, double[] reference) {

  private static final double NOT_WORTH_A_NOTE = 1e-4;

  /** Collective: finds the probe, or refuses one outside the mesh. */
  static ProbeSite find(Equations equations, Probe probe) {
    Subdomain domain = equations.domain();
    PointSearch search = new PointSearch(domain.layout(), probe.at());
    PointSearch.Hit best = null;
    double[] own = {Double.POSITIVE_INFINITY, 0, 0};
    double[] winner = own;
    for (int pass = 0; pass < 2 && winner[0] > 0; pass++) {
      for (PointSearch.Hit hit : search.hits(pass == 1)) {
        double[] rank = {
          hit.distance(), (double) domain.piece().globalCell().applyAsLong(hit.cell()), hit.size()
        };
        if (Arrays.compare(rank, own) < 0) {
          own = rank;
          best = hit;
        }
      }
      winner = Collectives.least(domain.communicator(), own);
    }
    if (winner[0] > NOT_WORTH_A_NOTE * winner[2]) {
      Optional<String> refusal = probe.refusal(winner[0], winner[2]);
      if (refusal.isPresent()) {
        throw new InputException(refusal.get());
      }
      domain
          .remarks()
          .warn(probe.outside(winner[0]) + ", so it reads the nearest point of the mesh");
    }
    if (probe.at().length > domain.mesh().spaceDimension() && probe.at()[2] != 0) {
      domain
          .remarks()
          .warn(
              probe.describe()
                  + " has a z, which a flat mesh ignores; if a decimal comma was meant, write a"
                  + " point");
    }
    if (best == null || !Arrays.equals(own, winner)) {
      return new ProbeSite(probe, null, new double[0]);
    }
    return new ProbeSite(probe, equations.zones().runOf(best.cell()), best.reference());
  }
}
