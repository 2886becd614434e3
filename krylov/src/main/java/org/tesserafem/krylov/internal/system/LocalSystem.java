package org.tesserafem.krylov.internal.system;

import org.tesserafem.linalg.internal.BlockMatrix;
import org.tesserafem.partition.internal.ExchangePlan;

/**
 * One subdomain's share of a linear system.
 *
 * @param matrix the unassembled matrix on the plan's nodes. The solver takes it over and changes
 *     it. Spare room at the ends of its arrays, as much as the shared nodes' rows take, saves a
 *     copy.
 * @param symmetric whether the assembled matrix is symmetric; the same on every subdomain
 * @param fields how it is split, for the block preconditioners
 */
public record LocalSystem(
    ExchangePlan plan, BlockMatrix matrix, boolean symmetric, Hints hints, Fields fields) {
  public LocalSystem(ExchangePlan plan, BlockMatrix matrix, boolean symmetric, Hints hints) {
    this(plan, matrix, symmetric, hints, Fields.NONE);
  }

  public LocalSystem {
    if (matrix.rowCount() != plan.nodeCount() || matrix.columnCount() != plan.nodeCount()) {
      throw new IllegalArgumentException("the matrix must be square, on the plan's nodes");
    }
  }
}
