package org.tesserafem.simulation;

/**
 * States a problem that holds Java code, so that it can run on members. Code never travels: each
 * member makes its own instance, so the class must be public, with a public constructor that takes
 * nothing, and must state the same problem every time.
 */
public interface ProblemDefinition {
  /** Sets the model, analysis, regions, boundaries, probes and exact solution. */
  void define(Problem problem);
}
