package org.tesserafem.krylov.internal.schwarz;

import org.tesserafem.krylov.internal.system.NodeTable;
import org.tesserafem.krylov.internal.system.RowExchange;
import org.tesserafem.krylov.internal.system.RowMatrix;
import org.tesserafem.linalg.internal.BlockRows;

/**
 * Some vectors that span a coarse space: the columns of a prolongator.
 *
 * @param rows a row for each owned node, with a block for each coarse node that reaches it
 * @param nodes numbers the coarse nodes
 * @param description the same on every subdomain
 */
record CoarseSpace(BlockRows rows, NodeTable nodes, String description) {

  /** Collective: returns the owned rows of {@code A P}, whose new columns join the table. */
  BlockRows times(RowMatrix matrix) {
    BlockRows all = RowExchange.withGhostRows(rows, matrix.halo(), nodes);
    return Products.of(BlockRows.of(matrix.local()), all, nodes.size(), false);
  }
}
