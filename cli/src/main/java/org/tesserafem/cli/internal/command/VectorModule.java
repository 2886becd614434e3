package org.tesserafem.cli.internal.command;

import org.jspecify.annotations.Nullable;

/**
 * Loads the Vector API into the running JVM, while the case is being read.
 *
 * <p>Naming an incubator module on the command line makes the JVM print a warning that no flag
 * turns off. The JVM's own way to load a module late prints none, and the jar's manifest gives
 * access to it. Where that fails, the plain kernels give the same results more slowly.
 */
public final class VectorModule extends Thread {
  private static volatile @Nullable Thread loading;

  private VectorModule() {
    super("vector-module");
  }

  public static void startLoading() {
    Thread thread = new VectorModule();
    loading = thread;
    thread.start();
  }

  /** Must precede the first use of a kernel, as that chooses the kernel for good. */
  static void await() {
    Thread thread = loading;
    try {
      if (thread != null) {
        thread.join();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  @Override
  public void run() {
    try {
      Class.forName("jdk.internal.module.Modules")
          .getMethod("loadModule", String.class)
          .invoke(null, "jdk.incubator.vector");
    } catch (ReflectiveOperationException e) {
      // The option --version tells which kernels are in use.
    }
  }
}
