package org.tesserafem.krylov.internal.direct;

import java.util.Arrays;
import java.util.Objects;
import org.tesserafem.linalg.internal.BlockMatrix;

/**
 * A matrix made ready for LU, with its rows in the order that is analysed.
 *
 * @param sourceRows the row of the given matrix that each row of {@code matrix} is
 * @param scaling the scaling, by the given matrix's rows and columns
 */
record LuInput(BlockMatrix matrix, int[] sourceRows, Scaling scaling) {
  /** An equilibrated diagonal of at least this size needs no matching. */
  private static final double STRONG_DIAGONAL = 0.1;

  /**
   * From this share of mirrored entries on, as in saddle-point systems, permuting the rows would
   * add more fill than pivoting within the fronts does.
   */
  private static final double SYMMETRIC_PATTERN = 0.8;

  /**
   * Beyond this ratio between column scales, scaling by the largest entries can leave a matrix so
   * ill-conditioned that it misleads the choice of pivots.
   */
  private static final double ALIKE_COLUMNS = 1e5;

  static LuInput of(BlockMatrix matrix) {
    Scaling scaling = Scaling.equilibrating(matrix);
    int[] identity = Supernodes.identity(scaling.rows().length);
    boolean columnsAlike = spread(scaling.columns()) <= ALIKE_COLUMNS;
    if (columnsAlike && hasStrongDiagonal(matrix, scaling)) {
      return new LuInput(matrix, identity, scaling);
    }
    BlockMatrix nonzeros = Entries.nonzeros(matrix, identity);
    double[] start =
        columnsAlike ? new double[identity.length] : LogScaling.columnExponents(nonzeros);
    Matching matching = new Matching(nonzeros, start);
    Scaling matched = Objects.requireNonNullElse(matching.scaling(), scaling);
    if (hasSymmetricPattern(matrix) || Arrays.equals(matching.rows(), identity)) {
      return new LuInput(matrix, identity, matched);
    }
    return new LuInput(Entries.nonzeros(nonzeros, matching.rows()), matching.rows(), matched);
  }

  private static double spread(double[] scales) {
    double least = Double.POSITIVE_INFINITY;
    double most = 0;
    for (double scale : scales) {
      least = Math.min(least, scale);
      most = Math.max(most, scale);
    }
    return most / least;
  }

  private static boolean hasStrongDiagonal(BlockMatrix matrix, Scaling scaling) {
    double[] diagonal = Entries.diagonal(matrix);
    for (int i = 0; i < diagonal.length; i++) {
      if (Math.abs(diagonal[i]) * scaling.rows()[i] * scaling.columns()[i] < STRONG_DIAGONAL) {
        return false;
      }
    }
    return true;
  }

  private static boolean hasSymmetricPattern(BlockMatrix matrix) {
    int offDiagonal = 0;
    int mirrored = 0;
    for (int i = 0; i < matrix.rowCount(); i++) {
      for (int k = matrix.rowStart()[i]; k < matrix.rowStart()[i + 1]; k++) {
        if (matrix.columns()[k] != i) {
          offDiagonal++;
          mirrored += Entries.find(matrix, matrix.columns()[k], i) >= 0 ? 1 : 0;
        }
      }
    }
    return mirrored >= SYMMETRIC_PATTERN * offDiagonal;
  }
}
