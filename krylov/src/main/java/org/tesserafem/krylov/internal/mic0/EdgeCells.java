package org.tesserafem.krylov.internal.mic0;

import java.util.function.IntToLongFunction;
import org.tesserafem.base.InputException;

/**
 * The hint that a subdomain's cells are quadrilaterals with one matrix node on each edge.
 *
 * @param edges the four nodes of each cell in turn, anticlockwise
 * @param globalCell each cell's index in the whole mesh
 */
public record EdgeCells(int[] edges, IntToLongFunction globalCell) {
  /** Returns the error for a problem that has no such cells. */
  public static InputException missing() {
    return Refusals.of(
        "needs a mesh of quadrilaterals alone, with element = \"rotated-mp\" or \"rotated-mv\" for"
            + " every field");
  }
}
