package org.tesserafem.simulation.internal.run;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * When a result stays in pieces, and where it goes then.
 *
 * @param index the .pvtu file of the final result; null to join that in memory whatever its size
 * @param forced null to go by the size
 */
public record PieceOptions(@Nullable Path index, @Nullable Boolean forced) {
  public static final PieceOptions BY_SIZE = new PieceOptions(null, null);

  /** Joining this many hexahedra takes about half a gigabyte of the submitter's heap. */
  private static final long MOST_FROM_MEMBERS = 2_000_000;

  /** This many of the largest cells still fit the arrays of one file. */
  private static final long MOST_FROM_THREADS = 75_000_000;

  /** Returns the most cells of a result that is joined. */
  long mostCells(boolean onMembers) {
    if (forced != null) {
      return forced ? 0 : Long.MAX_VALUE;
    }
    return onMembers ? MOST_FROM_MEMBERS : MOST_FROM_THREADS;
  }
}
