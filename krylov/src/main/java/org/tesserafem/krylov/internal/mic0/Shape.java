package org.tesserafem.krylov.internal.mic0;

/**
 * The rectangle of lines and rows that holds a structured mesh.
 *
 * <p>Even lines hold the edges that run along them, one for each row of cells. Odd lines pass
 * through cells, and hold the edges below them: one more, unless the lines are closed. A node's
 * <em>height</em> is twice its row, plus 1 on an even line.
 *
 * @param closed whether the last row of cells joins the first, as in a ring
 * @param longestSide the most cells from one side of a body to the other
 */
record Shape(int lines, int cellRows, boolean closed, int longestSide) {
  /** Returns how far the second height lies above the first, the short way round. */
  int rise(int from, int to) {
    return closed ? Math.floorMod(to - from + cellRows, 2 * cellRows) - cellRows : to - from;
  }
}
