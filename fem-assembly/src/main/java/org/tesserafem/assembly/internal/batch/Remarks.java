package org.tesserafem.assembly.internal.batch;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** What the integrands of one subdomain had to say. */
public final class Remarks {
  private final Set<String> warnings = new LinkedHashSet<>();
  private double peclet;

  public void warn(String message) {
    warnings.add(message);
  }

  void notePeclet(double value) {
    if (value > peclet) {
      peclet = value;
    }
  }

  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  /** Returns the largest cell Peclet number so far. */
  public double peclet() {
    return peclet;
  }
}
