package org.tesserafem.simulation.kit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.tesserafem.assembly.Model;
import org.tesserafem.assembly.element.Basis;
import org.tesserafem.assembly.element.Element;
import org.tesserafem.assembly.form.Field;
import org.tesserafem.assembly.form.Parameter;
import org.tesserafem.assembly.form.Physics;
import org.tesserafem.assembly.form.WeakForm;
import org.tesserafem.assembly.internal.element.Continuity;
import org.tesserafem.assembly.internal.element.Placement;
import org.tesserafem.assembly.internal.quadrature.Points;
import org.tesserafem.base.internal.Services;
import org.tesserafem.mesh.CellShape;
import org.tesserafem.mesh.Mesh;
import org.tesserafem.physics.Heat;
import org.tesserafem.simulation.Boundary;
import org.tesserafem.simulation.Problem;
import org.tesserafem.simulation.Solution;
import org.tesserafem.simulation.Solver;

/**
 * What every element must satisfy. Each check throws an {@link AssertionError} that says what is
 * wrong. The element must be registered as a service, as the last two checks solve with it. A
 * discontinuous element cannot solve for a temperature, so there they project the solution on it.
 *
 * <pre>{@code
 * ElementContract.of("my-element", CellShape.TRIANGLE).checkAll();
 * }</pre>
 */
public final class ElementContract {
  private static final double ROUNDING = 1e-9;
  private static final double RATE_SLACK = 0.1;
  private static final int SUBDOMAINS = 5;
  private static final int SAMPLES = 20;

  private final String name;
  private final CellShape shape;
  private final Placement placement;
  private final Basis basis;

  private ElementContract(Element element, CellShape shape) {
    name = element.name();
    this.shape = shape;
    placement = new Placement(element, shape);
    basis = placement.basis();
  }

  /** Returns the contract of a registered element on one shape of cell. */
  public static ElementContract of(String element, CellShape shape) {
    return of(Services.named(Element.class, Element::name, "element", element), shape);
  }

  /** Returns the contract of an element on one shape of cell. */
  public static ElementContract of(Element element, CellShape shape) {
    return new ElementContract(element, shape);
  }

  /** Runs every check, and returns the rates measured. */
  public Rates checkAll() {
    checkDuality();
    checkPartitionOfUnity();
    checkGradients();
    checkPatch();
    return checkRates();
  }

  /** Checks that function i gives 1 for unknown i and 0 for the others. */
  public void checkDuality() {
    for (int i = 0; i < placement.size(); i++) {
      int function = i;
      for (int j = 0; j < placement.size(); j++) {
        double found = basis.unknowns().get(j).of(point -> basis.values(point)[function]);
        expect(found, i == j ? 1 : 0, ROUNDING, "unknown " + j + " of function " + i);
      }
    }
  }

  /** Checks that the functions sum to 1 throughout the cell. */
  public void checkPartitionOfUnity() {
    for (double[] point : samplePoints()) {
      expect(
          Arrays.stream(basis.values(point)).sum(),
          1,
          ROUNDING,
          "the sum of the functions at " + Points.show(point));
    }
  }

  /** Checks the gradients against differences of the values. */
  public void checkGradients() {
    double step = 1e-6;
    for (double[] point : samplePoints()) {
      for (int axis = 0; axis < point.length; axis++) {
        double[] ahead = point.clone();
        double[] behind = point.clone();
        ahead[axis] += step;
        behind[axis] -= step;
        double[] rise = Points.difference(basis.values(ahead), basis.values(behind));
        for (int a = 0; a < rise.length; a++) {
          String what =
              "the derivative of function "
                  + a
                  + " along axis "
                  + axis
                  + " at "
                  + Points.show(point);
          expect(basis.gradients(point)[axis][a], rise[a] / (2 * step), 1e-6, what);
        }
      }
    }
  }

