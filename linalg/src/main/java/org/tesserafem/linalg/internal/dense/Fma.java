package org.tesserafem.linalg.internal.dense;

/** Multiply-add, fused wherever the processor can do that. */
final class Fma {
  /** Without the instruction, {@link Math#fma} works in BigDecimal, a thousand times slower. */
  static final boolean IN_HARDWARE = probe();

  private Fma() {}

  static double of(double a, double b, double c) {
    return IN_HARDWARE ? Math.fma(a, b, c) : a * b + c;
  }

  /**
   * The emulation needs thousands of digits and tens of microseconds for these operands, and the
   * instruction nanoseconds. Asking the JVM for its flag would cost each run more than a small
   * solve.
   */
  private static boolean probe() {
    for (int attempt = 0; attempt < 100; attempt++) {
      long start = System.nanoTime();
      double result = Math.fma(1e-300, 1e-300, 1e300 + attempt);
      if (System.nanoTime() - start < 2000 && result > 0) {
        return true;
      }
    }
    return false;
  }
}
