package org.tesserafem.simulation.internal.domain;

/** Finds the least and the greatest of many numbers. */
public final class Ranges {
  private Ranges() {}

  /** Returns the range of every {@code stride}-th value from {@code first} on. */
  public static double[] of(double[] values, int first, int stride) {
    double least = Double.POSITIVE_INFINITY;
    double greatest = Double.NEGATIVE_INFINITY;
    for (int k = first; k < values.length; k += stride) {
      double value = values[k];
      least = value < least ? value : least;
      greatest = value > greatest ? value : greatest;
    }
    return new double[] {least, greatest};
  }
}
