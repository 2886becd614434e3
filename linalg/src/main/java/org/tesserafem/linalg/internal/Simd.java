package org.tesserafem.linalg.internal;

/**
 * Chooses between a kernel on the Vector API and its plain twin. The two must give the same bits.
 *
 * <p>Classes that use the Vector API live in {@code src/vector/java} and are reached only by name,
 * so that everything else runs on a JVM that was started without the module.
 */
public final class Simd {
  private Simd() {}

  /**
   * Tells whether the JVM has the module {@code jdk.incubator.vector}, by a flag or by a later
   * load.
   */
  public static boolean available() {
    try {
      Class.forName("jdk.incubator.vector.Vector", false, Simd.class.getClassLoader());
      return true;
    } catch (ClassNotFoundException absent) {
      return false;
    }
  }

  /**
   * Returns an instance of the named class from the interface's package, or else {@code plain}. The
   * class needs a constructor without arguments, which may throw {@link
   * UnsupportedOperationException} where the processor's vectors do not suit it.
   */
  public static <T> T choose(Class<T> kernel, String vectorClass, T plain) {
    if (!available()) {
      return plain;
    }
    try {
      var constructor =
          Class.forName(kernel.getPackageName() + "." + vectorClass)
              .asSubclass(kernel)
              .getDeclaredConstructor();
      constructor.setAccessible(true);
      return constructor.newInstance();
    } catch (ReflectiveOperationException e) {
      if (e.getCause() instanceof UnsupportedOperationException) {
        return plain;
      }
      throw new IllegalStateException("the build lacks the kernel " + vectorClass, e);
    }
  }
}
