package org.tesserafem.linalg.internal.dense;

import java.util.concurrent.locks.LockSupport;
import org.tesserafem.linalg.internal.Simd;

/**
 * Holds the faster of the two micro-kernels.
 *
 * <p>Until the optimising compiler has been over it, Vector API code is many times slower than
 * plain code. So work starts on the plain kernel, and moves to the vector kernel once a background
 * thread has seen it run at compiled speed. Both give the same bits, so the moment leaves no trace.
 */
public final class Tiles {
  /** The plain kernel does this much in about the time that the vector kernel takes to compile. */
  private static final double FLOPS_WORTH_COMPILING = 3e9;

  private static final long PATIENCE_NANOS = 20_000_000_000L;
  private static final int TRIAL_DEPTH = 64;

  /** A trial within this time runs at 4 GFlop/s, which no uncompiled vector code reaches. */
  private static final long COMPILED_NANOS = 4000;

  private static volatile TileKernel kernel = new PlainTileKernel();
  private static double expectedFlops;

  private Tiles() {}

  /** Announces dense work; once enough has added up, the vector kernel is made ready. */
  public static synchronized void expect(double flops) {
    boolean started = expectedFlops >= FLOPS_WORTH_COMPILING;
    expectedFlops += flops;
    if (!started && expectedFlops >= FLOPS_WORTH_COMPILING && Fma.IN_HARDWARE) {
      Thread thread = new Thread(Tiles::warmUp, "tessera-kernel-warm-up");
      thread.setDaemon(true);
      thread.start();
    }
  }

  static TileKernel kernel() {
    return kernel;
  }

  private static void warmUp() {
    TileKernel vector = Simd.choose(TileKernel.class, "VectorTileKernel", kernel);
    if (vector instanceof PlainTileKernel) {
      return;
    }
    double[] slivers = new double[TileKernel.SLIVER * (TRIAL_DEPTH + 1)];
    double[] tile = new double[TileKernel.SLIVER * TileKernel.TILE_ROWS];
    long start = System.nanoTime();
    for (int round = 0; System.nanoTime() - start < PATIENCE_NANOS; round++) {
      // Every depth, zero too: the compiler leaves out a branch that it has never seen taken.
      for (int depth = 0; depth < TRIAL_DEPTH; depth++) {
        vector.multiply(depth, slivers, 0, TileKernel.SLIVER, slivers, 0, tile, 0);
      }
      long before = System.nanoTime();
      vector.multiply(TRIAL_DEPTH, slivers, 0, TileKernel.SLIVER, slivers, 0, tile, 0);
      if (System.nanoTime() - before < COMPILED_NANOS) {
        kernel = vector;
        return;
      }
      if (round >= 16) {
        LockSupport.parkNanos(10_000_000);
      }
    }
  }
}
