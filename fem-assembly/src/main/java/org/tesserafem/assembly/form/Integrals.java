package org.tesserafem.assembly.form;

import java.util.function.BiConsumer;

/**
 * The integrals over the cells, or those of one boundary condition. Together they state
 *
 * <pre>mass(u'') + damping(u') + stiffness(u) + nonlinear(u) = load</pre>
 *
 * <p>An integrand must depend on nothing but its {@link Point}. Tessera watches what it reads, and
 * calls it once per region or once per cell when that is enough.
 */
public interface Integrals {
  /** Declares a number that the user sets under this key. It is required unless given a default. */
  Parameter parameter(String key);

  /**
   * Declares a list of {@code size} numbers that the user sets under this key. If other sizes are
   * allowed too, {@link Point#size} tells which was given.
   */
  Parameter parameter(String key, int size, int... otherSizes);

  /** Adds terms in the solution. */
  void stiffness(BiConsumer<Point, Bilinear> integrand);

  /** Adds terms in the solution's first time derivative. */
  void damping(BiConsumer<Point, Bilinear> integrand);

  /** Adds terms in the solution's second time derivative. */
  void mass(BiConsumer<Point, Bilinear> integrand);

  /** Adds terms to the right-hand side. */
  void load(BiConsumer<Point, Linear> integrand);

  /** Adds terms that depend on the solution in any way, which {@link Point#solution} gives. */
  void nonlinear(Nonlinear integrand);

  /** A residual, with its derivative by the solution. */
  @FunctionalInterface
  interface Nonlinear {
    void at(Point point, Linear residual, Bilinear tangent);
  }
}
