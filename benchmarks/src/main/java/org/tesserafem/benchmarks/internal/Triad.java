package org.tesserafem.benchmarks.internal;

import java.util.Arrays;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** McCalpin's triad, on arrays far larger than the caches: what one core can stream. */
@State(Scope.Thread)
public class Triad {
  private static final int LENGTH = 20_000_000;

  /** Two arrays read and one written. */
  static final long BYTES = 3L * Double.BYTES * LENGTH;

  private final double[] a = new double[LENGTH];
  private final double[] b = new double[LENGTH];
  private final double[] c = new double[LENGTH];

  @Setup
  public void fill() {
    Arrays.fill(b, 1);
    Arrays.fill(c, 2);
  }

  @Benchmark
  public double[] run() {
    for (int i = 0; i < LENGTH; i++) {
      a[i] = b[i] + 3 * c[i];
    }
    return a;
  }
}
