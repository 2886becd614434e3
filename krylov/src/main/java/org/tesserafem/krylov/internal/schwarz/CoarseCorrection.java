package org.tesserafem.krylov.internal.schwarz;

import java.util.Arrays;
import org.tesserafem.base.InputException;
import org.tesserafem.krylov.internal.precondition.GatheredFactors;
import org.tesserafem.krylov.internal.system.Halo;
import org.tesserafem.krylov.internal.system.RowExchange;
import org.tesserafem.krylov.internal.system.RowMatrix;
import org.tesserafem.linalg.internal.BlockMatrix;
import org.tesserafem.linalg.internal.BlockRows;

/** The exact solve within a coarse space, {@code P (P^T A P)^-1 P^T}. */
final class CoarseCorrection {
  /**
   * The share by which the coarse diagonal is raised, so that vectors may depend on one another.
   * Those of a grid do where its cells hold few nodes.
   */
  private static final double SHIFT = 1e-12;

  private final BlockRows prolongator;
  private final Halo halo;
  private final GatheredFactors factors;
  private final double[] coarse;
  private final long unknowns;
  private final String description;

  /** Collective: forms the coarse matrix, which subdomain 0 factorises. */
  CoarseCorrection(RowMatrix matrix, boolean symmetric, CoarseSpace space) {
    prolongator = space.rows();
    BlockRows product = space.times(matrix);
    int count = space.nodes().size();
    BlockRows share = Products.of(Products.transpose(prolongator, count), product, count, true);
    halo = space.nodes().connect(matrix.communicator());
    RowMatrix assembled = RowExchange.assemble(share.asMatrix(count), halo);
    raiseDiagonal(assembled.local());
    try {
      factors = new GatheredFactors(assembled, symmetric);
    } catch (InputException refusal) {
      throw new InputException(
          GatheredFactors.isSingular(refusal)
              ? "the coarse matrix of schwarz is singular; check the supports and boundary values,"
                  + " or set solver.schwarz.coarse = \"none\""
              : "the coarse matrix of schwarz is too large to factorise; raise"
                  + " solver.schwarz.coarse_ratio, or give a smaller coarse_grid");
    }
    coarse = new double[count * prolongator.width()];
    unknowns = (long) matrix.communicator().sum(assembled.ownedLength());
    description = space.description() + ", " + factors.describe();
  }

  /** A vector that is zero throughout gets a 1, and so an equation that changes nothing. */
  private static void raiseDiagonal(BlockMatrix a) {
    int size = a.blockSize();
    for (int i = 0; i < a.rowCount(); i++) {
      int block = Arrays.binarySearch(a.columns(), a.rowStart()[i], a.rowStart()[i + 1], i);
      for (int c = 0; c < size; c++) {
        int at = (block * size + c) * size + c;
        a.values()[at] = a.values()[at] == 0 ? 1 : a.values()[at] * (1 + SHIFT);
      }
    }
  }

  /** Collective: adds the correction for a residual to z. */
  void add(double[] r, double[] z) {
    int width = prolongator.width();
    Arrays.fill(coarse, 0);
    for (int i = 0; i < prolongator.rowCount(); i++) {
      restrict(prolongator, i, r, coarse);
    }
    halo.addToOwners(coarse, width);
    factors.apply(coarse, coarse);
    halo.update(coarse, width);
    for (int i = 0; i < prolongator.rowCount(); i++) {
      prolong(prolongator, i, coarse, z);
    }
  }

  private static void restrict(BlockRows p, int node, double[] r, double[] coarse) {
    int height = p.height();
    int width = p.width();
    double[] values = p.values();
    for (int k = p.rowStart()[node]; k < p.rowStart()[node + 1]; k++) {
      int to = p.columns()[k] * width;
      if (height * width == 1) {
        coarse[to] += values[k] * r[node];
        continue;
      }
      for (int c = 0; c < height; c++) {
        for (int m = 0; m < width; m++) {
          coarse[to + m] += values[(k * height + c) * width + m] * r[node * height + c];
        }
      }
    }
  }

  private static void prolong(BlockRows p, int node, double[] coarse, double[] z) {
    int height = p.height();
    int width = p.width();
    double[] values = p.values();
    for (int k = p.rowStart()[node]; k < p.rowStart()[node + 1]; k++) {
      int from = p.columns()[k] * width;
      if (height * width == 1) {
        z[node] += values[k] * coarse[from];
        continue;
      }
      for (int c = 0; c < height; c++) {
        double sum = 0;
        for (int m = 0; m < width; m++) {
          sum += values[(k * height + c) * width + m] * coarse[from + m];
        }
        z[node * height + c] += sum;
      }
    }
  }

  long unknowns() {
    return unknowns;
  }

  String describe() {
    return description;
  }
}
