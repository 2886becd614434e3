package org.tesserafem.assembly.internal.loop;

import java.util.Arrays;
import java.util.function.BiConsumer;
import org.tesserafem.assembly.form.Cell;
import org.tesserafem.assembly.internal.batch.CellCursor;
import org.tesserafem.linalg.internal.BlockMatrix;

/** Adds the matrices that a model computes itself, cell by cell, to the piece's matrix. */
final class CellMatrices {
  private static final double SYMMETRY_TOLERANCE = 1e-12;

  private CellMatrices() {}

  /** Walks through the cursor's run, and tells whether every cell matrix was symmetric. */
  static boolean add(CellCursor cell, BiConsumer<Cell, double[][]> integrand, BlockMatrix matrix) {
    int size = cell.nodeCount() * matrix.blockSize();
    double[][] entries = new double[size][size];
    boolean symmetric = true;
    while (cell.advance()) {
      for (double[] row : entries) {
        Arrays.fill(row, 0);
      }
      integrand.accept(cell, entries);
      cell.requireFinite(entries);
      symmetric = symmetric && isSymmetric(entries);
      for (int a = 0; a < cell.nodeCount(); a++) {
        scatterRow(cell, a, entries, matrix);
      }
    }
    return symmetric;
  }

  /** An entry that has cancelled is held against the diagonal, not against its own rounding. */
  private static boolean isSymmetric(double[][] entries) {
    for (int i = 0; i < entries.length; i++) {
      for (int j = 0; j < i; j++) {
        double gap = Math.abs(entries[i][j] - entries[j][i]) / SYMMETRY_TOLERANCE;
        if (gap > Math.abs(entries[i][j]) && gap * gap > Math.abs(entries[i][i] * entries[j][j])) {
          return false;
        }
      }
    }
    return true;
  }

  private static void scatterRow(CellCursor cell, int a, double[][] entries, BlockMatrix matrix) {
    int size = matrix.blockSize();
    int from = matrix.rowStart()[cell.matrixNode(a)];
    int to = matrix.rowStart()[cell.matrixNode(a) + 1];
    for (int b = 0; b < cell.nodeCount(); b++) {
      int block = Arrays.binarySearch(matrix.columns(), from, to, cell.matrixNode(b));
      for (int i = 0; i < size; i++) {
        add(matrix.values(), (block * size + i) * size, entries[a * size + i], b * size, size);
      }
    }
  }

  private static void add(double[] sum, int at, double[] row, int from, int count) {
    for (int j = 0; j < count; j++) {
      sum[at + j] += row[from + j];
    }
  }
}
