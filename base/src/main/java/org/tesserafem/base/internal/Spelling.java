package org.tesserafem.base.internal;

import java.util.Arrays;
import java.util.Collection;
import java.util.Locale;
import java.util.Optional;

/** Turns a misspelt name into a suggestion. */
public final class Spelling {
  private Spelling() {}

  /** Returns "unknown WHAT 'name'", with the nearest known name and the list of all of them. */
  public static String unknown(String what, String name, Collection<String> known) {
    String guess = nearest(name, known).map(word -> "; did you mean '" + word + "'?").orElse(".");
    String choices = known.isEmpty() ? "" : " Known: " + String.join(", ", known);
    return "unknown " + what + " '" + name + "'" + guess + choices;
  }

  /** Returns the known name that is fewest edits away, unless most of it would have to change. */
  public static Optional<String> nearest(String name, Collection<String> known) {
    String typed = name.toLowerCase(Locale.ROOT);
    String best = null;
    int fewest = Integer.MAX_VALUE;
    for (String candidate : known) {
      int edits = edits(typed, candidate.toLowerCase(Locale.ROOT));
      if (edits < fewest && 3 * edits <= 2 * Math.max(typed.length(), candidate.length())) {
        fewest = edits;
        best = candidate;
      }
    }
    return Optional.ofNullable(best);
  }

  private static int edits(String from, String to) {
    int[] row = new int[to.length() + 1];
    Arrays.setAll(row, j -> j);
    for (int i = 1; i <= from.length(); i++) {
      int diagonal = row[0];
      row[0] = i;
      for (int j = 1; j <= to.length(); j++) {
        int replace = diagonal + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replace, Math.min(row[j], row[j - 1]) + 1);
      }
    }
    return row[to.length()];
  }
}
