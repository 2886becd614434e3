package org.tesserafem.simulation.internal.posing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.tesserafem.assembly.internal.form.DeclaredField;
import org.tesserafem.assembly.internal.quadrature.Points;
import org.tesserafem.assembly.internal.results.NodalWeights;
import org.tesserafem.assembly.internal.space.Elimination;
import org.tesserafem.base.InputException;
import org.tesserafem.cluster.internal.Collectives;
import org.tesserafem.linalg.internal.BlockMatrix;
import org.tesserafem.linalg.internal.Vectors;
import org.tesserafem.simulation.internal.domain.Equations;
import org.tesserafem.simulation.internal.domain.Modes;
import org.tesserafem.simulation.internal.domain.Subdomain;

/**
 * The motions that nothing in a static problem resists.
 *
 * <p>If the loads do no work in them, the problem has a solution, though not a unique one. Then the
 * loads' last rounding is projected out, one unknown is pinned per motion, and the solution is
 * shifted to have no part in those motions. As the projected loads balance exactly, the pins carry
 * nothing.
 */
public final class Floating {
  /** Quadrature and a faceted boundary leave a balanced load about this far from balance. */
  private static final double BALANCED = 1e-3;

  private static final double ROUNDING = 1e-10;

  private final Subdomain domain;
  private final BodySums bodies;
  private final double[] weights;
  private final double[][] motions;
  private final boolean[][] present;
  private final boolean level;

  private Floating(Subdomain domain, BodySums bodies, double[] weights, double[][] motions) {
    this.domain = domain;
    this.bodies = bodies;
    this.weights = weights;
    this.motions = motions;
    present = new boolean[motions.length][bodies.count()];
    orthonormalise();
    level =
        Arrays.stream(motions).allMatch(motion -> NullSpace.movesOnlyConstraints(domain, motion));
    for (int m = 0; level && m < motions.length; m++) {
      double[] motion = motions[m];
      Arrays.setAll(motion, unknown -> domain.isConstraint(unknown) ? motion[unknown] : 0);
    }
  }

  /**
   * Tells whether only the level of a multiplier is open, as that of the pressure in an enclosed
   * flow. Unlike a motion, that stays so in a nonlinear or unsymmetric problem.
   */
  public boolean isLevel() {
    return level;
  }

  /**
   * Collective: returns the free motions, if there are any, and restricts the modes to the free
   * unknowns if it has to look closely.
   *
   * @param matrix with its fixed unknowns eliminated
   */
  public static Optional<Floating> find(Equations equations, BlockMatrix matrix, double[][] modes) {
    Subdomain domain = equations.domain();
    boolean[] fixed = equations.supports().fixed();
    BodySums bodies = new BodySums(domain, Bodies.find(domain.plan(), matrix));
    if (NullSpace.isClearlyHeld(bodies, modes, fixed)) {
      return Optional.empty();
    }
    Modes.restrict(modes, fixed);
    double[][] motions = NullSpace.find(domain, bodies, matrix, modes);
    boolean any = false;
    for (double[] motion : motions) {
      any |= Points.norm(motion) > 0;
    }
    if (!domain.communicator().any(any)) {
      return Optional.empty();
    }
    double[] byNode = NodalWeights.of(domain.space(), equations.zones().cellRuns());
    domain.plan().sum(byNode, 1);
    double[] weights = new double[fixed.length];
    Arrays.setAll(weights, unknown -> byNode[unknown / matrix.blockSize()]);
    Floating floating = new Floating(domain, bodies, weights, motions);
    return floating.firstFreeBody() < 0 ? Optional.empty() : Optional.of(floating);
  }

  private double[] product(double[] a, double[] b) {
    return bodies.sum(unknown -> weights[unknown] * a[unknown] * b[unknown]);
  }

  /** Drops what the supports have reduced to nothing, or to an earlier motion. */
  private void orthonormalise() {
    double[] measures = bodies.sum(unknown -> weights[unknown]);
    for (int m = 0; m < motions.length; m++) {
      double[] motion = motions[m];
      for (int earlier = 0; earlier < m; earlier++) {
        bodies.subtract(motion, product(motion, motions[earlier]), motions[earlier]);
      }
      double[] squares = product(motion, motion);
      for (int body = 0; body < squares.length; body++) {
        present[m][body] = squares[body] > ROUNDING * ROUNDING * measures[body];
      }
      for (int unknown = 0; unknown < motion.length; unknown++) {
        int body = bodies.bodyOf(unknown);
        motion[unknown] = present[m][body] ? motion[unknown] / Math.sqrt(squares[body]) : 0;
      }
    }
  }

