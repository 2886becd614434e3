package org.tesserafem.assembly.form;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;

/** Where a {@link Physics} declares itself. The inherited methods are about the cells. */
public interface WeakForm extends Integrals {
  /** Returns the dimension of the cells. */
  int dimension();

  /** Returns the count of coordinates: more than {@link #dimension} on a curved surface. */
  int spaceDimension();

  /** Returns which of the choices the user made under this key of {@code [physics]}. */
  String choice(String key, List<String> choices);

  /** Returns which of the choices the user made, or {@code fallback} if none. */
  String choice(String key, List<String> choices, String fallback);

  /**
   * Declares an unknown field, on the element that the user chose.
   *
   * @param key the boundary key that fixes all components
   * @param components their names in results, and the boundary keys that fix one each
   */
  Field field(String key, List<String> components);

  /** Declares an unknown field on an element of the model's own choice. */
  Field field(String key, List<String> components, String element);

  /**
   * Declares a number that integrands read like a parameter, and that a formula computes from what
   * the point offers. The formula runs as seldom as it can, so it is the place for costly ones.
   */
  Parameter intermediate(ToDoubleFunction<Point> formula);

  /** Starts a boundary condition, which acts wherever the user sets one of its parameters. */
  Integrals boundary();

  /**
   * Starts a condition that acts on the cells which a boundary entry selects, as pressure does on a
   * shell. It may share its keys with a {@link #boundary}; then it serves the groups of cells.
   */
  Integrals surface();

  /**
   * Declares that the model bends, and so is of fourth order at heart. It guides the choice of
   * solver.
   */
  void noteBending();

  /**
   * Adds terms in the solution that are computed a cell at a time. The integrand adds to a matrix
   * of zeros, whose rows (tests) and columns count {@code node * components + component}.
   */
  void cellStiffness(BiConsumer<Cell, double[][]> integrand);

  /** Adds terms in the solution's second time derivative, as {@link #cellStiffness} does. */
  void cellMass(BiConsumer<Cell, double[][]> integrand);

  /** Declares a boundary key whose value is a concentrated load on the field, at each node. */
  void nodalLoad(String key, Field field);

  /**
   * Declares a motion that the stiffness does not resist, or hardly. Multigrid builds on these, and
   * they reveal a body that is free to move. The default is a constant in each component.
   *
   * @param description such as "translation along x"
   * @param components one per component of every field; positions count from the mesh's centre
   */
  void freeMode(String description, List<Value> components);

  /**
   * Declares the translations and rotations of a vector field to be {@linkplain #freeMode free
   * modes}. Unless modes are also declared one by one, the other fields keep their constants.
   */
  void rigidMotions(Field vector);

  /**
   * Declares a field to be a multiplier, such as the pressure of an incompressible flow. The system
   * is then solved as a saddle point, and holding "every unknown" of a boundary leaves the field
   * free.
   *
   * @param schurComplement a definite form in this field alone that is close, up to its sign, to
   *     what eliminating the other fields would add to its equation: for a pressure, its product
   *     over the viscosity. It steers the solver, and is no part of the equations.
   */
  void constraint(Field multiplier, BiConsumer<Point, Bilinear> schurComplement);

  /**
   * Declares a result that is computed in each cell and averaged at the nodes, among the cells that
   * agree in the parameters that it reads. The integrand fills one entry per component.
   */
  Output output(String name, List<String> components, BiConsumer<Point, double[]> integrand);

  /**
   * Declares an {@link #output} that is computed a cell at a time. The integrand fills a row for
   * each node. On a surface it is not averaged across folds, nor between opposite normals.
   */
  Output cellOutput(String name, List<String> components, BiConsumer<Cell, double[][]> integrand);
}
