package org.tesserafem.assembly.internal.space;

import java.util.Arrays;
import org.tesserafem.base.internal.IntList;

/** Turns flags into lists. */
public final class Marks {
  private static final boolean[] CLEAR = new boolean[4096];

  private Marks() {}

  /** Returns the indices that are set. The JDK's comparison skips clear stretches at full speed. */
  public static int[] list(boolean[] marks) {
    IntList found = new IntList();
    int at = 0;
    while (at < marks.length) {
      int length = Math.min(CLEAR.length, marks.length - at);
      int gap = Arrays.mismatch(marks, at, at + length, CLEAR, 0, length);
      at += gap < 0 ? length : gap;
      while (at < marks.length && marks[at]) {
        found.add(at++);
      }
    }
    return found.toArray();
  }
}
