package org.tesserafem.cli.internal.output;

import java.io.PrintStream;
import java.util.Collection;

/**
 * Where a command prints.
 *
 * @param out for results
 * @param err for progress, notes and errors
 * @param terminal whether a person watches {@code err}, so that a line may be redrawn
 */
public record Console(PrintStream out, PrintStream err, boolean terminal) {
  public void notes(Collection<String> notes) {
    for (String note : notes) {
      err.println("note: " + note);
    }
  }
}