  private int firstFreeBody() {
    for (int body = 0; body < bodies.count(); body++) {
      if (isFree(body)) {
        return body;
      }
    }
    return -1;
  }

  private boolean isFree(int body) {
    return Arrays.stream(present).anyMatch(inBody -> inBody[body]);
  }

  /** Collective: returns the error for a problem that cannot be solved while a body is free. */
  public InputException refusal(String because) {
    return refusal(firstFreeBody(), because);
  }

  private InputException refusal(int body, String because) {
    List<String> keys = new ArrayList<>();
    for (DeclaredField field : domain.form().fields()) {
      keys.add("'" + field.key() + "'");
    }
    return new InputException(
        describe(body)
            + ", and "
            + because
            + ". Hold it with a boundary that sets "
            + String.join(" or ", keys)
            + (bodies.count() > 1
                ? ", or join the parts in the mesh ('tessera mesh' shows coincident nodes)"
                : ""));
  }

  private String describe(int body) {
    List<String> names = new ArrayList<>();
    for (int m = 0; m < motions.length; m++) {
      if (present[m][body]) {
        names.add(domain.form().freeModes().get(m).description());
      }
    }
    String which = level ? "the domain" : "the body";
    if (bodies.count() > 1) {
      double[] lowest = {Double.POSITIVE_INFINITY};
      for (int node = 0; node < domain.space().nodeCount(); node++) {
        if (bodies.bodyOf(node * domain.layout().blockSize()) == body
            && Arrays.compare(domain.space().position(node), lowest) < 0) {
          lowest = domain.space().position(node);
        }
      }
      which =
          "of the mesh's "
              + bodies.count()
              + " separate parts, the one at "
              + Points.show(Collectives.least(domain.communicator(), lowest));
    }
    return which
        + (level ? " is enclosed" : " is free to move")
        + ", as nothing resists "
        + String.join(", ", names);
  }

  /**
   * Collective: takes the last imbalance out of a right-hand side, or refuses one that does not
   * balance. Both vectors are this subdomain's shares.
   *
   * @param applied the loads, without the effect of prescribed values
   * @param supports through which the prescribed values have entered the right-hand side
   */
  public void balance(
      double[] applied, double[] rightHandSide, Elimination supports, double[] prescribed) {
    // A constraint is loaded by the prescribed values, which is what flows in and out.
    double[] loads = (level ? rightHandSide : applied).clone();
    double[] whole = rightHandSide.clone();
    domain.sum(loads);
    domain.sum(whole);
    double[] scale = level ? fullFlow(supports, prescribed) : whole;
    double[] total = bodies.sum(unknown -> Math.abs(scale[unknown]));
    double[] measures = bodies.sum(unknown -> weights[unknown]);
    double worst = 0;
    for (int body = 0; body < total.length && !level; body++) {
      if (total[body] == 0 && isFree(body)) {
        throw refusal(body, "no load reaches it");
      }
    }
    for (double[] motion : motions) {
      double[] work = bodies.sum(unknown -> motion[unknown] * whole[unknown]);
      double[] gross = bodies.sum(unknown -> Math.abs(motion[unknown] * loads[unknown]));
      for (int body = 0; body < work.length; body++) {
        double excess = Math.abs(work[body]) - ROUNDING * total[body] / Math.sqrt(measures[body]);
        if (excess > BALANCED * gross[body]) {
          throw level
              ? new InputException(
                  describe(body)
                      + ", and what the prescribed values let in differs from what they let out, by"
                      + " "
                      + Points.number(100 * excess / gross[body])
                      + "% of their sum. Make the two equal, or leave a part of the boundary free;"
                      + " where a wall meets a moving boundary, give the wall last")
              : refusal(body, "its loads do not balance");
        }
        worst = excess > 0 ? Math.max(worst, excess / gross[body]) : worst;
      }
    }
    project(rightHandSide);
    String closeness =
        worst > 0 ? " to a relative " + Points.number(worst) + ", which is removed" : "";
    domain
        .remarks()
        .warn(
            describe(firstFreeBody())
                + (level ? ". Inflow and outflow balance" : ". The loads balance")
                + closeness
                + "; of all solutions, this is the one with a mean of zero"
                + (level ? "" : " in those motions"));
  }

