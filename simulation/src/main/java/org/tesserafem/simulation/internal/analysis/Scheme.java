package org.tesserafem.simulation.internal.analysis;

import java.util.Map;
import java.util.OptionalDouble;

/** A time scheme, with the state that it carries. Every call is collective. */
interface Scheme {
  /** Moves from the previous time level to this one. */
  void advance(double time);

  double[] solution();

  /** Returns the vectors that it carries from step to step, by name; not copies. */
  Map<String, double[]> carried();

  /** Goes on from a time level, whose vectors have been copied into those that it carries. */
  void resumeAt(int level, double time);

  /** Returns this subdomain's share of the load less the internal and inertial forces. */
  double[] imbalance(double time);

  /** Returns the kinetic plus the strain energy, where the scheme knows it. */
  default OptionalDouble energy(double time) {
    return OptionalDouble.empty();
  }
}