  /**
   * Checks, in the maximum norm, that a linear solution is exact on a rough mesh in five
   * subdomains, with its flux given on one side and its value on the others. For a nonconforming
   * element the faces are kept flat, as none with one unknown per face passes on warped ones.
   */
  public void checkPatch() {
    String linear = "1 + 2*x - 3*y + 0.5*z";
    if (placement.continuity() == Continuity.DISCONTINUOUS) {
      String held = basis.degree() == 0 ? "3" : linear;
      expect(
          project(TrialMeshes.rough(shape, 4, false), held).error("max"),
          0,
          ROUNDING,
          "the largest error of the patch test");
      return;
    }
    boolean flat =
        placement.continuity() == Continuity.NONCONFORMING && shape == CellShape.HEXAHEDRON;
    Problem problem =
        Problem.on(TrialMeshes.rough(shape, 4, flat))
            .model(Heat.conduction().conductivity(3))
            .boundary(Boundary.where("x > 1 - 1e-9").set("flux", 6));
    for (String side :
        List.of("x < 1e-9", "y < 1e-9", "y > 1 - 1e-9", "z < 1e-9", "z > 1 - 1e-9")
            .subList(0, 2 * shape.dimension() - 1)) {
      problem.boundary(Boundary.where(side).set("value", linear));
    }
    expect(solve(problem, linear).error("max"), 0, ROUNDING, "the largest error of the patch test");
  }

  /**
   * Checks that on smoothly distorted meshes in five subdomains the L2 and H1 errors fall at the
   * orders degree + 1 and degree, to within 0.1.
   */
  public Rates checkRates() {
    int cells = shape.dimension() == 2 ? 16 : basis.degree() <= 1 ? 8 : 5;
    Rates rates = Rates.between(solveSmooth(cells), solveSmooth(2 * cells));
    expect(rates.l2(), basis.degree() + 1, RATE_SLACK, "the order of the L2 error");
    expect(rates.h1(), basis.degree(), RATE_SLACK, "the order of the H1 error");
    return rates;
  }

  private Solution solveSmooth(int cells) {
    String exact = "exp(x - z) * sin(2*y + 0.5)";
    if (placement.continuity() == Continuity.DISCONTINUOUS) {
      return project(TrialMeshes.smooth(shape, cells), exact);
    }
    return solve(
        Problem.on(TrialMeshes.smooth(shape, cells))
            .model(Heat.conduction().set("source", (4 - (shape.dimension() - 1)) + " * " + exact))
            .boundary(Boundary.on("boundary").set("value", exact)),
        exact);
  }

  private Solution project(Mesh mesh, String exact) {
    return solve(
        Problem.on(mesh).model(Model.of(new Projection(name)).set("target", exact)), exact);
  }

  /** Finds the nearest function to a target, in the mean square. */
  private record Projection(String name) implements Physics {
    @Override
    public void define(WeakForm form) {
      Field u = form.field("value", List.of("u"), name);
      Parameter target = form.parameter("target");
      form.stiffness((p, a) -> a.add(u.value(), u.value(), 1));
      form.load((p, l) -> l.add(u.value(), p.get(target)));
    }
  }

  private Solution solve(Problem problem, String exact) {
    return (placement.continuity() == Continuity.DISCONTINUOUS ? problem : problem.element(name))
        .exact(exact)
        .solver(Solver.auto().tolerance(1e-12))
        .subdomains(SUBDOMAINS)
        .withoutFields()
        .solve();
  }

  private List<double[]> samplePoints() {
    Random random = new Random(1);
    double[][] vertices = new double[shape.entityCount(0)][];
    Arrays.setAll(vertices, shape::vertex);
    List<double[]> points = new ArrayList<>();
    while (points.size() < SAMPLES) {
      double[] weights = random.doubles(vertices.length).map(w -> w * w * w).toArray();
      double sum = Arrays.stream(weights).sum();
      points.add(Points.blend(Arrays.stream(weights).map(w -> w / sum).toArray(), vertices));
    }
    return points;
  }

  private void expect(double found, double wanted, double tolerance, String what) {
    if (!(Math.abs(found - wanted) <= tolerance)) {
      throw new AssertionError(
          name
              + " on a "
              + shape
              + ": "
              + what
              + " is "
              + found
              + ", not "
              + wanted
              + " to within "
              + tolerance);
    }
  }
}
