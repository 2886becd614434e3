package org.tesserafem.krylov.internal.direct;

import java.util.Arrays;
import org.tesserafem.linalg.internal.BlockMatrix;

/**
 * The order of rows that puts the largest entries on the diagonal, and scales that bring those to
 * about 1.
 *
 * @param rows the row that is paired with each column
 * @param rowScales by the matrix's own rows
 */
public record Pairing(int[] rows, double[] rowScales, double[] columnScales) {
  /** Pairs a square scalar matrix that stores no zeros and is not structurally singular. */
  public static Pairing of(BlockMatrix matrix) {
    Matching matching = new Matching(matrix, LogScaling.columnExponents(matrix));
    Scaling scaling = matching.scaling();
    if (scaling == null) {
      double[] ones = new double[matrix.rowCount()];
      Arrays.fill(ones, 1);
      scaling = new Scaling(ones, ones);
    }
    return new Pairing(matching.rows(), scaling.rows(), scaling.columns());
  }
}
