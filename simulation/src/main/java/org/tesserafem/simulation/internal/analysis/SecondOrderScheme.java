package org.tesserafem.simulation.internal.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.tesserafem.assembly.internal.form.Role;
import org.tesserafem.assembly.internal.quadrature.Points;
import org.tesserafem.assembly.internal.space.Elimination;
import org.tesserafem.linalg.internal.BlockMatrix;
import org.tesserafem.linalg.internal.Vectors;
import org.tesserafem.simulation.internal.spec.AnalysisSpec;

/**
 * Chung and Hulbert's generalised-alpha method, of which Newmark's is the case with both alphas 0.
 *
 * <p>The supports' velocities and accelerations are differences of their prescribed values. Taking
 * them from Newmark's formulas would let them ring, and the reactions with them.
 */
final class SecondOrderScheme implements Scheme {
  private final Context context;
  private final Operators operators;
  private final StepSolver solver;
  private final double step;
  private final double alphaM;
  private final double alphaF;
  private final double beta;
  private final double gamma;
  private final double massDamping;
  private final double stiffnessDamping;
  private final double[] displacement;
  private final double[] velocity;
  private final double[] acceleration;
  private double now;

  SecondOrderScheme(Context context, StepSolver solver, AnalysisSpec.Transient spec, double step) {
    this.context = context;
    this.solver = solver;
    this.step = step;
    operators = context.operators();
    boolean newmark = spec.schemeFor(context.domain().form()).equals("newmark");
    double radius = spec.tuned("spectral_radius", 0.8);
    alphaM = newmark ? 0 : (2 * radius - 1) / (radius + 1);
    alphaF = newmark ? 0 : radius / (radius + 1);
    gamma = spec.tuned("gamma", 0.5 - alphaM + alphaF);
    beta = spec.tuned("beta", (gamma + 0.5) * (gamma + 0.5) / 4);
    massDamping = spec.tuned("mass_damping", 0);
    stiffnessDamping = spec.tuned("stiffness_damping", 0);
    displacement = context.interpolate(spec.initial());
    velocity = context.interpolate(spec.initialVelocity());
    acceleration = context.newVector();
    startInBalance();
  }

  private void startInBalance() {
    moveSupports(0, 0, new double[][] {{1, 0, 0, 0}, {-1.5, 2, -0.5, 0}, {2, -5, 4, -1}});
    double[] force = imbalance(0);
    context.zeroFixed(force);
    if (context.normOfShares(force) > 0) {
      BlockMatrix mass = operators.matrix(Role.MASS, 0).copy();
      force = Elimination.applyTo(mass, context.fixed()).lift(force, context.newVector());
      double[] free = context.newVector();
      Recipe recipe = Recipe.linear(List.of(new Term(Role.MASS, 0, 1)));
      context.solveFully(context.solver(mass, operators.symmetric(), recipe), force, free);
      Points.addScaled(acceleration, 1, free);
    }
  }

  /** Takes the weights of the value and of two derivatives, on levels from {@code first} on. */
  private void moveSupports(double time, int first, double[][] stencils) {
    double[][] levels = new double[stencils[0].length][];
    Arrays.setAll(
        levels, k -> context.equations().supports().values(Math.max(0, time + (first + k) * step)));
    double[][] targets = {displacement, velocity, acceleration};
    for (int order = 0; order < targets.length; order++) {
      double[] derivative = Points.blend(stencils[order], levels);
      Vectors.scale(derivative.length, Math.pow(step, -order), derivative);
      context.setFixed(targets[order], derivative);
    }
  }

  @Override
  public void advance(double time) {
    double[] force = context.newVector();
    if (alphaF != 0 || alphaM != 0) {
      double[] old = linearForces(now);
      context.subtractNonlinear(now, displacement, old);
      Points.addScaled(force, alphaF / (1 - alphaF), old);
      Points.addScaled(
          force,
          -alphaM / (1 - alphaF),
          Matrices.times(operators.matrix(Role.MASS, now), acceleration));
    }
    double reach = beta * step * step;
    double[] change = context.newVector();
    Points.addScaled(change, reach, acceleration);
    context.zeroFixed(change);
    Points.addScaled(displacement, step, velocity);
    Points.addScaled(displacement, (0.5 - beta) * step * step, acceleration);
    Points.addScaled(velocity, (1 - gamma) * step, acceleration);
    Arrays.fill(acceleration, 0);
    moveSupports(time, -1, new double[][] {{0, 1, 0}, {-0.5, 0, 0.5}, {1, -2, 1}});
    double inertia = (1 - alphaM) / (1 - alphaF);
    Points.addScaled(force, 1, linearForces(time));
    Points.addScaled(
        force, -inertia, Matrices.times(operators.matrix(Role.MASS, time), acceleration));
    solver.solve(
        new Step(
            matrix(time, inertia / reach, gamma * step / reach),
            time,
            displacement,
            force,
            change));
    Points.addScaled(displacement, 1, change);
    Points.addScaled(velocity, gamma * step / reach, change);
    Points.addScaled(acceleration, 1 / reach, change);
    now = time;
  }

  private List<Term> matrix(double time, double perAcceleration, double perVelocity) {
    List<Term> sum = new ArrayList<>();
    sum.add(new Term(Role.STIFFNESS, time, 1 + perVelocity * stiffnessDamping));
    sum.add(new Term(Role.MASS, time, perAcceleration + perVelocity * massDamping));
    if (context.domain().form().has(Role.DAMPING)) {
      sum.add(new Term(Role.DAMPING, time, perVelocity));
    }
    return sum;
  }

  /** Returns the load less the linear elastic and damping forces. */
  private double[] linearForces(double time) {
    double[] strained = displacement.clone();
    Points.addScaled(strained, stiffnessDamping, velocity);
    double[] forces =
        Points.difference(
            operators.load(time), Matrices.times(operators.matrix(Role.STIFFNESS, time), strained));
    if (massDamping != 0) {
      Points.addScaled(
          forces, -massDamping, Matrices.times(operators.matrix(Role.MASS, time), velocity));
    }
    if (context.domain().form().has(Role.DAMPING)) {
      Points.addScaled(forces, -1, Matrices.times(operators.matrix(Role.DAMPING, time), velocity));
    }
    return forces;
  }

  @Override
  public Map<String, double[]> carried() {
    return Map.of("solution", displacement, "velocity", velocity, "acceleration", acceleration);
  }

  @Override
  public void resumeAt(int level, double time) {
    now = time;
  }

  @Override
  public double[] solution() {
    return displacement;
  }

  @Override
  public double[] imbalance(double time) {
    double[] forces = linearForces(time);
    context.subtractNonlinear(time, displacement, forces);
    Points.addScaled(forces, -1, Matrices.times(operators.matrix(Role.MASS, time), acceleration));
    return forces;
  }

  @Override
  public OptionalDouble energy(double time) {
    if (context.domain().form().has(Role.NONLINEAR)) {
      return OptionalDouble.empty();
    }
    double kinetic =
        Points.dot(velocity, Matrices.times(operators.matrix(Role.MASS, time), velocity));
    double strain =
        Points.dot(
            displacement, Matrices.times(operators.matrix(Role.STIFFNESS, time), displacement));
    return OptionalDouble.of(context.domain().communicator().sum((kinetic + strain) / 2));
  }
}
