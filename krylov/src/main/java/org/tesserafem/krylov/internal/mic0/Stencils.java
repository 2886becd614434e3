package org.tesserafem.krylov.internal.mic0;

import java.util.Arrays;
import org.tesserafem.krylov.internal.system.DistributedSystem;
import org.tesserafem.krylov.internal.system.RowMatrix;
import org.tesserafem.linalg.internal.BlockMatrix;

/**
 * The perturbed matrix to be factorised, for one component, at a subdomain's owned nodes.
 *
 * <p>Two edges share one cell at most, so each entry of A off the diagonal is an entry of one
 * element matrix. Moving those between opposite edges to the diagonal thus gives the same B as
 * changing each element matrix, for any coefficients, and with mass or reaction terms too.
 */
final class Stencils {
  /** On a uniform mesh the rule for the perturbation meets exact ties, blurred by rounding. */
  private static final double TIE = 1 - 1e-9;

  /** The least part of a coupling's weight in A that B keeps; squares keep 2/3 or 3/2. */
  private static final double LEAST_SHARE = 1.0 / 3;

  private final BlockMatrix matrix;
  private final Lattice lattice;
  private final int component;
  private final boolean modified;
  private final double[] diagonal;

  /**
   * For each node and ghost, the negated entries across its two cells, the earlier one first. At a
   * fixed node they are minus infinity, so that nothing is joined to it.
   */
  private final double[] across;

  private final Couplings earlier;
  private final Couplings later;

  /**
   * Collective: takes B, if it is to be modified, or else A.
   *
   * @param lost for each unknown, the entries that joined it to fixed ones on opposite edges
   */
  Stencils(
      DistributedSystem system, Lattice lattice, int component, double[] lost, boolean modified) {
    RowMatrix rows = system.rows();
    matrix = rows.local();
    this.lattice = lattice;
    this.component = component;
    this.modified = modified;
    int count = matrix.rowCount();
    diagonal = new double[count];
    earlier = Couplings.zero(count, !modified);
    later = Couplings.zero(count, !modified);
    across = new double[2 * rows.halo().size()];
    for (int node = 0; node < count; node++) {
      if (system.hints().isFixed(node * matrix.blockSize() + component)) {
        Arrays.fill(across, 2 * node, 2 * node + 2, Double.NEGATIVE_INFINITY);
      } else {
        findAcross(node);
      }
    }
    rows.halo().update(across, 2);
    double h = 1.0 / lattice.shape().longestSide();
    for (int node = 0; node < count; node++) {
      double entry = takeRow(node, lost[node * matrix.blockSize() + component]);
      boolean dominant = entry >= TIE * 2 * later.sum(node);
      diagonal[node] = entry * (1 + (dominant ? h * h : h));
    }
  }

  private double entry(int block) {
    int size = matrix.blockSize();
    return matrix.values()[(block * size + component) * size + component];
  }

  private void findAcross(int node) {
    for (int k = matrix.rowStart()[node]; k < matrix.rowStart()[node + 1]; k++) {
      int other = matrix.columns()[k];
      if (other != node && ((lattice.lines()[other] ^ lattice.lines()[node]) & 1) == 0) {
        across[towards(node, other)] = -entry(k);
      }
    }
  }

  /** Returns the place in {@code across} for the cell that a node shares with another. */
  private int towards(int node, int other) {
    int line = lattice.lines()[node];
    int distance =
        (line & 1) == 0
            ? lattice.lines()[other] - line
            : lattice.shape().rise(lattice.heights()[node], lattice.heights()[other]);
    return distance < 0 ? 2 * node : 2 * node + 1;
  }

  /**
   * Returns B's coupling of two adjacent edges. That of A vanishes or turns negative in sharply
   * skewed cells, which would leave B singular or indefinite. So it is kept above a share of the
   * weight that it needs to give linear fields their energy without the opposite edges' help.
   */
  private double weight(int node, int other, double coupling) {
    double needed = coupling + (across[towards(node, other)] + across[towards(other, node)]) / 2;
    return Math.max(coupling, LEAST_SHARE * Math.max(0, needed));
  }

  /** Files a row's couplings, and returns its diagonal entry. */
  private double takeRow(int node, double lost) {
    double rowSum = 0;
    double own = 0;
    for (int k = matrix.rowStart()[node]; k < matrix.rowStart()[node + 1]; k++) {
      double entry = entry(k);
      rowSum += entry;
      if (matrix.columns()[k] == node) {
        own = entry;
      } else {
        file(node, matrix.columns()[k], entry);
      }
    }
    double couplings = earlier.sum(node) + later.sum(node);
    if (!modified) {
      return rowSum + couplings;
    }
    // A negative row sum would cost the factorisation its guarantee, and an empty row its pivot.
    double entry = Math.max(0, rowSum + lost) + couplings;
    return entry > 1e-9 * own ? entry : own;
  }

  private void file(int node, int other, double entry) {
    int ahead = lattice.lines()[other] - lattice.lines()[node];
    int rise = lattice.heights()[other] - lattice.heights()[node];
    if (ahead == 1 || ahead == -1) {
      Couplings side = ahead < 0 ? earlier : later;
      boolean lower = lattice.shape().rise(0, rise) < 0;
      (lower ? side.lower() : side.upper())[node] = modified ? weight(node, other, -entry) : -entry;
    } else if (!modified && Math.abs(rise) <= 2) {
      // The entries that close a ring's lines fit no triangle, and go to the diagonal as in B.
      (ahead + rise < 0 ? earlier : later).opposite()[node] = -entry;
    }
  }

  double[] diagonal() {
    return diagonal;
  }

  Couplings earlier() {
    return earlier;
  }

  Couplings later() {
    return later;
  }
}
