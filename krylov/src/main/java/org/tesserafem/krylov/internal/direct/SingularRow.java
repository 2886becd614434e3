package org.tesserafem.krylov.internal.direct;

import org.tesserafem.base.InputException;
import org.tesserafem.base.internal.WireReader;
import org.tesserafem.base.internal.WireWriter;

/** The cause of every refusal of a singular matrix: a row that makes it so. */
public final class SingularRow extends Exception {
  private static final long serialVersionUID = 1L;

  private final String before;
  private final int row;
  private final String after;
  private final boolean shared;

  private SingularRow(String before, int row, String after, boolean shared) {
    super(before + (row + 1) + after, null, false, false);
    this.before = before;
    this.row = row;
    this.after = after;
    this.shared = shared;
  }

  /** Returns a refusal whose message has the row's number, counted from 1, between two texts. */
  static InputException refusal(String before, int row, String after) {
    return new SingularRow(before, row, after, false).asRefusal();
  }

  /** Tells whether a refusal comes, however indirectly, from a singular matrix. */
  public static boolean explains(InputException refusal) {
    Throwable cause = refusal.getCause();
    while (cause != null && !(cause instanceof SingularRow)) {
      cause = cause.getCause();
    }
    return cause != null;
  }

  /** Tells whether the pattern is at fault, as with an empty row, which points to a wrong file. */
  public static boolean isStructural(InputException refusal) {
    return refusal.getCause() instanceof SingularRow cause && cause.before.contains("structurally");
  }

  /** Returns the row, counted from 0. */
  public int row() {
    return row;
  }

  /**
   * Tells whether every subdomain has this refusal. The row then counts the owned unknowns of one
   * subdomain after another.
   */
  public boolean isShared() {
    return shared;
  }

  /** Returns the same refusal in a numbering where the row has another number. */
  public InputException at(int otherRow) {
    return refusal(before, otherRow, after);
  }

  void write(WireWriter out) {
    out.putString(before);
    out.putInt(row);
    out.putString(after);
  }

  static InputException readShared(WireReader in) {
    return new SingularRow(in.getString(), in.getInt(), in.getString(), true).asRefusal();
  }

  private InputException asRefusal() {
    return new InputException(before + (row + 1) + after, this);
  }
}