  /**
   * Collective: returns what would load the constraints if the prescribed values crossed the
   * boundary. Where they run along it, the true load is but the rounding of this.
   */
  private double[] fullFlow(Elimination supports, double[] prescribed) {
    double largest = domain.communicator().max(Vectors.largest(prescribed.length, prescribed));
    double[] crossing = new double[prescribed.length];
    Arrays.setAll(crossing, unknown -> largest * (1 + domain.space().componentOf(unknown)));
    double[] flow = supports.lift(new double[crossing.length], crossing);
    domain.sum(flow);
    Arrays.setAll(flow, unknown -> domain.isConstraint(unknown) ? flow[unknown] : 0);
    return flow;
  }

  /** Collective: takes all imbalance out of this subdomain's share of a right-hand side. */
  public void project(double[] rightHandSide) {
    double[] whole = rightHandSide.clone();
    domain.sum(whole);
    for (double[] motion : motions) {
      double[] work = bodies.sum(unknown -> motion[unknown] * whole[unknown]);
      for (int unknown = 0, owned = domain.ownedUnknowns(); unknown < owned; unknown++) {
        rightHandSide[unknown] -= work[bodies.bodyOf(unknown)] * weights[unknown] * motion[unknown];
      }
    }
  }

  /** Collective: marks as many unknowns as there are motions, such that fixing them stops all. */
  public boolean[] pins() {
    double[] marks = new double[weights.length];
    double[][] left = Arrays.stream(motions).map(double[]::clone).toArray(double[][]::new);
    for (int m = 0; m < left.length; m++) {
      int[] pins = largestEntries(left[m], present[m]);
      double[] pivots = entriesAt(left[m], pins);
      for (int later = m + 1; later < left.length; later++) {
        double[] factors = entriesAt(left[later], pins);
        Arrays.setAll(factors, body -> pivots[body] == 0 ? 0 : factors[body] / pivots[body]);
        bodies.subtract(left[later], factors, left[m]);
      }
      Arrays.stream(pins).filter(pin -> pin >= 0).forEach(pin -> marks[pin] = 1);
    }
    domain.sum(marks);
    boolean[] pinned = new boolean[marks.length];
    for (int unknown = 0; unknown < marks.length; unknown++) {
      pinned[unknown] = marks[unknown] > 0;
    }
    return pinned;
  }

  /** Returns, for each body wanted, the unknown with the largest entry if it is owned here. */
  private int[] largestEntries(double[] vector, boolean[] wanted) {
    int[] best = new int[bodies.count()];
    Arrays.fill(best, -1);
    double[] own = new double[best.length];
    for (int unknown = 0, owned = domain.ownedUnknowns(); unknown < owned; unknown++) {
      int body = bodies.bodyOf(unknown);
      if (wanted[body] && Math.abs(vector[unknown]) > own[body]) {
        own[body] = Math.abs(vector[unknown]);
        best[body] = unknown;
      }
    }
    double[] largest = own.clone();
    domain.communicator().max(largest);
    int rank = domain.communicator().rank();
    double[] winner = new double[best.length];
    Arrays.setAll(winner, body -> own[body] == largest[body] ? rank : -1);
    domain.communicator().max(winner);
    Arrays.setAll(best, body -> winner[body] == rank ? best[body] : -1);
    return best;
  }

  private double[] entriesAt(double[] vector, int[] unknowns) {
    double[] entries = new double[unknowns.length];
    Arrays.setAll(entries, body -> unknowns[body] < 0 ? 0 : vector[unknowns[body]]);
    domain.communicator().sum(entries);
    return entries;
  }

  /** Collective: removes the free motions from a solution. */
  public void centre(double[] solution) {
    for (double[] motion : motions) {
      bodies.subtract(solution, product(motion, solution), motion);
    }
  }
}
